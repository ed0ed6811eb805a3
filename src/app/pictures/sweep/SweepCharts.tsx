import type { ReactNode } from 'react';
import { type MapPlan, scenarioAt } from '../../../core/experiments/map.ts';
import type { SweepPlan } from '../../../core/experiments/sweep.ts';
import type { Parameter } from '../../controls/parameters.ts';
import { Announce } from '../../kit/Announce.tsx';
import type { SweepProps } from '../props.ts';
import { useProductChoice } from '../useProductChoice.tsx';
import { mapChart } from './map-chart.ts';
import { MEASURES } from './measures.ts';
import { PickChart } from './PickChart.tsx';
import { sweepChart } from './sweep-charts.ts';

export function SweepChart({
  plan,
  results,
  stale = false,
  profit,
  measure = 'promise',
  onPick,
  children,
}: SweepProps<SweepPlan<Parameter>>): ReactNode {
  const [product, productChoice] = useProductChoice(plan.scenario.products);
  const spec = sweepChart(plan, results, { measure, product, profit });
  return (
    <PickChart
      spec={spec}
      stale={stale}
      xs={plan.values}
      onPick={([value]) => onPick(plan.parameter.set(plan.scenario, value))}
    >
      {MEASURES[measure].ofProduct && productChoice}
      {children}
      <Announce text={`${spec.title}. ${spec.notice}`} />
    </PickChart>
  );
}

export const SweepOrdersChart = (props: SweepProps<SweepPlan<Parameter>>): ReactNode => (
  <SweepChart {...props} measure="order" />
);

export function MapChart({
  plan,
  results,
  stale = false,
  profit,
  measure = 'promise',
  onPick,
  children,
}: SweepProps<MapPlan<Parameter>>): ReactNode {
  const [product, productChoice] = useProductChoice(plan.scenario.products);
  const xs = plan.across.places;
  const ys = plan.up.places;
  return (
    <PickChart
      spec={mapChart(plan, results, { measure, product, profit })}
      {...{ stale, xs, ys }}
      onPick={([x, y]) => onPick(scenarioAt(plan, xs.indexOf(x), ys.indexOf(y)))}
    >
      {MEASURES[measure].ofProduct && productChoice}
      {children}
    </PickChart>
  );
}
