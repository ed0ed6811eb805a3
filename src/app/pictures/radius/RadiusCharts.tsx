import type { ReactNode } from 'react';
import type { CurvePlan } from '../../../core/experiments/curve.ts';
import type { FrontierPlan } from '../../../core/experiments/frontier.ts';
import type { Holdout } from '../../../core/experiments/holdout.ts';
import { Chart } from '../../charts/Chart.tsx';
import { Announce } from '../../kit/Announce.tsx';
import type { BatchProps } from '../props.ts';
import { PickChart } from '../sweep/PickChart.tsx';
import { curveChart } from './curve-chart.ts';
import { frontierChart } from './frontier-chart.ts';

export function CurveChart({
  plan,
  results,
  stale = false,
  onRadius,
}: BatchProps<CurvePlan, Holdout> & { onRadius?(radius: number): void }): ReactNode {
  const spec = curveChart(plan, results);
  if (!onRadius) return <Chart spec={spec} stale={stale} />;
  return (
    <PickChart
      spec={spec}
      stale={stale}
      xs={plan.radii}
      label="Radius to set"
      onPick={([radius]) => onRadius(radius)}
    >
      <span className="meaning">Click to set</span>
      <Announce text={spec.notice} />
    </PickChart>
  );
}

export const FrontierChart = ({ plan, results, stale }: BatchProps<FrontierPlan, Holdout>): ReactNode => (
  <Chart spec={frontierChart(plan, results)} stale={stale} />
);
