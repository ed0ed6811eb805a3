import { expect, test } from 'vitest';
import { drawCorePoints, generatedRows } from '../../../../src/core/newsvendor/demand.ts';
import { DEFAULT_DEMAND } from '../../../../src/core/newsvendor/scenario.ts';
import { estimateMoments, whitening } from '../../../../src/core/numerics/whitening.ts';

const squaredNorm = (z) => z.reduce((sum, entry) => sum + entry * entry, 0);

test('more rows or products extend the same table, and another seed gives another', () => {
  const small = generatedRows(DEFAULT_DEMAND, 2);
  const big = generatedRows({ ...DEFAULT_DEMAND, samples: 500 }, 5);
  expect(big.slice(0, 200).map((row) => row.slice(0, 2))).toEqual(small);
  expect(generatedRows({ ...DEFAULT_DEMAND, seed: 2 }, 2)[0]).not.toEqual(small[0]);
  expect(generatedRows({ ...DEFAULT_DEMAND, seed: 2 ** 32 + 1 }, 2)[0]).not.toEqual(small[0]);
});

test('a seed’s draws are part of the format, so they never change', () => {
  const rows = generatedRows({ ...DEFAULT_DEMAND, samples: 3 }, 2);
  const core = drawCorePoints(whitening(estimateMoments(rows)), 0.1, 2, 1);
  expect(
    [...rows, ...core]
      .flat()
      .map((entry) => entry.toFixed(9))
      .join(' '),
  ).toMatchInlineSnapshot(
    `"3.226198113 0.759570330 1.032824837 0.922152262 1.166339639 0.970313496 1.933084000 0.872447455 1.608352106 0.905289511"`,
  );
});

test.each([0.6, -0.4])('demand has the mean, spread and correlation %d asked for', (correlation) => {
  const rows = generatedRows(
    { ...DEFAULT_DEMAND, samples: 40_000, mean: [2, 50, 1], cv: [0.5, 0.2, 0.3], correlation },
    3,
  );
  const { mean, covariance } = estimateMoments(rows);
  expect(mean[0] / 2).toBeCloseTo(1, 1.7);
  expect(Math.sqrt(covariance[1][1]) / 50).toBeCloseTo(0.2, 2);
  const logs = estimateMoments(rows.map((row) => row.map(Math.log))).covariance;
  expect(logs[1][2] / Math.sqrt(logs[1][1] * logs[2][2])).toBeCloseTo(correlation, 1.5);
});

test('core points fill the ellipsoid evenly and are never negative', () => {
  const frame = whitening(estimateMoments(generatedRows(DEFAULT_DEMAND, 2)));
  const distances = drawCorePoints(frame, 0.1, 2000, 1).map((point) => squaredNorm(frame.whiten(point)));
  expect(Math.max(...distances)).toBeLessThanOrEqual(0.1);
  expect(distances.filter((distance) => distance < 0.05).length / 2000).toBeCloseTo(0.5, 1);
  expect(Math.min(...drawCorePoints(frame, 400, 300, 1).flat())).toBeGreaterThanOrEqual(0);
});

test('a constant column that does not sum exactly still has no variance', () => {
  expect(whitening(estimateMoments(Array.from({ length: 30 }, (_, j) => [0.1, j]))).rank).toBe(1);
});
