import { type ReactNode, useMemo } from 'react';
import type { Trace } from '../../../../core/experiments/assemble.ts';
import { clamp } from '../../../../core/numerics/dense.ts';
import { tightAxis } from '../../../charts/axes.ts';
import { Chart } from '../../../charts/Chart.tsx';
import type { ChartSpec, Handle, Series } from '../../../charts/spec.ts';
import { useLandscape } from '../../../jobs/useLandscape.ts';
import { adversaryLine } from '../../../pictures/adversary/adversary-line.ts';
import { sceneOf } from '../../../pictures/adversary/scene.ts';
import { boundsChart } from '../../../pictures/algorithm/bounds.ts';
import { onlyOrder } from '../../../pictures/drag.ts';
import { plannerChart } from '../../../pictures/planner/planner.ts';
import { cutsAlong, sliceOf } from '../../../pictures/planner/slice.ts';
import { firstCutSeries } from './first-cut.ts';
import { COST_AXIS, PROFIT_REACH, SOUP } from './stall.ts';
import type { OrderProps } from './Turn.tsx';

/** Solve's own pictures, with fewer marks and with the walk's words. */

interface Props extends Partial<Pick<ChartSpec, 'title' | 'notice'>> {
  trace: Trace;
  position: number | null;
  /** Given if a press in the picture moves the student's order. */
  held?: OrderProps;
}

function handlesOf(held?: OrderProps): Handle[] {
  const onMove = (to: number[] | null): void =>
    void (to && held?.onOrder(clamp(Math.round(to[0]), 0, SOUP.maxOrder)));
  return onlyOrder(held && { order: [held.order], own: false, steps: [1], onMove }, 0);
}

/** The picture's own words stand where the walk has none. */
function Reworded({
  spec,
  title = spec.title,
  notice = spec.notice,
  held,
}: Props & { spec: ChartSpec }): ReactNode {
  return <Chart spec={{ ...spec, title, notice }} handles={handlesOf(held)} />;
}

interface DayProps extends Props {
  /** Which of the trace's runs to show. */
  run?: number;
  /** Shows the past days alone. */
  withoutOrder?: boolean;
  /** Which of the adversary's limits the step is about. */
  limits?: 'none' | 'mean' | 'both';
}

/** In a step that is not about the limits, there is no band, no mean to hold against it, and no model's name. */
const withoutLimits = (series: Series[]): Series[] =>
  series
    .filter(({ kind, tag }) => kind !== 'areas' && !(kind === 'dots' && tag))
    .map((one) => ({ ...one, label: one.label.replace(/^H1 worst case/, 'The adversary’s choice') }));

export function DayPicture(props: DayProps): ReactNode {
  const { trace, position, run = 0, withoutOrder, limits = 'none' } = props;
  const scene = sceneOf(trace, trace.runs[run], position);
  // The dual quadratic is no part of this story.
  const exchange = scene.exchange && {
    ...scene.exchange,
    envelope: undefined,
    own: trace.ownMoves !== undefined,
  };
  const spec = adversaryLine(
    { ...scene, exchange: withoutOrder ? undefined : exchange },
    limits === 'both',
    PROFIT_REACH,
  );
  if (limits !== 'none') return <Reworded {...props} spec={spec} />;
  const notice = scene.exchange?.distribution
    ? `This is its answer to an order of ${scene.exchange.amounts[0]} litres.`
    : spec.notice;
  return (
    <Reworded
      {...props}
      spec={{ ...spec, title: 'The adversary', notice, series: withoutLimits(spec.series) }}
    />
  );
}

interface PlannerProps extends Props {
  showsBowl?: boolean;
  /** The order that has been proved nearly best. */
  proved?: number;
  /** There is only one try, whose cut is being explained. */
  isFirstLook?: boolean;
}

export function PlannerPicture(props: PlannerProps): ReactNode {
  const { trace, position, held, showsBowl, proved, isFirstLook } = props;
  const slice = useMemo(() => sliceOf(trace, trace.runs[0], 0), [trace]);
  const { shown } = useLandscape(showsBowl ? slice : null, true);
  if (!slice) return null;
  const landscape = showsBowl && shown?.subject === slice ? shown.landscape : null;
  const own = held && { order: held.order, label: 'Your order' };
  const marked = proved === undefined ? own : { order: proved, label: 'Nearly best' };
  const spec = plannerChart(slice, landscape, cutsAlong(slice, landscape), position, {
    y: COST_AXIS,
    marked,
  });
  return (
    <Reworded
      title="The planner"
      {...props}
      spec={isFirstLook ? { ...spec, series: firstCutSeries(trace, spec.series) } : spec}
    />
  );
}

const USUAL_TRIES = 8;

export function BoundsPicture(props: Props): ReactNode {
  const { trace, position } = props;
  const last = Math.max(USUAL_TRIES, Math.floor((position ?? 0) / 2) + 1);
  const x = tightAxis('Try k', [1, last], 0.04, true);
  return <Reworded {...props} spec={boundsChart(trace, position, { x, y: COST_AXIS })} />;
}
