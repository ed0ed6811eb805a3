import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { filmOf } from '../playback/moment.ts';
import type { TraceProps } from '../props.ts';
import { ordersChart, valuesChart } from './comparison.ts';

export function ValuesChart({ trace, position, ghost }: TraceProps): ReactNode {
  return (
    <Chart spec={valuesChart(trace, position, ghost)} film={filmOf(trace, (at) => valuesChart(trace, at))} />
  );
}

export function OrdersChart({ trace, position, ghost }: TraceProps): ReactNode {
  return (
    <Chart spec={ordersChart(trace, position, ghost)} film={filmOf(trace, (at) => ordersChart(trace, at))} />
  );
}
