// Inputs on which several options meet, with values from CVXPY, from closed forms, or from an LP on a fine grid.
// The value of whole-units-any-stall.json is our own.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { alternate, drain } from '../../../src/core/algorithm/alternate.ts';
import { METHODS } from '../../../src/core/options.ts';
import { command } from '../support/command.ts';
import { answer, fixture } from '../support/checker.ts';

const pathOf = (file) => fileURLToPath(fixture(`faults/${file}`));
const read = (file) => JSON.parse(readFileSync(pathOf(file), 'utf8'));

test.each(read('expected.json'))('$file', ({ file, command: [name, ...flags], ...expected }) => {
  const { status, stdout, stderr } = command(name, pathOf(file), ...flags, '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const result = JSON.parse(stdout);
  if ('loss' in expected) {
    expect(result.status).toBe('optimal');
    expect(Math.abs(result.upper - expected.loss)).toBeLessThanOrEqual(
      expected.within ?? 1e-3 * Math.abs(expected.loss),
    );
  }
  if ('inStock' in expected) expect(result.service.sample[0].inStock).toBeCloseTo(expected.inStock, 12);
  if ('unseen' in expected) expect(result.candidates[0].unseen).toBeCloseTo(expected.unseen, 6);
  if ('best' in expected) expect(result.best).toBe(expected.best);
});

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

const gameWith = (worstCase, propose) => ({
  objective: { value: (_, cost) => cost },
  set: { worstCase },
  planner: { propose, learn: () => null },
  tolerance: 0.1,
  maxIterations: 100,
});

test('a repeated move gets a full answer before the run gives up', () => {
  const worstCase = (_, suffices) => ({ distribution: 1, upper: suffices ? 5 : 1 });
  const { status, best } = drain(
    alternate(gameWith(worstCase, () => ({ x: [0], lower: 1, suffices: () => true }))),
  );
  expect([status, best.upper]).toEqual(['optimal', 1]);
});

test.each([
  ['an upper bound', { distribution: 1, upper: NaN }, 0],
  ['an allowance', { distribution: 1, overshoot: NaN }, 0],
  ['a lower bound', { distribution: 1 }, NaN],
])('%s that is not a number ends the run at once, and is in no result', (_, answered, lower) => {
  const outcome = drain(
    alternate(
      gameWith(
        () => answered,
        () => ({ x: [0], lower }),
      ),
    ),
  );
  expect(outcome).toEqual({
    status: 'stalled',
    best: null,
    lower: -Infinity,
    reason: expect.stringMatching(/floating-point/),
  });
});
