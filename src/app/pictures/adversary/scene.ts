import type { CertifiedWorstCase } from '../../../core/ambiguity/set.ts';
import type { Distribution } from '../../../core/distribution.ts';
import type { Trace } from '../../../core/experiments/assemble.ts';
import type { Stage } from '../../../core/experiments/trace.ts';
import { type ModelStyle, styleOf } from '../models.ts';
import { momentsOf } from '../playback/moment.ts';

/** An order, and the adversary's answer if it has come. */
export interface Exchange {
  style: ModelStyle;
  order: number[];
  /** Whether the user chose the order. */
  own?: boolean;
  distribution: Distribution | null;
  envelope?: CertifiedWorstCase['envelope'];
}

/** What the adversary's pictures show. */
export interface Scene {
  trace: Trace;
  /** μ(x), the centre of the ellipse. */
  centre: number[];
  /** The points that H2 admits, if H2 is shown. */
  admitted: number[] | null;
  exchanges: Exchange[];
  /** Replaces the notice while there is no worst case to describe. */
  pending: string;
}

/** μ(x) */
export const centreFor = ({ stage, scenario }: Trace, order: number[]): number[] =>
  stage.mean.map((mu, i) => mu + scenario.stockEffect * (order[i] - mu));

export const EXCLUDED =
  'No distribution fits the ellipse at this order: its set is empty, so it is excluded.';

export function sceneOf(trace: Trace, position: number | null): Scene {
  const moments = momentsOf(trace, position);
  const exchanges = moments.flatMap(({ run, present, waiting }): Exchange[] =>
    present
      ? [
          {
            style: styleOf(run.model),
            order: present.x,
            distribution: waiting ? null : present.distribution,
            envelope: waiting ? undefined : present.envelope,
          },
        ]
      : [],
  );
  return {
    trace,
    centre: centreFor(trace, exchanges[0]?.order ?? trace.stage.mean),
    admitted: trace.models.includes('h2') && !trace.stage.grid ? trace.stage.admitted : null,
    exchanges,
    pending: moments.some(({ waiting }) => waiting)
      ? 'The planner has moved; step on to see the adversary’s answer.'
      : exchanges.length > 0
        ? EXCLUDED
        : 'There is no worst case to show.',
  };
}

/** The likeliest points of a distribution, as [point, probability]. Thousands of specks would hide the picture. */
export function visibleMass(
  { points, weights }: Distribution,
  least: number,
  most: number,
): [number, number][] {
  const kept: [number, number][] = [];
  points.forEach((point, i) => weights[i] >= least && kept.push([point, weights[i]]));
  return kept.sort((a, b) => b[1] - a[1]).slice(0, most);
}

/** One product's demand at the given points. */
export function demandAt({ support, mean }: Stage, product: number, points: number[]): Float64Array {
  return new Float64Array(points.length).map((_, e) => support[points[e] * mean.length + product]);
}

type Column = Record<'all' | 'rows' | 'core', Float64Array>;
const columns = new WeakMap<Stage, Column[]>();

/** One product's demand at every point. Kept per stage, so that a cloud is not painted again at every step. */
export function demandOf(stage: Stage, product: number): Column {
  const known = columns.get(stage) ?? [];
  columns.set(stage, known);
  if (!known[product]) {
    const all = new Float64Array(stage.size).map((_, j) => stage.support[j * stage.mean.length + product]);
    known[product] = { all, rows: all.subarray(0, stage.dataRows), core: all.subarray(stage.dataRows) };
  }
  return known[product];
}

/** Whether γ₁ and γ₂ mean anything to the models shown. */
export const usesGammas = ({ models }: Trace): boolean => models.includes('h1') || models.includes('h2');
