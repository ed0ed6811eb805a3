import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { paperScenario } from '../../../src/core/newsvendor/paper.ts';
import { solve } from '../../../src/index.ts';
import { answer } from '../support/answer.ts';
import { command, write } from '../support/command.ts';
import { fixture } from '../support/fixtures.ts';

const summaryOf = (scenario, ...flags) => command('solve', write('settle.json', scenario), ...flags).stdout;
const amountsIn = (summary) => [...summary.matchAll(/^ {2}.*? {2}([\d.,]+)/gm)].map(([, amount]) => amount);

// The orders are CVXPY's, by Clarabel asked for a gap of 1e-13, on scenarios with one optimum.
const REFERENCES = JSON.parse(readFileSync(fixture('settled-orders.json'), 'utf8'));

test.each(REFERENCES.map((one, i) => ({ ...one, i })))(
  'the summary of case $i, by $model, is right to its last digit',
  ({ scenario, model, order }) => {
    const amounts = amountsIn(summaryOf(scenario, '--model', model));
    expect(amounts).toHaveLength(order.length);
    amounts.forEach((amount, i) => {
      const decimals = amount.split('.')[1]?.length ?? 0;
      // Rounding takes half a unit of the last place, and a tenth is allowed for doubt.
      expect(Math.abs(Number(amount.replaceAll(',', '')) - order[i])).toBeLessThanOrEqual(
        0.6 * 10 ** -decimals,
      );
      if (order[i] < 100) expect(decimals).toBeGreaterThanOrEqual(2);
    });
  },
);

const settled = (scenario, options) => answer(scenario, { ...options, settle: true });

test('--json is settled only with --settle', async () => {
  const scenario = paperScenario();
  expect(JSON.parse(summaryOf(scenario, '--json')).order).toEqual((await answer(scenario)).order);
  expect(JSON.parse(summaryOf(scenario, '--json', '--settle')).order).toEqual(
    (await settled(scenario)).order,
  );
  await expect(solve(scenario, { settle: 'yes' })).rejects.toThrow(/settle: must be true or false/);
});
