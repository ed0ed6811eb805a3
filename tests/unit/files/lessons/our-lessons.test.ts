import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { checkLesson } from '../../../../src/files/lessons/solve-step.ts';
import { command } from '../../support/command.ts';

test.each(readdirSync('public/lessons'))('`lesson` passes on %s', (name) => {
  expect(command('lesson', resolve('public/lessons', name))).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/no mistakes/),
  });
});

const solver = await localSolver();

test('the example in the authors’ page is sound', async () => {
  const example = readFileSync('docs/lessons.md', 'utf8').match(/````markdown\n([^]*?)````/)[1];
  expect(await checkLesson(parseLesson(example), solver)).toBe(3);
});

test('every variant of the homework is worked out', () => {
  expect(command('lesson', resolve('public/lessons/10-homework.md')).stdout).toMatch(/24 variants/);
});
