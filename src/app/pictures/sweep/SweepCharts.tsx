import type { ReactNode } from 'react';
import type { MapPlan, SweepPlan } from '../../../core/experiments/sweep.ts';
import type { Point } from '../../charts/spec.ts';
import type { Parameter } from '../../controls/parameters.ts';
import { Announce } from '../../kit/Announce.tsx';
import type { SweepProps } from '../props.ts';
import { useProductChoice } from '../useProductChoice.tsx';
import { mapChart } from './map-chart.ts';
import { PickChart } from './PickChart.tsx';
import { sweepOrders, sweepValues } from './sweep-charts.ts';

type Props = SweepProps<SweepPlan<Parameter>>;

const alongSweep = ({ plan, stale = false, onPick }: Props) => ({
  stale,
  xs: plan.values,
  onPick: ([value]: Point) => onPick(plan.parameter.set(plan.scenario, value)),
});

export function SweepValuesChart(props: Props): ReactNode {
  const spec = sweepValues(props.plan, props.results, props.profit);
  return (
    <PickChart spec={spec} {...alongSweep(props)}>
      <Announce text={`${spec.title}. ${spec.notice}`} />
    </PickChart>
  );
}

export function SweepOrdersChart(props: Props): ReactNode {
  const [product, productChoice] = useProductChoice(props.plan.scenario.products);
  return (
    <PickChart spec={sweepOrders(props.plan, props.results, product)} {...alongSweep(props)}>
      {productChoice}
    </PickChart>
  );
}

export function GammaMapChart({
  plan,
  results,
  stale = false,
  profit,
  onPick,
  children,
}: SweepProps<MapPlan>): ReactNode {
  return (
    <PickChart
      spec={mapChart(plan, results, profit)}
      stale={stale}
      xs={plan.gamma1}
      ys={plan.gamma2}
      onPick={([gamma1, gamma2]) => onPick({ ...plan.scenario, gamma1, gamma2 })}
    >
      {children}
    </PickChart>
  );
}
