import { linspace } from '../../../core/numerics/dense.ts';
import type { Point } from '../../charts/spec.ts';
import type { Scene } from './scene.ts';

/** The products across and up. With one product they are the same. */
export type Pair = readonly [number, number];

/** The Cholesky factor of two products' covariance. */
function factorOf({ trace }: Scene, [a, b]: Pair): { first: number; shared: number; own: number } {
  const { covariance } = trace.instance;
  const first = Math.sqrt(covariance[a][a]);
  const shared = first > 0 ? covariance[a][b] / first : 0;
  const rest = covariance[b][b] - shared ** 2;
  return { first, shared, own: rest > 1e-12 * covariance[b][b] ? Math.sqrt(rest) : 0 };
}

/** The shadow of the ellipsoid ‖z‖² = γ on two products. */
export function ellipse(scene: Scene, pair: Pair, gamma: number): Point[] {
  const { first, shared, own } = factorOf(scene, pair);
  const [x, y] = pair.map((product) => scene.centre[product]);
  return linspace(0, 2 * Math.PI, 65).map((angle) => {
    const u = Math.sqrt(gamma) * Math.cos(angle);
    const v = Math.sqrt(gamma) * Math.sin(angle);
    return [x + first * u, y + shared * u + own * v];
  });
}

/** The γ whose shadow passes through a point. A direction without spread does not count; null if neither has any. */
export function radiusAt(scene: Scene, pair: Pair, [x, y]: Point): number | null {
  const { first, shared, own } = factorOf(scene, pair);
  const u = first > 0 ? (x - scene.centre[pair[0]]) / first : 0;
  const v = own > 0 ? (y - scene.centre[pair[1]] - shared * u) / own : 0;
  return first + own > 0 ? u * u + v * v : null;
}
