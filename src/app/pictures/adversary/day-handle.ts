import type { ProblemInstance } from '../../../core/experiments/trace.ts';
import { formatShort } from '../../../core/format.ts';
import type { Handle } from '../../charts/spec.ts';
import { demandOf } from './scene.ts';
import { type Day, movedTo } from './useDay.ts';

/** Adds a day at the given demands for the products shown, and at the mean for the rest. */
export function addDay(
  day: Day,
  { mean }: ProblemInstance,
  products: readonly number[],
  at: readonly number[],
): void {
  day.put(day.count, movedTo(day, movedTo(day, mean, [...mean.keys()], mean), products, at));
}

/** One handle for all the past days. With one product they stand on the demand axis. */
export function dayHandle(day: Day, instance: ProblemInstance, products: readonly number[]): Handle {
  const [a, b] = products;
  const flat = products.length === 1;
  const shown = products.map((i) => day.values[i]);
  const xs = demandOf(instance, a).rows;
  const add = (): void => addDay(day, instance, products, shown);
  return {
    label:
      'Past day: drag it, or use the arrow keys. Page Up and Down choose another, Delete removes it, + adds one',
    look: 'ring',
    panel: 'strip',
    at: [shown[0], flat ? 0 : shown[1]],
    text: `Day ${day.row + 1} of ${day.count}: ${shown.map((value) => formatShort(value, 3)).join(', ')}`,
    step: [day.steps[a], flat ? 0 : day.steps[b]],
    holds: {
      xs,
      ys: flat ? new Float64Array(xs.length) : demandOf(instance, b).rows,
      scattered: true,
    },
    keys: {
      PageUp: () => day.choose(day.row - 1),
      PageDown: () => day.choose(day.row + 1),
      Delete: day.remove,
      Backspace: day.remove,
      '+': add,
      ...(day.chosen && { Escape: () => day.choose(null) }),
    },
    onMove: (at, row = day.row) => day.put(row, movedTo(day, day.valuesOf(row), products, at)),
    onGrab: (row = day.row) => day.choose(row),
    onPick: (_, row = day.row) => day.choose(row),
  };
}
