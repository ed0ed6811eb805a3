import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tablesOf } from '../../../../src/app/charts/ChartTables.tsx';
import { ellipse, radiusAt } from '../../../../src/app/pictures/adversary/ellipse.ts';
import { withDay } from '../../../../src/core/newsvendor/days.ts';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { rowCount } from '../../../../src/core/newsvendor/scenario.ts';
import { faultsOf } from '../../../../src/core/newsvendor/schema.ts';

test('any run of moves, additions and removals does to a drawn sample what it does to a list', () => {
  const paper = paperScenario();
  const start = { ...paper, demand: { ...paper.demand, samples: 6 } };
  const change = fc.tuple(fc.nat(20), fc.option(fc.tuple(fc.nat(9), fc.nat(9)), { nil: undefined, freq: 3 }));
  fc.assert(
    fc.property(fc.array(change, { maxLength: 15 }), (changes) => {
      let scenario = start;
      let rows = demandRows(start);
      for (const [at, values] of changes) {
        if (!values && rows.length === 1) continue;
        const row = at % (rows.length + (values ? 1 : 0));
        scenario = withDay(scenario, row, values);
        rows = rows.toSpliced(row, 1, ...(values ? [values] : []));
      }
      expect([demandRows(scenario), rowCount(scenario), faultsOf(scenario)]).toEqual([rows, rows.length, []]);
    }),
    { seed: 24, numRuns: 300 },
  );
});

test('a day of a table keeps its weight, and a new one gets the mean weight', () => {
  const table = { ...paperScenario(1), demand: { kind: 'table', rows: [[1], [2]], weights: [1, 3] } };
  expect(withDay(withDay(table, 1, [5]), 2, [7]).demand).toEqual({
    kind: 'table',
    rows: [[1], [5], [7]],
    weights: [1, 3, 2],
  });
  expect(withDay(table, 0).demand).toEqual({ kind: 'table', rows: [[2]], weights: [3] });
});

test.each([
  [
    [
      [4, 1.5],
      [1.5, 1],
    ],
  ],
  [
    [
      [4, 2],
      [2, 1],
    ],
  ],
  [
    [
      [0, 0],
      [0, 9],
    ],
  ],
])('the rim of γ is where a drag sets γ, for covariance %j', (covariance) => {
  const scene = { centre: [3, 5], trace: { instance: { covariance } } };
  const radii = ellipse(scene, [0, 1], 0.7).map((point) => radiusAt(scene, [0, 1], point));
  expect(Math.max(...radii)).toBeCloseTo(0.7, 12);
  if (covariance[0][1] === 1.5) expect(Math.min(...radii)).toBeCloseTo(0.7, 12);
});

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
