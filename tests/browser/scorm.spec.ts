import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { unzipSync } from 'fflate';
import { save } from './support/files.ts';
import {
  answerNumber,
  cli,
  handIn,
  lessonOf,
  progress,
  rightOrder,
  V1_TEXT,
  WITH_A_NEW_STEP,
} from './support/lessons.ts';
import { button, field, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

/** A course system around the page, played by scorm-again. */
function courseSystemOn(page) {
  const root = new URL('..', process.env.PAGE_URL).href;
  const served = (name, content) => root + relative('.', save(name, content));
  function scoOf(name, ...texts) {
    const zip = save('course.zip', '');
    cli('pack', ...texts.map((text, i) => save(`packed${i}.md`, text)), '--scorm', '--out', zip);
    return served(name, unzipSync(readFileSync(zip))['index.html']);
  }
  const host = served(
    'host.html',
    `<!doctype html><link rel="icon" href="data:,"><script src="${root}node_modules/scorm-again/dist/scorm12.js"></script>`,
  );
  const frame = page.frameLocator('iframe');
  async function attend(sco, cmi) {
    await page.goto(host);
    await page.evaluate(
      ([data, src]) => {
        localStorage.clear();
        window.API = new window.Scorm12API({ logLevel: 5 });
        window.API.loadFromJSON({ cmi: data });
        document.body.append(
          Object.assign(document.createElement('iframe'), { src, width: 1200, height: 680 }),
        );
      },
      [cmi, sco],
    );
    await settled(frame);
  }
  const cmi = () => page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));
  async function leave(wantedExit) {
    await page.evaluate(() => document.querySelector('iframe').remove());
    expect(await page.evaluate(() => window.API.isTerminated())).toBe(true);
    const { suspend_data, core } = await cmi();
    const { student_id, lesson_location, lesson_status, score, exit, session_time } = core;
    expect([exit, /[1-9]/.test(session_time)]).toEqual([wantedExit, true]);
    return { suspend_data, core: { student_id, lesson_location, lesson_status, score } };
  }
  return { scoOf, frame, attend, cmi, leave };
}

test('the SCORM zip reports, resumes, keeps its mark when it is replaced, and can be reviewed', async ({
  page,
}) => {
  const { scoOf, frame, attend, cmi, leave } = courseSystemOn(page);
  const first = scoOf('first.html', V1_TEXT);
  await attend(first, { core: { student_id: 's1234567' } });
  await answerNumber(frame, rightOrder('s1234567'));
  await expect.poll(cmi).toMatchObject({ core: { score: { raw: '50' }, lesson_status: 'incomplete' } });
  await button(frame, 'Next').click();
  await expect(lessonOf(frame)).toContainText('A unit too few');

  await attend(first, await leave('suspend'));
  await button(frame, 'It rises').click();
  await expect.poll(cmi).toMatchObject({ core: { score: { raw: '100' }, lesson_status: 'completed' } });
  const done = await leave('');

  const second = scoOf('second.html', WITH_A_NEW_STEP);
  await attend(second, done);
  await expect(progress(frame)).toContainText('2 of 3 questions answered');
  await expect(lessonOf(frame)).toContainText(/If you knew the law.*Right\./);
  expect(await leave('')).toEqual(done);

  await attend(second, { ...done, core: { ...done.core, lesson_location: '1.1', lesson_mode: 'review' } });
  await expect(progress(frame)).toContainText('This is a review');
  await expect(field(frame, 'Your answer')).toBeDisabled();
});

test('handing in is one last step for the whole package, which no double click can confirm', async ({
  page,
}) => {
  const { scoOf, frame, attend, cmi } = courseSystemOn(page);
  const hidden = V1_TEXT.replace('vary:', 'answers: hidden\npass: 20\nvary:');
  await attend(scoOf('two.html', hidden, hidden.replace('title: The', 'title: Week 2. The')), {
    core: { student_id: 'ann' },
  });
  await answerNumber(frame, rightOrder('ann'));
  await expect(button(frame, 'Hand in')).toHaveCount(0);
  for (const name of ['Next', 'Next lesson', 'Next']) await button(frame, name).click();
  await expect(lessonOf(frame)).toContainText(/Week 2.*2 of 2/);
  await button(frame, 'Next').dblclick();
  await expect(handIn(frame)).toContainText('1 of 4 questions answered');
  await expect(handIn(frame).getByRole('table')).toHaveCount(2);

  await button(frame, 'Hand in').dblclick();
  await expect(handIn(frame).getByRole('alert')).toContainText('Nothing was handed in');
  expect(await cmi()).toMatchObject({ core: { lesson_status: 'incomplete' } });
  await handIn(frame).getByRole('checkbox').check();
  await button(frame, 'Hand in').click();
  await expect(handIn(frame)).toContainText('Your work is handed in');
  await expect.poll(cmi).toMatchObject({ core: { score: { raw: '25' }, lesson_status: 'passed' } });
});
