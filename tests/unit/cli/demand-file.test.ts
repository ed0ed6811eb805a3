import { expect, test } from 'vitest';
import { paperScenario } from '../../../src/core/newsvendor/paper.ts';
import { answer } from '../support/answer.ts';
import { command, expectRefusal, write } from '../support/command.ts';

const sales = write(
  'sales.csv',
  'date;Rolls;"Tea, green"\n2026-03-01;12;1.386\n2026-03-02;15;2\n2026-03-03;9;4\n',
);

test('data shows how a file is read, and names what is ambiguous', () => {
  expectRefusal(command('data', sales), /“1.386” is ambiguous.*--decimal/);
  expectRefusal(command('data', sales, '--decimal', 'x'), /--decimal must be/);
  expect(command('data', sales, '--columns', 'Rolls').stdout).toMatch(
    /^3 rows of 1 product:\n {2}Rolls {2}mean 12.00, from 9 to 15/,
  );
  const { stdout } = command('data', sales, '--columns', '"Tea, green",Rolls', '--decimal', ',', '--json');
  expect(JSON.parse(stdout)).toEqual({
    products: ['Tea, green', 'Rolls'],
    rows: [
      [1386, 12],
      [2, 15],
      [4, 9],
    ],
    notes: [expect.stringMatching(/date/)],
  });
});

const file = write('paper.json', paperScenario());

test('solve --demand matches columns by name, or says why it cannot', async () => {
  const products = [
    { name: 'Tea, green', cost: 1, price: 3, salvage: 0 },
    { name: 'Rolls', cost: 2, price: 3, salvage: 1 },
  ];
  const solved = JSON.parse(
    command(
      'solve',
      write('prices.json', { version: 1, products }),
      '--demand',
      sales,
      '--decimal',
      '.',
      '--json',
    ).stdout,
  );
  expect(solved.order).toEqual(
    (
      await answer({
        version: 1,
        products,
        demand: {
          kind: 'table',
          rows: [
            [1.386, 12],
            [2, 15],
            [4, 9],
          ],
        },
      })
    ).order,
  );
  expectRefusal(
    command('solve', file, '--demand', sales, '--columns', 'Rolls'),
    /2 products .* do not match the demand file's 1/,
  );
  expect(command('solve', '--demand', sales, '--columns', 'Rolls').stdout).toMatch(
    /optimal.*No scenario file was given.*ρ is 60/s,
  );
});
