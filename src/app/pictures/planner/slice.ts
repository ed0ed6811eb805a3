import { type Cut, heightOf } from '../../../core/algorithm/convex/cuts.ts';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import type { Landscape, LandscapeInput } from '../../../core/experiments/landscape.ts';
import { linspace } from '../../../core/numerics/dense.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { momentOf, plannersStep } from '../playback/moment.ts';
import { algorithmUnitsOf } from '../units.ts';

/** The cost along one product's order, through the present order, so that the cut made there touches it. */
export interface Slice {
  trace: Trace;
  run: Run;
  product: number;
  anchor: number[];
  /** The position that it was cut for. With one product, one slice serves every position. */
  position?: number | null;
  request: LandscapeInput;
}

const SLICE_POINTS = 49;

export function sliceOf(trace: Trace, run: Run, product: number, position?: number | null): Slice | null {
  const moment = momentOf(run, position ?? null);
  const { answered } = moment;
  const anchor = run.end?.best && plannersStep(moment)?.x;
  if (!anchor) return null;
  const { lower, upper } = trace.instance.region;
  // With one product the moves are the corners of the planner's picture, which even steps would miss.
  const moves = anchor.length === 1 ? run.steps.slice(0, SLICE_POINTS).map(({ x }) => x[0]) : [];
  const amounts = [
    ...new Set([...linspace(lower[product], upper[product], SLICE_POINTS), anchor[product], ...moves]),
  ].sort((a, b) => a - b);
  const pool =
    trace.method === 'linearized' ? [] : answered.flatMap(({ distribution }) => distribution ?? []);
  return {
    trace,
    run,
    product,
    anchor,
    position,
    request: {
      scenario: trace.scenario,
      model: run.model,
      orders: amounts.map((amount) => anchor.with(product, amount)),
      pool,
    },
  };
}

/** What each answer lets the planner know along the slice: a tangent in Table 2, a whole curve in Table 1. */
export function cutsAlong({ trace, run, request }: Slice, landscape: Landscape | null): number[][] {
  const units = algorithmUnitsOf(trace);
  if (trace.method !== 'linearized') return landscape?.pooled.map((curve) => curve.map(units.cost)) ?? [];
  const rho = trace.instance.tame ? attitudeOf(trace.scenario).rho : null;
  // A cut is straight in E U, and so slightly bent in money.
  function height(cut: Cut, x: number[]): number {
    if (rho === null) return heightOf(cut, x);
    const growth = (heightOf(cut, x) - cut.value) / rho;
    return units.rho === null
      ? cut.value + rho * Math.log1p(Math.max(growth, -1 + 1e-9))
      : units.cost(cut.value) * (1 + growth);
  }
  return run.steps.flatMap(({ learnt: cut }) =>
    cut && 'slope' in cut ? [request.orders.map((x) => height(cut, x))] : [],
  );
}
