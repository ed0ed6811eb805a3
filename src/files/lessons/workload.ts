import type { TraceInput } from '../../core/experiments/trace.ts';
import { formatCount } from '../../core/format.ts';
import { DEFAULTS, rowCount } from '../../core/newsvendor/scenario.ts';
import { sum } from '../../core/numerics/dense.ts';
import { infoOf, type Model, MODELS } from '../../core/models.ts';
import { namesIn } from './expression.ts';
import {
  type Expression,
  type Lesson,
  LESSON_LIMITS,
  type LessonStep,
  mistake,
  type Placed,
} from './lesson.ts';
import { type Subject, subjectOf } from '../pictures.ts';
import { setupsOf } from './setups.ts';
import { hashText, type Variant } from './variants.ts';

/** A lesson comes from a stranger, so what it asks for is estimated, and refused if it is too much, before any solving. */

export const KEPT_SAMPLES = 40;
export const CURVE_SAMPLES = 20;
const CURVE_SOLVES = 12 * CURVE_SAMPLES;
/** Even the smallest solve costs about as much as this many days of one product. */
const SMALLEST_SOLVE = 1500;
/** Solves behind each kind of picture, for each model. */
const SOLVES: Record<Subject, number> = {
  run: 2,
  grid: 3,
  holdout: 1,
  promises: 3 * KEPT_SAMPLES,
  curve: CURVE_SOLVES,
  frontier: 11,
  sweep: 21,
  map: 200,
  paper: 0,
};
const PAPER_FIGURES = 700_000;

function workOf({ scenario, method, onGrid }: TraceInput, model: Model, line: number): number {
  const n = scenario.products.length;
  const days = rowCount(scenario) + scenario.corePoints;
  const orders = onGrid ? (scenario.gridPoints ?? 0) ** n : 0;
  const searched = scenario.gridPoints === null && scenario.stockEffect !== 0;
  const { days: mostDays, gridOrders } = LESSON_LIMITS;
  if (days > mostDays)
    mistake(line, `a lesson’s scenario may have at most ${formatCount(mostDays)} days and core points.`);
  if (orders > gridOrders)
    mistake(line, `a lesson’s grid may have at most ${formatCount(gridOrders)} orders; lower gridPoints.`);
  if (scenario.tolerance < 1e-7 || scenario.maxIterations > DEFAULTS.maxIterations)
    mistake(
      line,
      `a lesson needs a tolerance of at least 1e-7, and at most ${formatCount(DEFAULTS.maxIterations)} iterations.`,
    );
  const { work, anyDemand } = infoOf(model);
  const size = work?.(days, n) ?? days * n;
  const factors = [
    method === 'linearized' ? n : 1,
    scenario.wholeUnits ? n * (method === 'linearized' ? n : 1) : 1,
    typeof scenario.cvar === 'number' ? 3 : 1,
    Math.max(1, orders / 10),
    scenario.support === 'any' && anyDemand ? anyDemand.workFactor(n) : 1,
    searched ? 8 ** (2 * n - 1) : 1,
  ];
  return factors.reduce((product, factor) => product * factor, SMALLEST_SOLVE + size);
}

export function expressionsOf({
  title,
  before,
  after,
  ask = [],
  check,
  task,
}: LessonStep): Placed<Expression>[] {
  const templates = [title, before, after, ask, ...(task?.kind === 'choice' ? task.choices : [])];
  return [
    ...templates.flat().filter((part) => typeof part !== 'string'),
    ...(check ? [check] : []),
    ...(task?.kind === 'number' ? [task.answer] : []),
  ];
}

/** Returns the estimate, or throws a `LessonError` at the step that passes the limit. */
export function checkWorkload(lesson: Lesson, variant: Variant): number {
  const jobs = new Map<string, number>();
  for (const step of lesson.steps) {
    const { before, after } = setupsOf(lesson, step, variant);
    const keys = new Map(
      [before, after].map((setup) => [
        setup,
        hashText(JSON.stringify([setup.scenario, setup.method, setup.onGrid])),
      ]),
    );
    const count = (setup: TraceInput, model: Model, kind: string, solves: number): void =>
      void jobs.set(`${keys.get(setup)} ${model} ${kind}`, solves * workOf(setup, model, step.line));
    count(before, 'saa', 'run', 0);
    for (const path of expressionsOf(step).flatMap(({ value }) => namesIn(value))) {
      const [setup, [root, fact]] = path[0] === 'then' ? [after, path.slice(1)] : [before, path];
      const model = root === 'sample' ? setup.models[0] : MODELS.find((name) => name === root);
      if (model && fact === 'curve') count(setup, model, fact, CURVE_SOLVES);
      else if (model)
        count(setup, model, fact === 'kept' ? fact : 'run', fact === 'kept' ? KEPT_SAMPLES : SOLVES.run);
    }
    if (step.task?.kind === 'order') count(before, step.task.model, 'run', SOLVES.run);
    for (const [setup, names] of [
      [before, step.show],
      [after, step.reveal],
    ] as const) {
      for (const subject of names.map(subjectOf)) {
        if (subject === 'paper')
          jobs.set(`${keys.get(setup)} paper`, PAPER_FIGURES * Math.max(1, rowCount(setup.scenario) / 200));
        for (const model of subject === 'map' ? setup.models.slice(0, 1) : setup.models)
          count(setup, model, subject, SOLVES[subject]);
      }
    }
    if (sum([...jobs.values()]) > LESSON_LIMITS.work)
      mistake(
        step.line,
        'by this step the lesson asks for too much solving. Use fewer days, products, models or pictures, or split the lesson.',
      );
  }
  return sum([...jobs.values()]);
}
