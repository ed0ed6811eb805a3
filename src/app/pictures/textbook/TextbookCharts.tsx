import type { ReactNode } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { Placeholder } from '../../charts/Placeholder.tsx';
import { useClassroom } from '../../jobs/useClassroom.ts';
import { momentsOf } from '../playback/moment.ts';
import type { TraceProps } from '../props.ts';
import { fractileChart, lawChart, profitChart } from './textbook-charts.ts';

function drawn(title: string, chart: typeof profitChart): (props: TraceProps) => ReactNode {
  return function TextbookChart({ trace, position }) {
    const { answers, single } = useClassroom(trace.scenario) ?? {};
    if (answers && single)
      return (
        <Chart spec={{ title, frame: position, ...chart(answers[0], single, momentsOf(trace, position)) }} />
      );
    return <Placeholder title={title}>{answers && 'This picture is for one product.'}</Placeholder>;
  };
}

export const ProfitChart = drawn('What each order earns, if the law is right', profitChart);
export const LawChart = drawn('Demand, and the orders', lawChart);
export const FractileChart = drawn('Demand, and the best order', fractileChart);
