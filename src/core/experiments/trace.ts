import type { Region } from '../algorithm/region.ts';
import { type Admission, admission } from '../ambiguity/admission.ts';
import { squaredDistance } from '../ambiguity/context.ts';
import { admissionLimit } from '../ambiguity/h2.ts';
import type { Method } from '../methods.ts';
import type { Model } from '../models.ts';
import { buildProblem } from '../newsvendor/problem.ts';
import { type RhoTrap, rhoTrap } from '../newsvendor/rho-trap.ts';
import type { FullScenario, NewsvendorProblem } from '../newsvendor/scenario.ts';
import { sum } from '../numerics/dense.ts';
import type { LpSolver } from '../numerics/lp.ts';
import type { Grid } from '../problem/grid.ts';
import { isTame } from '../problem/problem.ts';
import { run, type RunEnd, type RunStep } from '../problem/run.ts';
import { type StepTest, stepTests, type Tried } from './step-tests.ts';
import { isTiny } from './tiny.ts';
import type { Estimate } from './unseen.ts';

export interface TraceInput {
  scenario: FullScenario;
  models: readonly Model[];
  method: Method;
  /** Treats it as a problem with a stock effect even at α = 0, and so keeps to its grid if it has one. */
  onGrid?: boolean;
  /** Orders that the user plays first. The run then ends after one move of the planner's own, which has the bound that they prove. */
  ownMoves?: number[][];
}

/** What the pictures need of a problem, as plain data. */
export interface ProblemInstance {
  support: Float64Array;
  size: number;
  dataRows: number;
  mean: number[];
  covariance: number[][];
  /** The points that H2 admits around μ₀. */
  admitted: number[];
  admission: Admission | null;
  region: Region;
  grid: Grid | null;
  /** Whether it is the paper's main problem, on a grid or over all orders. */
  dependent: boolean;
  scale: number;
  tame: boolean;
  rhoTrap: RhoTrap | null;
}

export interface TraceStep extends RunStep {
  /** For an order that is the best so far: its profit on fresh draws, once it has been tested on them. */
  unseen?: Estimate;
}

export type TraceEvent =
  { instance: ProblemInstance } | { model: Model; step: RunStep } | { model: Model; end: RunEnd } | StepTest;

function instanceOf(problem: NewsvendorProblem, models: readonly Model[]): ProblemInstance {
  const { support, size, context, frame, grid, scale } = problem;
  const wide = { ...problem, ...models.map((model) => problem.widened?.(model)).find(Boolean) };
  const limit = admissionLimit(context.gamma1, context.gamma2);
  const origin = new Float64Array(context.rank);
  return {
    support,
    size,
    dataRows: context.dataRows,
    mean: frame.mean,
    covariance: frame.covariance,
    admitted: context.inRange.filter((j) => squaredDistance(context, j, origin) <= limit),
    admission: admission(context),
    region: wide.region,
    grid,
    dependent: grid !== null || Boolean(problem.follows),
    scale,
    tame: isTame(wide),
    rhoTrap: rhoTrap(problem),
  };
}

/** About what the page needs to keep a step: a place and a number for each point or cell, and a few lists for each box. */
function bytesOf({ x, distribution, learnt }: RunStep): number {
  const cells = learnt && 'patches' in learnt ? sum(learnt.patches.map((patch) => patch.cells.length)) : 0;
  const boxes = learnt && 'boxes' in learnt ? learnt.boxes.length : 0;
  return (
    8 * (distribution?.rows?.length ?? 0) +
    50 * (distribution?.moves?.length ?? 0) +
    12 * ((distribution?.points.length ?? 0) + cells) +
    boxes * (150 + 16 * x.length)
  );
}

/** Solves several models on one support, taking turns so that their bounds close in together. */
export function* trace(
  { scenario, models, method, onGrid, ownMoves }: TraceInput,
  solveLp: LpSolver,
  mostBytes = 200e6,
): Generator<TraceEvent, void> {
  const built = buildProblem(scenario, onGrid);
  const problem = ownMoves ? { ...built, ownMoves, maxIterations: ownMoves.length + 1 } : built;
  yield { instance: instanceOf(problem, models) };
  let bytes = 0;
  const whyStop = (): string | false =>
    bytes > mostBytes &&
    `The record for playback has reached its limit of ${mostBytes / 1e6} MB. Use the accelerated method, fewer rows or grid points, or the command line.`;
  const running = new Map(models.map((model) => [model, run(problem, model, method, solveLp, whyStop)]));
  // A tiny run would spend a quarter of its time on tests that only a playback shows, so it tests just its answer.
  const testsAsItGoes = !isTiny(scenario);
  const best = new Map<Model, Tried & { upper: number }>();
  for (let place = 0; running.size > 0; place++) {
    for (const [model, steps] of running) {
      const next = steps.next();
      if (next.done) {
        running.delete(model);
        const answer = best.get(model);
        if (answer && !testsAsItGoes) yield* stepTests({ scenario, tried: [answer] });
        yield { model, end: next.value };
        continue;
      }
      const step = next.value;
      bytes += bytesOf(step);
      if (step.upper !== null && step.upper < (best.get(model)?.upper ?? Infinity)) {
        const tried = { model, place, order: step.x, upper: step.upper };
        best.set(model, tried);
        if (testsAsItGoes) yield* stepTests({ scenario, tried: [tried] });
      }
      yield { model, step };
    }
  }
}
