import type { LpSolver } from '../numerics/lp.ts';
import { type Cut, CutModel } from './cut-model.ts';
import { pullInside, type Region } from './region.ts';
import type { ConvexObjective, Incumbent, Move, Planner } from './types.ts';

export interface ConvexSetting<P> {
  objective: ConvexObjective<P>;
  region: Region;
  /** The first move, made before anything is known. */
  start: number[];
  /** A typical size of the cost. */
  scale: number;
  solveLp: LpSolver;
}

/** The tangent that an answer gives at the decision it answered; null for an empty set. */
export type ConvexPlanner<P> = Planner<P, Cut | null>;

function tangent<P>(objective: ConvexObjective<P>, at: number[], distribution: P): Cut {
  return { at, value: objective.value(at, distribution), slope: objective.slope(at, distribution) };
}

/** What both planners share. The set does not depend on x, so one empty answer excludes every decision. */
function convexPlanner<P>(
  { objective, start }: ConvexSetting<P>,
  record: (cut: Cut, distribution: P) => void,
  solveOuter: (best: Incumbent<P>, gapWanted: number) => Move,
): ConvexPlanner<P> {
  let empty = false;
  return {
    propose: (best, gapWanted) =>
      best ? solveOuter(best, gapWanted) : empty ? null : { x: start, lower: -Infinity },
    learn(x, distribution) {
      if (distribution === null) {
        empty = true;
        return null;
      }
      const cut = tangent(objective, x, distribution);
      record(cut, distribution);
      return cut;
    },
  };
}

/**
 * Table 2: one new cut per iteration, which stays where it was made. With `rho` the cuts are tangents to
 * exp(value/ρ), as the paper prints them, shifted and scaled so that they are of the size of the value itself.
 */
export function linearizedPlanner<P>(setting: ConvexSetting<P>, rho: number | null): ConvexPlanner<P> {
  const model = new CutModel(setting.region, setting.scale, setting.solveLp);
  let origin: number | undefined;
  let lower = -Infinity;
  const valueOf = (level: number): number =>
    rho === null ? level : (origin ?? 0) + rho * Math.log1p(Math.max(-1, level / rho));
  return convexPlanner(
    setting,
    (cut) => {
      origin ??= cut.value;
      if (rho === null) return model.add(cut);
      const growth = Math.expm1((cut.value - origin) / rho);
      model.add({ at: cut.at, value: rho * growth, slope: cut.slope.map((g) => g * (1 + growth)) });
    },
    (best) => {
      const { x, lower: level } = model.minimise(best.x, best.upper - lower);
      lower = valueOf(level);
      return { x, lower, underBest: valueOf(model.heightAt(best.x)) };
    },
  );
}

/** The pooled problem is solved to this share of the tolerance (`exact`) or of the present gap (`accelerated`). */
const OUTER_SHARE = 0.3;
/** Cuts are made this far from the best point towards the LP's, which damps Kelley's zigzag. */
const STEP_TO_LP = 0.3;
/** LPs in a row that move neither bound before the pooled problem is left as it stands. */
const PATIENCE = 25;

/** As a share of the scale. Smaller gains are no progress: chasing them would never end. */
const ROUNDING = 1e-12;

/** Table 1: minimises the worst cost over the whole pool, by LP cuts. */
export function pooledPlanner<P>(
  setting: ConvexSetting<P>,
  effort: 'exact' | 'accelerated',
): ConvexPlanner<P> {
  const { objective, region } = setting;
  const noise = ROUNDING * setting.scale;
  const model = new CutModel(region, setting.scale, setting.solveLp);
  const pool: P[] = [];
  let lower = -Infinity;

  function cutAt(x: number[]): Cut {
    const values = pool.map((distribution) => objective.value(x, distribution));
    const value = Math.max(...values);
    return { at: x, value, slope: objective.slope(x, pool[values.indexOf(value)]) };
  }

  function solveOuter(best: Incumbent<P>, gapWanted: number): Move {
    const tolerance = Math.max(gapWanted, 100 * noise);
    let { at: x, value } = cutAt(best.x);
    for (let idle = 0; idle < PATIENCE; idle++) {
      const lp = model.minimise(x, Math.max(tolerance, value - lower));
      if (lp.lower > lower + noise) idle = 0;
      lower = Math.max(lower, lp.lower);
      const accuracy =
        OUTER_SHARE * (effort === 'exact' ? tolerance : Math.max(tolerance, best.upper - lower));
      if (value - lower <= accuracy) {
        // The damped steps only ever approach a corner, such as an order of 0; the LP lands on it.
        return { x: cutAt(lp.x).value <= value ? lp.x : x, lower };
      }
      const cut = cutAt(
        pullInside(
          region,
          x.map((entry, i) => entry + STEP_TO_LP * (lp.x[i] - entry)),
        ),
      );
      model.add(cut);
      if (cut.value < value - noise) idle = 0;
      if (cut.value < value) [x, value] = [cut.at, cut.value];
    }
    return { x, lower };
  }

  return convexPlanner(
    setting,
    (cut, distribution) => {
      model.add(cut);
      pool.push(distribution);
    },
    (best, gapWanted) => ({ ...solveOuter(best, gapWanted), underBest: model.heightAt(best.x) }),
  );
}
