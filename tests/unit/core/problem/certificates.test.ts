import { expect, test } from 'vitest';
import { alternate, drain } from '../../../../src/core/algorithm/alternate.ts';
import { METHODS } from '../../../../src/core/methods.ts';
import { solveGeneral } from '../../../../src/index.ts';
import { answer } from '../../support/answer.ts';

const twoCosts = (floor) =>
  solveGeneral({
    decisions: [[0], [1]],
    objective: { value: ([x]) => (x === 0 ? 5 : 1), floor },
    set: { worstCase: () => ({ distribution: 0 }), contains: () => true },
  });

test('a floor above the costs is reported, not clamped', () => {
  expect(twoCosts(() => 50)).toMatchObject({
    status: 'bounds-crossed',
    lower: -Infinity,
    reason: expect.stringMatching(/lower bound 50 lies above 5.*floor/),
  });
});

test('bounds that cross only by rounding are equal', () => {
  expect(twoCosts(([x]) => (x === 0 ? 5 : 1) + 1e-13)).toMatchObject({
    status: 'optimal',
    lower: 1,
    best: { upper: 1 },
  });
});

const hugeFee = {
  version: 1,
  products: [-100_000, 0].map((salvage) => ({ name: 'P', cost: 4, price: 10, salvage })),
  demand: { kind: 'lognormal', mean: 20 },
  riskTolerance: null,
};

test.each(METHODS)('%s goes on until the gap is small against the answer too', async (method) => {
  const { status, lower, upper, notes } = await answer(hugeFee, { method });
  expect({ status, notes }).toEqual({ status: 'optimal', notes: [] });
  expect(upper - lower).toBeLessThanOrEqual(1e-3 * Math.abs(upper));
});

test('a run that meets only the first rule is optimal, and says how wide its gap is', async () => {
  const { iterations } = await answer(hugeFee, { method: 'exact' });
  const { status, notes } = await answer(
    { ...hugeFee, maxIterations: iterations.length - 1 },
    { method: 'exact' },
  );
  expect(status).toBe('optimal');
  expect(notes[0]).toMatch(/apart: within the tolerance of the amount at stake, but not of the answer/);
});

test('a bad cut is caught even when the iteration limit ends the run', () => {
  const moves = [
    { x: [0], lower: -Infinity },
    { x: [1], lower: 9 },
  ];
  const game = {
    objective: { value: () => 5 },
    set: { worstCase: () => ({ distribution: 0 }) },
    planner: { propose: () => moves.shift(), learn: () => null },
  };
  expect(drain(alternate({ ...game, tolerance: 0, maxIterations: 1 })).status).toBe('bounds-crossed');
});
