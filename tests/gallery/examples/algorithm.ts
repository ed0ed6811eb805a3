import { boundsChart } from '../../../src/app/pictures/algorithm/bounds.ts';
import { gapChart } from '../../../src/app/pictures/algorithm/gap.ts';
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
    boundsChart(trace, null, { whole: true }),
  ),
  ...examplesOf('bounds-pinned', { 'two-pair': ['end'] }, async ({ trace }) =>
    boundsChart(trace, null, { ghost: (await propsOf('two-pinned')).trace }),
  ),
  ...examplesOf(
    'gap',
    { two: ['end'], 'two-pair': ['midway'], twelve: ['end', 'utility'] },
    ({ trace, position }) => gapChart(trace, position),
  ),
};
