import { useMemo, useState } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import type { Model } from '../../../core/models.ts';
import { type FullScenario, rowCount } from '../../../core/newsvendor/scenario.ts';
import { editDay, useWorkspace, workspace } from '../../state/store.ts';
import { demandOf, roundTo, type Scene, stepOver } from './scene.ts';

/** The past day that is selected, or on offer while none is `chosen`. */
export interface Day {
  row: number;
  count: number;
  chosen: boolean;
  values: number[];
  /** For each product. Whole if every day is. */
  steps: number[];
  /** The order from before this day was moved, for as long as nothing else has changed. */
  orderBefore?: number[];
  valuesOf(row: number): number[];
  choose(row: number | null): void;
  /** The row after the last adds a day. */
  put(row: number, values: number[]): void;
  remove(): void;
}

/** The day on offer stands about this many standard deviations above the mean, clear of the crowd. */
const OFFERED_AT = 1.5;

function survey({ instance }: Pick<Trace, 'instance'>): { offered: number; steps: number[] } {
  const columns = instance.mean.map((_, i) => demandOf(instance, i).rows);
  const sds = instance.mean.map((_, i) => Math.sqrt(instance.covariance[i][i]) || 1);
  const off = (j: number): number =>
    columns
      .slice(0, 2)
      .reduce((total, days, i) => total + ((days[j] - instance.mean[i]) / sds[i] - OFFERED_AT) ** 2, 0);
  let offered = 0;
  for (let j = 1; j < instance.dataRows; j++) if (off(j) < off(offered)) offered = j;
  const steps = columns.map((days, i) =>
    Math.max(days.every(Number.isInteger) ? 1 : 0, stepOver(instance.mean[i] + 5 * sds[i])),
  );
  return { offered, steps };
}

export function useDay({ trace, model, exchange }: Scene): Day {
  const { instance, scenario } = trace;
  const { offered, steps } = useMemo(() => survey({ instance }), [instance]);
  // The solver runs behind the pointer, so the last move is remembered until the pictures have it.
  const [held, setHeld] = useState<{
    row: number;
    values?: number[];
    scenario?: FullScenario;
    before?: { model: Model; order?: number[] };
  } | null>(null);
  const latest = useWorkspace((state) => state.scenario);
  const { demand } = latest;
  const fresh = held?.scenario?.demand === demand ? held.values : undefined;
  const before = held?.scenario === latest && held.before?.model === model ? held.before : undefined;
  const count = rowCount(fresh ? { demand } : scenario);
  const row = Math.min(held?.row ?? offered, count - 1);
  const valuesOf = (j: number): number[] =>
    (j === held?.row && fresh) || [...instance.support.subarray(j * steps.length, (j + 1) * steps.length)];
  return {
    row,
    count,
    steps,
    valuesOf,
    chosen: held !== null,
    values: valuesOf(row),
    orderBefore: exchange?.own ? undefined : before?.order,
    choose: (next) => setHeld(next === null ? null : { row: (next + count) % count }),
    put(j, values) {
      const from = workspace().scenario;
      editDay(j, values);
      const to = workspace().scenario;
      setHeld((old) => {
        const goesOn = old?.row === j && old.scenario === from && old.before?.model === model;
        return {
          row: j,
          values,
          scenario: to,
          before: goesOn ? old.before : { model, order: exchange?.order },
        };
      });
    },
    remove() {
      // Until the pictures have the last removal, `row` would name a day that is not the one shown.
      if (count < 2 || rowCount({ demand }) !== count) return;
      editDay(row);
      setHeld({ row });
    },
  };
}

/** A day's values with some products moved, to round numbers that are not negative. */
export const movedTo = (
  { steps }: Day,
  values: number[],
  products: readonly number[],
  to: readonly number[],
): number[] =>
  values.map((value, i) =>
    products.includes(i) ? Math.max(0, roundTo(to[products.indexOf(i)], steps[i])) : value,
  );
