import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Dependence, DependenceInput } from '../../../core/experiments/dependence.ts';
import type { Holdout } from '../../../core/experiments/holdout.ts';
import type { PromisePlan } from '../../../core/experiments/promises.ts';
import type { TraceInput } from '../../../core/experiments/trace.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';

/** A live chart of a run. */
export interface Shot extends TraceInput {
  chart:
    'history' | 'hindsight' | 'adversary' | 'bounds' | 'gap' | 'planner' | 'values' | 'orders' | 'patchwork';
  /** The playback position; the end of the run if absent. */
  position?: number;
}

/** What the solver found for a step. */
export interface Facts {
  before: Trace;
  after: Trace;
  trials: (Holdout | undefined)[];
  dependence?: Dependence;
}

export interface Step {
  /** Sets the scene, from the run behind the first picture. */
  text(before: Trace): string;
  before: Shot;
  question: string;
  options: string[];
  /** The option that the lesson teaches. A test checks that `reveal` arrives at it. */
  claim: number;
  /** Shown once the student has predicted. */
  after: Shot;
  /** Out-of-sample trials, whose chart then replaces `after`. */
  trials?: PromisePlan;
  /** Asks for the price of ignoring the stock effect in `after`. */
  dependence?: true;
  /** The option that the facts bear out, and the explanation. */
  reveal(facts: Facts): [number, string];
}

export function changed(setup: TraceInput, change: Partial<FullScenario>): TraceInput {
  return { ...setup, scenario: { ...setup.scenario, ...change } };
}

/** A finished run's answer; NaN if it has none. */
export function answerOf(
  { runs }: Trace,
  index = 0,
): Run & { order: number[]; profit: number; gap: number; points: number } {
  const { best, lower = NaN } = runs[index].end ?? {};
  const loss = best?.upper ?? NaN;
  return {
    ...runs[index],
    order: best?.x ?? [],
    profit: -loss,
    gap: loss - lower,
    points: best?.distribution.points.length ?? 0,
  };
}

/** 0, 1 or 2 as `value` is below, about equal to or above `reference`. */
export const trend = (value: number, reference: number, slack = 0.005 * Math.abs(reference)): number =>
  value < reference - slack ? 0 : value > reference + slack ? 2 : 1;

export function dependenceRequest(step: Step, after: Trace | null): DependenceInput | null {
  const best = step.dependence && after?.runs[0].end?.best;
  return best
    ? { scenario: step.after.scenario, model: step.after.models[0], order: best.x, loss: best.upper }
    : null;
}
