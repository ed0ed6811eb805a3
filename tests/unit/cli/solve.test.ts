import { expect, test } from 'vitest';
import { paperScenario } from '../../../src/core/newsvendor/paper.ts';
import { answer } from '../support/answer.ts';
import { command, write } from '../support/command.ts';

const file = write('paper.json', paperScenario());

test('solve --json prints what the library returns', async () => {
  const { status, stdout } = command('solve', file, '--model', 'h2', '--method', 'exact', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    ...(await answer(paperScenario(), { model: 'h2', method: 'exact' })),
    seconds: expect.any(Number),
  });
});

test('solve prints a summary, and an empty set is a result too', () => {
  expect(command('solve', file).stdout).toMatch(
    /h1 by accelerated: optimal\nOrder:\n {2}Product 1 .*Worst-case E U: 0\.958/s,
  );
  const empty = command(
    'solve',
    write('empty.json', { ...paperScenario(8), corePoints: 0 }),
    '--model',
    'h2',
  );
  expect(empty).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/empty-ambiguity-set\nNote: H2 is empty/),
  });
});
