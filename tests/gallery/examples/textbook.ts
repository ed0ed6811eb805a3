import { hindsightChart, historyChart } from '../../../src/app/pictures/demand/history.ts';
import { momentsOf } from '../../../src/app/pictures/playback/moment.ts';
import { FillRateChart } from '../../../src/app/pictures/service/FillRateChart.tsx';
import { fractileChart, lawChart, profitChart } from '../../../src/app/pictures/textbook/textbook-charts.ts';
import { runJob } from '../../unit/support/jobs.ts';
import { drawnBy } from '../drawn-by.ts';
import { examplesOf, propsOf } from '../runs.ts';

const RUNS = { one: ['end'], 'one-pair': ['end', 'midway'], 'three-days': ['end'] };

const textbook =
  (title, chart) =>
  async ({ trace, position }) => {
    const { products, demand } = trace.scenario;
    const { answers, single } = (await runJob('classroom', { products, demand })).result;
    return { title, ...chart(answers[0], single, momentsOf(trace, position)) };
  };

export const EXAMPLES = {
  ...examplesOf('history', { one: ['end'], 'three-days': ['end'] }, historyChart),
  'hindsight-one-saa': async () => hindsightChart(await propsOf('one-any', { model: 'saa' })),
  ...examplesOf('profit', RUNS, textbook('What each order earns, if the law is right', profitChart)),
  ...examplesOf('law', RUNS, textbook('Demand, and the orders', lawChart)),
  ...examplesOf('fractile', { one: ['end'] }, textbook('Demand, and the best order', fractileChart)),
  ...examplesOf(
    'fill-rate',
    { one: ['end', 'midway'], twelve: ['end'], 'three-days': ['end'] },
    (props) => drawnBy(FillRateChart, props).spec,
  ),
};
