import { expect, test } from 'vitest';
import { adversaryLine } from '../../../../src/app/pictures/adversary/adversary-line.ts';
import { ellipse, radiusAt } from '../../../../src/app/pictures/adversary/ellipse.ts';
import { sceneOf } from '../../../../src/app/pictures/adversary/scene.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { traceOf } from '../../support/jobs.ts';

const seriesOf = (spec, label) => spec.series.find((series) => series.label === label);

test.each([10, null])(
  'with ρ = %s, the quadratic drawn touches the losses where the worst case sits',
  async (riskTolerance) => {
    const trace = await traceOf({ ...paperScenario(1), riskTolerance });
    const spec = adversaryLine(sceneOf(trace, trace.runs[0], null));
    const [losses, quadratic] = ['Profit', 'Dual quadratic'].map((label) => seriesOf(spec, label).points);
    for (const [demand] of seriesOf(spec, 'H1 probability').points) {
      const i = losses.findIndex(([at]) => at >= demand);
      expect(Math.abs(quadratic[i][1] - losses[i][1])).toBeLessThan(2e-3);
    }
  },
);

test.each([
  [
    [
      [4, 1.5],
      [1.5, 1],
    ],
  ],
  [
    [
      [4, 2],
      [2, 1],
    ],
  ],
  [
    [
      [0, 0],
      [0, 9],
    ],
  ],
])('the rim of γ is where a drag sets γ, for covariance %j', (covariance) => {
  const scene = { centre: [3, 5], trace: { instance: { covariance } } };
  const radii = ellipse(scene, [0, 1], 0.7).map((point) => radiusAt(scene, [0, 1], point));
  expect(Math.max(...radii)).toBeCloseTo(0.7, 12);
  if (covariance[0][1] === 1.5) expect(Math.min(...radii)).toBeCloseTo(0.7, 12);
});
