import { expect, test } from 'vitest';
import { tablesOf } from '../../../../src/app/charts/ChartTables.tsx';

test('a chart’s tables name a range by its ends, and keep each panel’s heights apart', () => {
  const axis = (title) => ({ title, domain: [0, 1], ticks: [] });
  const tables = tablesOf({
    x: axis('Demand'),
    y: axis('Profit'),
    strip: { ...axis('Probability'), share: 0.5 },
    series: [
      { kind: 'band', label: 'Range', points: [[1, 5, 2]] },
      { kind: 'line', label: 'H1', points: [[1, 3]] },
      { kind: 'bars', label: 'Worst case', panel: 'strip', points: [[1, 25]] },
    ],
  });
  expect(tables).toEqual([
    { caption: 'Profit', columns: ['Demand', 'Range, least', 'Range, most', 'H1'], rows: [[1, 2, 5, 3]] },
    { caption: 'Probability', columns: ['Demand', 'Worst case'], rows: [[1, 25]] },
  ]);
});
