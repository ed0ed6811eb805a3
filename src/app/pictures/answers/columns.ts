import type { Trace } from '../../../core/experiments/assemble.ts';
import { isLaw, trainingSize } from '../../../core/experiments/split.ts';

/** Which columns the table of answers has. None depends on a run, so they stay put during a drag or a playback. */
export interface Columns {
  /** How many products have a column of their own. */
  products: number;
  /** How many more there are. */
  folded: number;
  /** Whether orders are tested on unseen days. With a stock effect, nothing says what demand would have been. */
  tested: boolean;
  /** How many of a table's last days are held out for that test, or 0. */
  heldOut: number;
  fillRate: boolean;
  details: boolean;
}

const MOST_PRODUCTS = 3;

export function columnsOf({ scenario, instance }: Trace, withRules: boolean, details: boolean): Columns {
  const { demand, stockEffect } = scenario;
  const count = scenario.products.length;
  const products = count > MOST_PRODUCTS ? MOST_PRODUCTS - 1 : count;
  const training = trainingSize(scenario);
  const canHoldOut = demand.kind === 'table' && !isLaw(scenario) && !instance.dependent && training > 0;
  const heldOut = canHoldOut ? demand.rows.length - training : 0;
  return {
    products,
    folded: count - products,
    tested: canHoldOut || (isLaw(scenario) && stockEffect === 0),
    heldOut,
    fillRate: withRules && stockEffect === 0,
    details,
  };
}

export const countOf = ({ products, folded, tested, heldOut, fillRate, details }: Columns): number =>
  2 + products + [folded, tested, heldOut, fillRate].filter(Boolean).length + (details ? 3 : 0);
