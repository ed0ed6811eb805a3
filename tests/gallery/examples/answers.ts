import { ordersChart, valuesChart } from '../../../src/app/pictures/answers/comparison.ts';
import { examplesOf, propsOf } from '../runs.ts';

const RUNS = {
  one: ['end'],
  two: ['end'],
  'two-pair': ['midway', 'utility'],
  twelve: ['end'],
  'two-grid': ['end'],
};

const pinned =
  (chart) =>
  async ({ trace }) =>
    chart(trace, null, (await propsOf('two-pinned')).trace);

export const EXAMPLES = {
  ...examplesOf('values', RUNS, ({ trace, position }) => valuesChart(trace, position)),
  ...examplesOf('values-pinned', { 'two-pair': ['end'] }, pinned(valuesChart)),
  ...examplesOf('orders', RUNS, ({ trace, position }) => ordersChart(trace, position)),
  ...examplesOf('orders-pinned', { 'two-pair': ['end'] }, pinned(ordersChart)),
};
