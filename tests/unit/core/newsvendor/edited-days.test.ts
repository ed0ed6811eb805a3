import fc from 'fast-check';
import { expect, test } from 'vitest';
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
