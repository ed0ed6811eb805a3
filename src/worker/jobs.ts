import { bootstrap } from '../core/experiments/bootstrap.ts';
import { classroom } from '../core/experiments/classroom.ts';
import { defaultLimits } from '../core/experiments/default-limits.ts';
import { dependence } from '../core/experiments/dependence.ts';
import { fold } from '../core/experiments/fold.ts';
import { holdout } from '../core/experiments/holdout.ts';
import { landscape, probe } from '../core/experiments/landscape.ts';
import { program } from '../core/experiments/program.ts';
import { settlement } from '../core/experiments/settlement.ts';
import { shapes } from '../core/experiments/shapes.ts';
import { stepTests } from '../core/experiments/step-tests.ts';
import { summary } from '../core/experiments/summary.ts';
import { trace } from '../core/experiments/trace.ts';
import { traces } from '../core/experiments/traces.ts';

/** Every job is a generator. What it yields is streamed to the page, and each yield is a chance to cancel it. */
export const JOBS = {
  trace,
  traces,
  settlement,
  stepTests,
  landscape,
  probe,
  summary,
  dependence,
  holdout,
  fold,
  shapes,
  bootstrap,
  classroom,
  defaultLimits,
  program,
};
