import { expectAccessible } from './support/accessibility.ts';
import { downloaded, save } from './support/files.ts';
import {
  answerNumber,
  cli,
  giveId,
  handIn,
  lessonOf,
  progress,
  V1_TEXT,
  WITH_A_NEW_STEP,
} from './support/lessons.ts';
import { button, field, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

async function play(page, text) {
  await page.getByLabel('Open a lesson').setInputFiles(save('lesson.md', text));
  await settled(page);
}

const drop = (page, files) =>
  page.evaluate((texts) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(texts)) dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, files);

async function gradedLine(page, lesson) {
  const file = save(
    'answers.json',
    await downloaded(page, () => button(page, 'Download my answers').click()),
  );
  return cli('grade', lesson, file).split('\n')[1];
}

test('answers outlast Reveal, an id that comes late or is mended, and an edit of the lesson', async ({
  page,
}) => {
  const unvaried = (text) => text.replace(/vary:\n.*\n/, '');
  await open(page, '#/lessons');
  await play(page, unvaried(V1_TEXT));
  await field(page, 'Your answer').fill('−12,345');
  await button(page, 'Reveal').click();
  await expect(lessonOf(page).getByRole('alert')).toContainText('without the comma');
  await field(page, 'Your answer').fill('110,5');
  await button(page, 'Reveal').click();
  await expect(lessonOf(page)).toContainText('Right. The answer is 110.5');
  await giveId(page, 'an');
  await expect(progress(page)).toContainText('1 of 2 questions answered');
  await giveId(page, 'ann');
  await button(page, 'They are mine: use them').click();

  await play(page, unvaried(WITH_A_NEW_STEP));
  await expect(field(page, 'Your answer')).toHaveValue('');
  await button(page, 'Reveal').click();
  await button(page, 'Next').click();
  await expect(field(page, 'Your answer')).toHaveValue('110.5');
  expect(await gradedLine(page, save('edited.md', unvaried(WITH_A_NEW_STEP)))).toBe('ann,0,1,0,1,3,');
});

test('homework asks for the id first, and neither restarts nor opens the solver midway', async ({ page }) => {
  await open(page, '#/lessons');
  await play(page, V1_TEXT);
  await expect(field(page, 'Your answer')).toHaveCount(0);
  await giveId(page, 'ann');
  await answerNumber(page, 1);
  await expect(lessonOf(page)).toContainText('Not quite.');
  await expect(button(page, 'Try it yourself').or(button(page, 'Start again'))).toHaveCount(0);

  await play(page, V1_TEXT.replace('sd: 20', 'sd: 40'));
  await expect(lessonOf(page)).toContainText('This question has changed');
  await expect(field(page, 'Your answer')).toHaveValue('1');
  await expect(field(page, 'Your answer')).toBeEnabled();
});

test('our homework hides its answers, which can be changed until they are handed in', async ({ page }) => {
  const ours = 'public/lessons/10-homework.md';
  const [fractile, order] = JSON.parse(cli('lesson', ours, '--student', 'ann', '--json')).steps.map(
    ({ answer }) => answer,
  );
  await open(page, '#/lessons?lessons.lesson=10&lessons.guess=-1&v=1');
  await giveId(page, 'ann');
  await answerNumber(page, 5);
  await field(page, 'Your answer').fill(fractile.toFixed(3));
  await button(page, 'Next').click();
  await answerNumber(page, order);
  await page.reload();
  await expect(lessonOf(page)).toContainText('Saved.');
  await expect(lessonOf(page)).not.toContainText(/Right\.|Not quite|The answer is|It is the mean/);
  for (const giveaway of [
    page.locator('figure'),
    ...['Try it yourself', 'Reveal', 'Edit a copy'].map((name) => button(page, name)),
  ])
    await expect(giveaway).toHaveCount(0);

  await button(page, 'See all my answers').click();
  await expect(handIn(page)).toContainText('2 of 6 questions answered');
  await expect(handIn(page).getByText('Not answered')).toHaveCount(4);
  expect(await gradedLine(page, ours)).toBe('ann,1,1,0,0,0,0,2,6,');
  await expect(handIn(page)).toContainText(/Now send the file \S+ann.json to your teacher/);
  await expect(page.locator('main')).not.toContainText('handed in');
  await expectAccessible(page);
  await button(page, /^2\. How many/).click();
  await expect(field(page, 'Your answer')).toBeEnabled();
  await giveId(page, 'bob');
  await expect(page.getByRole('alert')).toContainText('Your numbers have changed');
});

test('a student’s own file puts their work back and shows no marks; the teacher’s screen marks it', async ({
  page,
}) => {
  const hidden = V1_TEXT.replace('vary:', 'answers: hidden\nvary:');
  await open(page, '#/lessons');
  await play(page, hidden);
  await giveId(page, 'ann');
  await answerNumber(page, 110.5);
  const file = String(await downloaded(page, () => button(page, 'Download my answers').click()));
  await page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => /attempt|student/.test(key))
      .forEach((key) => localStorage.removeItem(key)),
  );
  await page.reload();
  await settled(page);
  await drop(page, { 'ann.json': file });
  await expect(field(page, 'Your answer')).toHaveValue('110.5');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await play(page, hidden.replace('How many should you order?', 'Give the best order.'));
  await button(page, 'Mark answers…').click();
  await drop(page, { 'ann.json': file });
  const marks = page.getByRole('dialog').getByRole('row', { name: /^ann/ });
  await expect(marks).toHaveText('ann0002');
  await expect(page.getByRole('dialog')).toContainText(
    /answered “How many should you order\?”.*Q1 now reads “Give the best order.”/,
  );
  await button(page, 'It is the same question').click();
  await expect(marks).toHaveText('ann1012');
});
