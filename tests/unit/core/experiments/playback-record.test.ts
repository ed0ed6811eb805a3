import { expect, test } from 'vitest';
import { trace } from '../../../../src/core/experiments/trace.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { loadLpSolver } from '../../../../src/core/numerics/lp.ts';

const solveLp = await loadLpSolver();

test('a run whose record fills up stops with true bounds, and says why', () => {
  const input = { scenario: paperScenario(4), models: ['kl'], method: 'linearized' };
  const [{ end: cut }, { end: whole }] = [10_000, undefined].map((bytes) =>
    [...trace(input, solveLp, bytes)].at(-1),
  );
  expect([cut.status, cut.iterations, cut.notes[0].text]).toEqual([
    'stalled',
    5,
    expect.stringMatching(/record for playback/),
  ]);
  expect(cut.lower).toBeLessThan(whole.lower);
  expect(cut.best.upper).toBeGreaterThan(whole.lower);
});
