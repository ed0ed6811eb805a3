import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { METHODS } from '../../../../src/core/methods.ts';
import { answer } from '../../support/answer.ts';
import { fixture } from '../../support/fixtures.ts';

const pathOf = (file) => fileURLToPath(fixture(`faults/${file}`));
const read = (file) => JSON.parse(readFileSync(pathOf(file), 'utf8'));

test.each(METHODS.flatMap((method) => [1e5, 1e9, 1e12].map((maxDemand) => [method, maxDemand])))(
  'by %s, a box up to %d gives Scarf’s rule',
  async (method, maxDemand) => {
    const scenario = read('wide-box-stall.json');
    const { status, upper } = await answer(
      { ...scenario, products: [{ ...scenario.products[0], maxDemand }] },
      { method },
    );
    expect(status).toBe('optimal');
    expect(Math.abs(upper + 280)).toBeLessThanOrEqual(1e-4 * 1300);
  },
);

test('a lower bound that rests on an estimate says so, and no other does', async () => {
  const scenario = read('no-interior-stall.json');
  expect((await answer(scenario)).notes).toEqual([expect.stringMatching(/an estimate, not a proof/)]);
  expect((await answer({ ...scenario, gamma2: 1.1 })).notes).toEqual([]);
});
