import type { ReactNode } from 'react';
import { Chart } from '../charts/Chart.tsx';
import { ordersChart, valuesChart } from './comparison.ts';
import type { TraceProps } from './props.ts';

export function ValuesChart({ trace, position }: TraceProps): ReactNode {
  return <Chart spec={valuesChart(trace, position)} />;
}

export function OrdersChart({ trace, position }: TraceProps): ReactNode {
  return <Chart spec={ordersChart(trace, position)} />;
}
