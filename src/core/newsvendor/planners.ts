import { linearizedPlanner, pooledPlanner } from '../algorithm/convex-planners.ts';
import type { Cut } from '../algorithm/cut-model.ts';
import { type GridLesson, gridPlanner } from '../algorithm/grid-planner.ts';
import type { AmbiguitySet, Planner } from '../algorithm/types.ts';
import type { MomentSet } from '../ambiguity/h1.ts';
import { SETS } from '../ambiguity/registry.ts';
import type { Distribution } from '../distribution.ts';
import { InputError } from '../errors.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Method, Model } from '../options.ts';
import type { Problem } from './problem.ts';

export type Lesson = Cut | GridLesson<Distribution> | null;

/** On a grid, `accelerated` also pools the worst case of a set with these shares of γ₁ and γ₂. */
const TIGHTER = { gamma1: 0.3, gamma2: 0.9 };

function refuse(message: string): never {
  throw new InputError([{ field: 'stockEffect', message: `${message}, or set stockEffect to 0` }]);
}

/** The set of a model, and the planner that a method sets against it. */
export function playersFor(
  problem: Problem,
  model: Model,
  method: Method,
  solveLp: LpSolver,
): { set: AmbiguitySet<Distribution>; planner: Planner<Distribution, Lesson> } {
  const { scenario, context, grid, objective } = problem;
  if (!grid) {
    const setting = { ...problem, region: problem.searchRegion, solveLp };
    const planner =
      method === 'linearized'
        ? linearizedPlanner(setting, problem.tame ? scenario.riskTolerance : null)
        : pooledPlanner(setting, method);
    return { set: SETS[model](context), planner };
  }

  if (model !== 'h1' && model !== 'h2') refuse(`applies to h1 and h2, not to ${model}; choose one of those`);
  if (method === 'linearized')
    refuse(
      'makes the problem non-convex, which the linearized method cannot solve; use exact or accelerated',
    );
  if (context.rank < scenario.products.length) {
    refuse('needs a covariance that is not singular; drop constant or duplicate products, add rows');
  }
  const set: MomentSet = SETS[model](context);
  const shortcuts = method === 'accelerated' && {
    tighter: SETS[model]({
      ...context,
      gamma1: TIGHTER.gamma1 * context.gamma1,
      gamma2: TIGHTER.gamma2 * context.gamma2,
    }),
    provenEmpty: set.provenEmpty,
  };
  return { set, planner: gridPlanner({ objective, set, ...grid, ...shortcuts }) };
}
