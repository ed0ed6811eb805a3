import { sum } from '../numerics/dense.ts';
import { editsOf, type FullScenario, type GeneratedDemand, rowCount, type TableDemand } from './scenario.ts';

/** Past days changed by hand. A table is changed itself. A drawn sample keeps its law, and lists the changes beside it. */

function inTable(table: TableDemand, row: number, values?: number[]): TableDemand {
  const { rows, weights } = table;
  const kept = weights && (weights[row] ?? sum(weights) / weights.length);
  return {
    ...table,
    rows: rows.toSpliced(row, 1, ...(values ? [values] : [])),
    ...(weights && { weights: weights.toSpliced(row, 1, ...(values ? [kept ?? 0] : [])) }),
  };
}

function inSample(demand: GeneratedDemand, row: number, values?: number[]): GeneratedDemand {
  const { edits = [], samples } = demand;
  const removed = editsOf(demand).flatMap((edit) => (edit.day && !edit.demand ? [edit.day] : []));
  const drawn = samples - removed.length;
  const day =
    row < drawn
      ? removed.sort((a, b) => a - b).reduce((at, gone) => (gone <= at ? at + 1 : at), row + 1)
      : undefined;
  const earlier = edits.filter((edit) => edit.day === day)[day ? 0 : row - drawn];
  const change = { ...(day && { day }), ...(values && { demand: values }) };
  const next = edits.toSpliced(
    earlier ? edits.indexOf(earlier) : edits.length,
    1,
    ...(day || values ? [change] : []),
  );
  return { ...demand, edits: next.length > 0 ? next : undefined };
}

/** The scenario with one past day (from 0) moved to `values`, or without them removed. The row after the last adds a day. */
export function withDay(scenario: FullScenario, row: number, values?: number[]): FullScenario {
  const { demand } = scenario;
  if (row > rowCount(scenario)) return scenario;
  return {
    ...scenario,
    demand: demand.kind === 'table' ? inTable(demand, row, values) : inSample(demand, row, values),
  };
}

/** The sample as it was drawn. */
export const asDrawn = (scenario: FullScenario): FullScenario =>
  scenario.demand.kind === 'table'
    ? scenario
    : { ...scenario, demand: { ...scenario.demand, edits: undefined } };
