import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import type { TraceProps } from '../props.ts';
import { ordersChart, valuesChart } from './comparison.ts';

export function ValuesChart({ trace, position, ghost }: TraceProps): ReactNode {
  return <Chart spec={valuesChart(trace, position, ghost)} />;
}

export function OrdersChart({ trace, position, ghost }: TraceProps): ReactNode {
  return <Chart spec={ordersChart(trace, position, ghost)} />;
}
