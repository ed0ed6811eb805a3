import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseScenario } from '../../../src/core/newsvendor/schema.ts';
import { command, expectRefusal, write } from '../support/command.ts';
import { fixture } from '../support/fixtures.ts';

function expectDigits(found, printed) {
  if (typeof printed === 'object')
    return Object.keys(printed).forEach((key) => expectDigits(found[key], printed[key]));
  expect(found).toBeCloseTo(printed, String(printed).split('.')[1]?.length ?? 0);
}

test.each(JSON.parse(readFileSync(fixture('textbook.json'), 'utf8')))(
  'textbook: $source',
  ({ scenario, expected, flags = [] }) => {
    expectDigits(
      JSON.parse(command('textbook', write('s.json', scenario), ...flags, '--json').stdout)[0],
      expected,
    );
  },
);

const one = (demand, more) =>
  parseScenario({
    version: 1,
    products: [{ cost: 4, price: 10, salvage: 0 }],
    demand,
    riskTolerance: null,
    ...more,
  });

test('the textbook says where its whole normal law differs from the solver’s', async () => {
  const file = (demand) => write('cut.json', one(demand));
  expect(command('textbook', file({ kind: 'normal', mean: 20, sd: 40 })).stdout).toMatch(
    /negative \(30\.9% of days\).*−34\.54 becomes 44\.58/,
  );
  expect(command('textbook', file({ kind: 'normal', mean: 100, sd: 10 })).stdout).not.toMatch(/negative/);
});

test.each([
  ['3,500', /one for each product \(1\)/],
  ['many', /"many" is not a number/],
  ['-1', /from 0 to/],
])('--order=%s is refused', (order, message) =>
  expectRefusal(
    command('textbook', write('o.json', one({ kind: 'poisson', mean: 3 })), `--order=${order}`),
    message,
  ),
);
