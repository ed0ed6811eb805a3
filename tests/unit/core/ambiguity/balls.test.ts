import { expect, test } from 'vitest';
import { SETS } from '../../../../src/core/ambiguity/registry.ts';
import { dense } from '../../../../src/core/distribution.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { average } from '../../../../src/core/problem/attitudes/average.ts';
import { solveConvex } from '../../../../src/index.ts';
import { runJob } from '../../support/jobs.ts';

// From SDDP.jl's tests, converted to our radius.
test.each([
  [0.3125, [0.279057, 0.358114, 0.2, 0.120943, 0.041886]],
  [0.8, [0.324162, 0.472486, 0.175838, 0.027514, 0]],
])('χ² at radius %f has the published worst case', (chi2Radius, expected) => {
  const { maximise } = SETS.chi2({ chi2Radius, masses: new Float64Array(5).fill(1) });
  const { distribution } = maximise([], {
    losses: Float64Array.of(-2, -1, -3, -4, -5),
    scaleOver: average.scaleOver,
  });
  expect(dense(distribution, 5).probabilities).toEqual(expected.map((p) => expect.closeTo(p, 5)));
});

test('solveConvex takes total variation, χ² and Wasserstein', async () => {
  const problem = {
    points: [[0], [1], [2], [3]],
    loss: (x, [p]) => x[0] * p,
    slope: (_, point) => point,
    lower: [1],
    upper: [1],
  };
  const upperOf = async (model, sizes) => (await solveConvex({ ...problem, ...sizes }, { model })).upper;
  expect(await upperOf('tv', { tvRadius: 0.3 })).toBeCloseTo(1.5 + 0.25 * 3 + 0.05 * 2, 9);
  expect(await upperOf('chi2', { chi2Radius: 0.2 })).toBeCloseTo(1.5 + Math.sqrt(0.2 * 1.25), 9);
  expect(await upperOf('wasserstein', { wassersteinRadius: 0.5, wassersteinOrder: 2 })).toBeCloseTo(
    1.5 + 0.25 * 1.25,
    9,
  );
});

test('with three days, each outline lies on the rim of its set', async () => {
  const scenario = { ...paperScenario(1), demand: { kind: 'table', rows: [[1], [2], [4]] } };
  const [chi2, tv, h2] = (await runJob('shapes', { scenario, models: ['chi2', 'tv', 'h2'] })).result;
  for (const p of chi2) expect(p.reduce((sum, one) => sum + 3 * (one - 1 / 3) ** 2, 0)).toBeCloseTo(0.1, 9);
  expect(new Set(tv.map((p) => String(p.map((one) => one.toFixed(6))))).size).toBe(6);
  expect(new Set(h2.map(String))).toEqual(new Set(['0,1,0']));
});
