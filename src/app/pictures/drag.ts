import type { Handle } from '../charts/spec.ts';

/** An order that the user can move, by the given step for each product. */
export interface Drag {
  order: number[];
  steps: number[];
  onMove(order: number[]): void;
}

/** Moves the order of the product across, and of the product up if there is one. */
export function dragHandle({ order, steps, onMove }: Drag, across: number, up?: number): Handle {
  return {
    label: 'Order: drag it, or use the arrow keys',
    at: [order[across], up === undefined ? 0 : order[up]],
    step: [steps[across], up === undefined ? 0 : steps[up]],
    onMove: ([x, y]) => onMove(order.map((amount, i) => (i === across ? x : i === up ? y : amount))),
  };
}
