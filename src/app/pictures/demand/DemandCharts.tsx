import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import type { RunProps } from '../props.ts';
import { hindsightChart, historyChart } from './history.ts';

export const HistoryChart = (props: RunProps): ReactNode => <Chart spec={historyChart(props)} />;

export const HindsightChart = (props: RunProps): ReactNode => <Chart spec={hindsightChart(props)} />;
