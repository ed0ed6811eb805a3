import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { interiorPoint } from '../../../../src/core/numerics/interior-point.ts';

test.each([
  [7, 30, 0.3],
  [12, 60, 0],
  [13, 9, 0.3],
  [30, 200, 0.3],
])(
  'with %i dimensions, %i points and radius %f, both sides of the Newton system reach one optimum',
  (n, count, radius) => {
    const random = randomLcg(0.3);
    // In opposite pairs, so that a mean of 0 is possible.
    const half = Array.from({ length: n * count }, () => 2 * random() - 1);
    const points = [...Array(2 * count).keys()];
    const problem = {
      ...{ n, radius, z: Float64Array.from([...half, ...half.map((entry) => -entry)]) },
      capacity: Float64Array.from(points, () => 0.5 + random() / 2),
      f: Float64Array.from(points, () => random()),
    };
    const [byPoints, byCoefficients] = [true, false].map((side) => {
      const solver = interiorPoint(problem, points, side);
      let steps = 0;
      while (solver.step() > 1e-8) steps++;
      expect(steps).toBeLessThan(30);
      return solver.dualObjective();
    });
    expect(byPoints).toBeCloseTo(byCoefficients, 7);
  },
);
