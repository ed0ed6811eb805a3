import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { button, downloaded, expect, field, figure, myWork, open, settled, test } from './page.ts';

const V1 = 'tests/fixtures/v1/lesson.md';
const cli = (...args) => String(execFileSync(process.execPath, ['dist/node/cli.js', ...args]));
const rightOrder = (student) => JSON.parse(cli('lesson', V1, '--student', student, '--json')).steps[0].answer;
const lessonOf = (page) => page.getByRole('region', { name: 'Lesson', exact: true });

function save(name, content) {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

async function answerNumber(page, value) {
  await field(page, 'Your answer').fill(value.toFixed(1));
  await button(page, 'Answer').click();
}

test('a released link opens its step, twins share their axes, and answers survive Back and a reload', async ({
  page,
}) => {
  await open(page, '#/lessons?lessons.lesson=5&lessons.step=3&lessons.guess=1&v=1');
  await expect(lessonOf(page)).toContainText('Yes. Hardly anything.');
  await expect(page.locator('figcaption')).toHaveText([/Core points 0$/, /Core points 50$/]);
  const top = (i) =>
    page
      .locator('figure')
      .nth(i)
      .locator('[data-series="H1"] path')
      .evaluate((bar) => Math.round(bar.getBBox().height));
  await expect.poll(async () => (await top(0)) - (await top(1))).toBe(0);

  await button(page, 'Back').click();
  await button(lessonOf(page), 'As many or more').click();
  await button(page, 'Back').click();
  await page.reload();
  await button(page, 'Next').or(button(page, 'Reveal')).click();
  await button(page, 'Next').click();
  await expect(lessonOf(page)).toContainText('Not quite. None.');
});

test('on a phone the revealed picture is on the screen, and a step’s slider moves it', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, '#/lessons?lessons.lesson=2&lessons.step=2&v=1');
  await button(page, 'Orders less').click();
  const revealed = figure(page, 'γ₂ 3');
  await expect(revealed.locator('.plot')).toBeInViewport({ ratio: 1 });
  const sentence = await revealed.locator('.notice').textContent();
  await field(page, 'γ₁').fill('0');
  await expect(revealed.locator('.notice')).not.toHaveText(sentence);
});

test('a lesson is written, packed, answered from disk by two students, and marked', async ({
  page,
  context,
}) => {
  await open(page, '#/lessons');
  await button(page, 'Write a lesson').click();
  const text = readFileSync(V1, 'utf8');
  await field(page, 'Lesson source').fill(text.replace('[adversary]', '[adversery]'));
  await expect(page.getByRole('list', { name: 'Mistakes' })).toContainText(
    /Line 28.*did you mean “adversary”/,
  );
  await field(page, 'Lesson source').fill(text);
  await expect(page.getByRole('list', { name: 'Mistakes' })).toContainText('No mistakes in 3 variants');
  await button(page, 'Pack…').click();
  const pack = save(
    'course.html',
    await downloaded(page, () => button(page, 'Download the HTML file').click()),
  );
  await page.keyboard.press('Escape');

  const student = await context.newPage();
  const files = [];
  for (const [id, order, choice] of [
    ['ann', rightOrder('ann'), 'It rises'],
    ['<b>bob</b>', 1, 'It rises'],
  ]) {
    await student.goto(pathToFileURL(pack).href);
    await field(student, 'Student id').fill(id);
    await field(student, 'Student id').press('Enter');
    await answerNumber(student, order);
    await expect(lessonOf(student)).toContainText(order > 1 ? 'Yes.' : 'Not quite.');
    await button(student, 'Next').click();
    await button(student, choice).click();
    files.push(
      save(
        `${files.length}.json`,
        await downloaded(student, () => button(student, 'Download my answers').click()),
      ),
    );
    await student.goto('about:blank');
  }

  await button(page, 'Mark answers…').click();
  await page.getByLabel('Add answers files').setInputFiles([...files, save('torn.json', '{')]);
  await expect(page.getByRole('list', { name: 'Files with problems' })).toContainText('torn.json');
  expect(String(await downloaded(page, () => button(page, 'Download the marks').click()))).toBe(
    'student,Q1,Q2,total,out of\nann,1,1,2,2\n<b>bob</b>,0,1,1,2\n',
  );
});

test('a picture of any view joins the draft, which is kept, and travels in a link @slow', async ({
  page,
  browser,
}) => {
  await open(page, '#/compare?n=1&gamma1=0.3&compare.replications=1&v=1');
  const chart = figure(page, 'Promised against');
  await chart.getByLabel('Download or show the data').click();
  await button(chart, 'Add this picture to my lesson').click();
  await expect(button(page, 'Open the editor')).toBeVisible();
  await open(page, '#/lessons');
  await page.reload();
  await button((await myWork(page)).filter({ hasText: 'My lesson' }), 'Open').click();
  await expect(field(page, 'Lesson source')).toHaveValue(/show: \[promised\].*"gamma1":0.3/s);
  await button(page, 'Play and share').click();
  await expect(page).toHaveURL(/lessons.file=/);
  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(figure(other, 'Promised against')).toBeVisible();
  await other.close();
});

test('the SCORM zip reports to a course system, and resumes where the student stopped', async ({ page }) => {
  const zip = save('course.zip', '');
  cli('pack', V1, '--scorm', '--out', zip);
  const sco = save('index.html', unzipSync(readFileSync(zip))['index.html']);
  const root = new URL('..', process.env.PAGE_URL).href;
  const host =
    root +
    relative(
      '.',
      save(
        'host.html',
        `<!doctype html><link rel="icon" href="data:,"><script src="${root}node_modules/scorm-again/dist/scorm12.js"></script>`,
      ),
    );
  const frame = page.frameLocator('iframe');
  async function attend(cmi) {
    await page.goto(host);
    await page.evaluate(
      ([data, src]) => {
        window.API = new window.Scorm12API({ logLevel: 5 });
        window.API.loadFromJSON({ cmi: data });
        document.body.append(
          Object.assign(document.createElement('iframe'), { src, width: 1200, height: 680 }),
        );
      },
      [cmi, root + relative('.', sco)],
    );
    await settled(frame);
  }
  const core = () => page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));

  await attend({ core: { student_id: 's1234567' } });
  await answerNumber(frame, rightOrder('s1234567'));
  await expect.poll(core).toMatchObject({ core: { score: { raw: '50' }, lesson_status: 'incomplete' } });
  await button(frame, 'Next').click();
  await expect(lessonOf(frame)).toContainText('A unit too few');
  await page.evaluate(() => document.querySelector('iframe').remove());
  expect(await page.evaluate(() => window.API.isTerminated())).toBe(true);
  const {
    suspend_data,
    core: { student_id, lesson_location, lesson_status, exit },
  } = await core();
  expect([exit, suspend_data.length < 4096]).toEqual(['suspend', true]);

  await page.evaluate(() => localStorage.clear());
  await attend({ suspend_data, core: { student_id, lesson_location, lesson_status } });
  await button(frame, 'It rises').click();
  await expect.poll(core).toMatchObject({ core: { score: { raw: '100' }, lesson_status: 'completed' } });
});
