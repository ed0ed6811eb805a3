import { expect, test } from 'vitest';
import { tablesOf } from '../../../../src/app/charts/ChartTables.tsx';

test('a chart’s tables name a range by its ends, and a day by its demand and probability', () => {
  const axis = (title) => ({ title, domain: [0, 1], ticks: [] });
  const tables = tablesOf({
    x: axis('Demand'),
    y: axis('Profit'),
    series: [
      { kind: 'band', label: 'Range', points: [[1, 5, 2]] },
      { kind: 'line', label: 'H1', points: [[1, 3]] },
      { kind: 'bars', label: 'Worst case', stretch: 2, points: [[4, 0.25]] },
    ],
  });
  expect(tables).toEqual([
    { caption: 'Profit', columns: ['Demand', 'Range, least', 'Range, most', 'H1'], rows: [[1, 2, 5, 3]] },
    { caption: 'Worst case', columns: ['Demand', 'Probability'], rows: [[4, 0.25]] },
  ]);
});
