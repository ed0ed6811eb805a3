import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { button, enter, field } from './page.ts';

export const V1 = 'tests/fixtures/v1/lesson.md';
export const cli = (...args) => String(execFileSync(process.execPath, ['dist/node/cli.js', ...args]));
export const rightOrder = (student) =>
  JSON.parse(cli('lesson', V1, '--student', student, '--json')).steps[0].answer;
export const lessonOf = (page) => page.getByRole('region', { name: 'Lesson', exact: true });

export async function answerNumber(page, value) {
  await field(page, 'Your answer').fill(value.toFixed(1));
  await button(page, 'Answer').click();
}

export const V1_TEXT = readFileSync(V1, 'utf8');
export const WITH_A_NEW_STEP = V1_TEXT.replace(
  '## If you',
  '## Warm-up\n\n```step\nask: What is 2 + 2?\nanswer: 4\n```\n\n## If you',
);
export const handIn = (page) => page.getByRole('region', { name: 'Hand in' });

export const progress = (page) => page.getByRole('region', { name: 'Your progress' });

export const giveId = (page, id) => enter(page, 'Student id', id);
