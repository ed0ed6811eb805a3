import type { ReactNode } from 'react';
import type { Holdout } from '../../../core/experiments/holdout.ts';
import type { PromisePlan } from '../../../core/experiments/promises.ts';
import { Chart } from '../../charts/Chart.tsx';
import { Announce } from '../../kit/Announce.tsx';
import type { BatchProps, HoldoutProps } from '../props.ts';
import { distributionChart, keptChart, promiseChart, singleChart, tailChart } from './compare-charts.ts';

export function PromiseChart({ holdout }: HoldoutProps): ReactNode {
  const spec = promiseChart(holdout);
  return (
    <Chart spec={spec}>
      <Announce text={spec.notice} />
    </Chart>
  );
}

export const TailChart = ({ holdout }: HoldoutProps): ReactNode => <Chart spec={tailChart(holdout)} />;

export const DistributionChart = ({ holdout }: HoldoutProps): ReactNode => (
  <Chart spec={distributionChart(holdout)} />
);

/** For one product only. */
export const EveryOrderChart = ({ holdout }: HoldoutProps): ReactNode =>
  holdout.single && <Chart spec={singleChart(holdout, holdout.single)} />;

export const KeptChart = ({ plan, results, stale }: BatchProps<PromisePlan, Holdout>): ReactNode => (
  <Chart spec={keptChart(plan, results)} stale={stale} />
);
