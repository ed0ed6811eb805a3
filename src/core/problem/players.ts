import { type BoxLearnt, boxPlanner } from '../algorithm/dependent/box-planner.ts';
import type { Cut } from '../algorithm/convex/cuts.ts';
import { type GridLearnt, gridPlanner } from '../algorithm/dependent/grid-planner.ts';
import { linearizedPlanner } from '../algorithm/convex/linearized-planner.ts';
import { pooledPlanner } from '../algorithm/convex/pooled-planner.ts';
import { withShortcut } from '../algorithm/convex/shortcut.ts';
import type { Objective, Planner } from '../algorithm/types.ts';
import type { Distribution } from '../distribution.ts';
import type { Method } from '../methods.ts';
import type { Model } from '../models.ts';
import type { LpSolver } from '../numerics/lp.ts';
import { type Adversary, adversaryOf } from './adversary.ts';
import { objectiveOf } from './objective.ts';
import { boxSetting } from './over-boxes.ts';
import { isTame, type Problem } from './problem.ts';

export type Learnt = Cut | GridLearnt<Distribution> | BoxLearnt | null;

/**
 * On a grid, `accelerated` also pools the worst case of a smaller set, with these shares of γ₁ and γ₂. It lies well
 * inside the full set, so the sets of many neighbouring decisions contain it too.
 */
const TIGHTER = { gamma1: 0.3, gamma2: 0.9 };

/** A planner whose first moves are given. Its bounds rest on the answers alone, so they hold whatever is played. */
function overruled<P, Taught>(planner: Planner<P, Taught>, moves: number[][]): Planner<P, Taught> {
  const left = [...moves];
  return {
    learn: planner.learn,
    propose(best, gapWanted) {
      const move = planner.propose(best, gapWanted);
      const x = left.shift();
      return move && x ? { x, lower: move.lower, underBest: move.underBest } : move;
    },
  };
}

/** A model's adversary, and the planner that a method sets against it. */
export function playersFor(
  problem: Problem,
  model: Model,
  method: Method,
  solveLp: LpSolver,
): { objective: Objective<Distribution>; set: Adversary; planner: Planner<Distribution, Learnt> } {
  const { context, grid, attitude } = problem;
  problem.admit?.(model, method);
  const objective = objectiveOf(problem.loss, attitude);
  const set = adversaryOf(problem, model);
  if (!grid && problem.follows) return { objective, set, planner: boxPlanner(boxSetting(problem, model)) };
  if (!grid) {
    const setting = { ...problem, objective, solveLp };
    const planner = {
      linearized: () => linearizedPlanner(setting, isTame(problem) ? attitude.rho : null),
      exact: () => pooledPlanner(setting, 'exact'),
      accelerated: () => withShortcut(pooledPlanner(setting, 'accelerated'), setting, set.saddle),
    }[method]();
    return { objective, set, planner: problem.ownMoves ? overruled(planner, problem.ownMoves) : planner };
  }

  const { contains } = set;
  if (!contains) throw new Error(`The ${model} set cannot follow the decision.`);
  const shortcuts = method === 'accelerated' && {
    tighter: adversaryOf(problem, model, {
      gamma1: TIGHTER.gamma1 * context.gamma1,
      gamma2: TIGHTER.gamma2 * context.gamma2,
    }),
    provenEmpty: set.provenEmpty,
  };
  return {
    objective,
    set,
    planner: gridPlanner({ objective, set: { ...set, contains }, ...grid, ...shortcuts }),
  };
}
