import type { ReactNode } from 'react';
import type { Run, Trace } from '../../core/experiments/assemble.ts';
import type { CurvePlan } from '../../core/experiments/curve.ts';
import type { FigureData, FigurePlan } from '../../core/experiments/figures.ts';
import type { FrontierPlan } from '../../core/experiments/frontier.ts';
import type { Holdout } from '../../core/experiments/holdout.ts';
import type { MapPlan } from '../../core/experiments/map.ts';
import type { KeyOf, Plan, Results } from '../../core/experiments/plan.ts';
import type { PromisePlan } from '../../core/experiments/promises.ts';
import type { Summary } from '../../core/experiments/summary.ts';
import type { SweepPlan } from '../../core/experiments/sweep.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import type { Parameter } from '../controls/parameters.ts';
import type { Scene } from './adversary/scene.ts';
import type { Drag } from './drag.ts';
import type { Measure } from './sweep/measures.ts';

/** What a picture is given, by its subject. */

export interface TraceProps {
  trace: Trace;
  position: number | null;
  /** A pinned run, drawn faintly behind. */
  ghost?: Trace;
}

/** For a picture that follows one of the trace's runs. */
export interface RunProps extends TraceProps {
  run: Run;
}

/** For a picture in which the user can hold the order. */
export interface HeldProps extends RunProps {
  drag?: Drag;
  /** The adversary's answer to it, and a verdict on it. */
  scene?: Scene;
  notice?: string;
}

export interface HoldoutProps {
  holdout: Holdout;
}

/** Many solves, of which some may not be in yet. */
export interface BatchProps<Planned extends Plan<object, unknown>, Result> {
  plan: Planned;
  results: Results<KeyOf<Planned>, Result>;
  /** Whether the plan is for earlier settings. */
  stale?: boolean;
}

export interface SweepProps<Planned extends Plan<object, unknown>> extends BatchProps<Planned, Summary> {
  profit: boolean;
  measure?: Measure;
  /** Called with the scenario behind a point that is clicked. */
  onPick(scenario: FullScenario): void;
  children?: ReactNode;
}

export interface FigureProps {
  plan: FigurePlan;
  data: FigureData;
  published: boolean;
  /** Whether some points are still to come. */
  partial?: boolean;
}

/** All that a picture may require, since a lesson gives it no more. A view may give it optional props besides. */
export interface PropsBySubject {
  run: RunProps;
  grid: RunProps;
  holdout: HoldoutProps;
  promises: BatchProps<PromisePlan, Holdout>;
  curve: BatchProps<CurvePlan, Holdout>;
  frontier: BatchProps<FrontierPlan, Holdout>;
  sweep: SweepProps<SweepPlan<Parameter>>;
  map: SweepProps<MapPlan<Parameter>>;
  paper: FigureProps;
}
