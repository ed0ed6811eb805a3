import { expect, test } from 'vitest';
import { alternate, drain } from '../../../../src/core/algorithm/alternate.ts';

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
