import { boundsChart, gapChart } from '../../../src/app/pictures/algorithm/bounds.ts';
import { examplesOf, propsOf } from '../runs.ts';

export const EXAMPLES = {
  ...examplesOf(
    'bounds',
    {
      one: ['end'],
      'two-pair': ['end', 'waiting', 'midway', 'utility'],
      twelve: ['end', 'utility'],
      'two-cvar': ['utility'],
      'two-grid': ['end'],
    },
    ({ trace, position }) => boundsChart(trace, position),
  ),
  ...examplesOf('bounds-whole', { twelve: ['end'] }, ({ trace }) =>
    boundsChart(trace, null, undefined, true),
  ),
  ...examplesOf('bounds-pinned', { 'two-pair': ['end'] }, async ({ trace }) =>
    boundsChart(trace, null, (await propsOf('two-pinned')).trace),
  ),
  ...examplesOf(
    'gap',
    { two: ['end'], 'two-pair': ['midway'], twelve: ['end', 'utility'] },
    ({ trace, position }) => gapChart(trace, position),
  ),
};
