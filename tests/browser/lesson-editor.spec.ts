import { pathToFileURL } from 'node:url';
import { chartMenu } from './support/charts.ts';
import { downloaded, save } from './support/files.ts';
import { answerNumber, giveId, lessonOf, rightOrder, V1_TEXT } from './support/lessons.ts';
import { myWork } from './support/my-work.ts';
import { button, field, figure, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('a lesson is written, packed, answered from disk by two students, and marked @slow', async ({
  page,
  context,
}) => {
  await open(page, '#/lessons');
  await button(page, 'Write a lesson').click();
  await field(page, 'Lesson source').fill(V1_TEXT.replace('[adversary]', '[adversery]'));
  await expect(page.getByRole('list', { name: 'Mistakes' })).toContainText(
    /Line 28.*did you mean “adversary”/,
  );
  await field(page, 'Lesson source').fill(V1_TEXT);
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
    await expect(button(student, 'Mark answers…')).toHaveCount(0);
    await giveId(student, id);
    await answerNumber(student, order);
    await expect(lessonOf(student)).toContainText(order > 1 ? 'Right.' : 'Not quite.');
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
    'student,Q1,Q2,total,out of,notes\nann,1,1,2,2,\n<b>bob</b>,0,1,1,2,\n',
  );
});

test('a picture of any view joins the draft, which is kept, and travels in a link @slow', async ({
  page,
  browser,
}) => {
  await open(page, '#/compare?n=1&gamma1=0.3&compare.replications=1&v=1');
  const chart = figure(page, 'Promised against');
  await chartMenu(chart).click();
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

test('a draft is stored once however often it is visited, also in an embedded page @slow', async ({
  page,
}) => {
  for (const [visit, embed] of ['&embed=1', '', ''].entries()) {
    await page.goto('about:blank');
    await open(page, `#/lessons?lessons.editing=true&v=1${embed}`);
    const text = await field(page, 'Lesson source').inputValue();
    expect(text).toMatch(visit ? `Visit ${visit - 1}.` : /vary:.*answers: shown.*\nid: /s);
    await field(page, 'Lesson source').fill(`${text}Visit ${visit}.`);
  }
  await expect(await myWork(page)).toHaveCount(1);
});
