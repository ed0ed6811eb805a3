import type { InteriorPoint, Iterate, MomentProblem } from './interior-point.ts';
import { dualQuadratic, violation } from './moment-certificate.ts';

/** An iterate from the middle of a solve, with its points. One from the end lies too near the boundary to move away from. */
export interface Midway extends Iterate {
  points: number[];
}

/** The first iterate with an error below this is the one to keep. */
export const MIDWAY_ERROR = 1e-2;
/**
 * A warm start mixes this share of the earlier iterate with the cold start. The cold part keeps every mass and slack
 * positive, including those of points that the earlier solve did not have.
 */
const WARM_SHARE = 0.95;

export function midwayOf({ x, s, y }: Iterate, points: number[]): Midway {
  return { points, x: x.slice(), s: s.slice(), y: y.slice() };
}

/** Moves a solver that has just been set up on `points` towards an earlier iterate, as Skajaa, Andersen and Ye (2013) propose. */
export function startFrom(
  earlier: Midway,
  solver: InteriorPoint,
  problem: MomentProblem,
  points: number[],
): void {
  const { x, s, y } = solver.iterate;
  const places = new Map(earlier.points.map((j, i) => [j, i]));
  const quadratic = dualQuadratic(earlier, problem.n);
  for (let i = 0; i < x.length; i++) {
    const place = i < points.length ? places.get(points[i]) : i - points.length + earlier.points.length;
    const slack =
      place === undefined ? Math.max(0, -violation(problem, quadratic, points[i])) : earlier.s[place];
    x[i] += WARM_SHARE * ((place === undefined ? 0 : earlier.x[place]) - x[i]);
    s[i] += WARM_SHARE * (slack - s[i]);
  }
  for (let i = 0; i < y.length; i++) y[i] = WARM_SHARE * earlier.y[i];
  solver.resume();
}
