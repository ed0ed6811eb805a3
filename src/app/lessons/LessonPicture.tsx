import type { ReactNode } from 'react';
import type { Trace } from '../../core/experiments/assemble.ts';
import { Chart } from '../charts/Chart.tsx';
import { PatchworkChart } from '../dependent/GridCharts.tsx';
import { AdversaryChart } from '../pictures/AdversaryChart.tsx';
import { gapChart } from '../pictures/bounds.ts';
import { BoundsChart } from '../pictures/BoundsChart.tsx';
import { OrdersChart, ValuesChart } from '../pictures/ComparisonCharts.tsx';
import { PlannerChart } from '../pictures/PlannerChart.tsx';
import type { RunProps } from '../pictures/props.ts';
import { sceneOf } from '../pictures/scene.ts';
import { hindsightChart, historyChart } from './history.ts';
import type { Picture } from './step.ts';

const CHARTS: Record<Picture['chart'], (props: RunProps) => ReactNode> = {
  // Playback's own prompt, to step on, does not apply here.
  adversary: ({ trace, position }) => (
    <AdversaryChart
      scene={{
        ...sceneOf(trace, position),
        pending: 'The order shown is mean demand; nothing has been optimised yet.',
      }}
    />
  ),
  gap: ({ trace, position }) => <Chart spec={gapChart(trace, position)} />,
  history: (props) => <Chart spec={historyChart(props)} />,
  hindsight: (props) => <Chart spec={hindsightChart(props)} />,
  bounds: BoundsChart,
  planner: PlannerChart,
  values: ValuesChart,
  orders: OrdersChart,
  patchwork: PatchworkChart,
};

export function LessonPicture({ picture, trace }: { picture: Picture; trace: Trace }): ReactNode {
  const Drawn = CHARTS[picture.chart];
  return <Drawn trace={trace} run={trace.runs[0]} position={picture.position ?? null} />;
}
