import { alternate } from '../algorithm/alternate.ts';
import { linearizedPlanner, pooledPlanner } from '../algorithm/convex-planners.ts';
import type { Cut } from '../algorithm/cut-model.ts';
import type { AmbiguitySet, Outcome, Planner, Step } from '../algorithm/types.ts';
import type { CertifiedWorstCase } from '../ambiguity/h1.ts';
import { SETS } from '../ambiguity/registry.ts';
import type { Distribution } from '../distribution.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Method, Model } from '../options.ts';
import { notesOn } from './notes.ts';
import type { Problem } from './problem.ts';

export type Lesson = Cut | null;

export interface RunStep extends Step<Distribution, Lesson> {
  /** H1's dual quadratic, kept when there is one dimension to draw it in. */
  envelope?: CertifiedWorstCase['envelope'];
}

export interface RunEnd extends Outcome<Distribution> {
  iterations: number;
  /** Time spent computing, without the pauses between steps. */
  seconds: number;
  notes: string[];
}

function plannerFor(
  problem: Problem,
  method: Method,
  tolerance: number,
  solveLp: LpSolver,
): Planner<Distribution, Lesson> {
  const setting = { ...problem, region: problem.searchRegion, tolerance, solveLp };
  if (method !== 'linearized') return pooledPlanner(setting, method);
  return linearizedPlanner(setting, problem.tame ? problem.scenario.riskTolerance : null);
}

/** Solves one model by one method, yielding each iteration as it happens. Values are certainty-equivalent losses. */
export function* run(
  problem: Problem,
  model: Model,
  method: Method,
  solveLp: LpSolver,
): Generator<RunStep, RunEnd> {
  let resumed = performance.now();
  let seconds = 0;
  let iterations = 0;

  const { scenario, objective, context } = problem;
  const tolerance = scenario.tolerance * problem.scale;
  const set = SETS[model](context);
  let answer = null as CertifiedWorstCase | null;
  const watched: AmbiguitySet<Distribution> = { worstCase: (x) => (answer = set.worstCase(x)) };
  const planner = plannerFor(problem, method, tolerance, solveLp);
  const loop = alternate({
    objective,
    set: watched,
    planner,
    tolerance,
    maxIterations: scenario.maxIterations,
  });

  for (;;) {
    const next = loop.next();
    seconds += (performance.now() - resumed) / 1000;
    if (next.done) {
      const outcome = { ...next.value, lower: Math.max(next.value.lower, problem.lossRange[0]) };
      if (outcome.best) outcome.lower = Math.min(outcome.lower, outcome.best.upper);
      return { ...outcome, iterations, seconds, notes: notesOn(problem, model, method, outcome) };
    }
    iterations++;
    yield context.rank === 1 ? { ...next.value, envelope: answer?.envelope } : next.value;
    resumed = performance.now();
  }
}
