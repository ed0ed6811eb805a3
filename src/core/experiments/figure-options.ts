// Apart from figures.ts so that the first view can read a link without loading the figures' planner.
import { PAPER_RULE, type PriceRule } from '../newsvendor/paper.ts';
import type { Method } from '../methods.ts';

export interface FigureOptions extends PriceRule {
  /** Takes the scenario's products instead of the rule's, over and over if more are needed. */
  ownProducts: boolean;
  /** Numbers of products. */
  counts: number[];
  /** Sample sizes, for Figures 4 and 5. */
  sizes: number[];
  /** For Figures 1–3. */
  method: Method;
  replications: number;
}

export const DEFAULT_FIGURES: FigureOptions = {
  counts: [2, 4, 6, 8, 10, 12],
  sizes: [50, 100, 200, 500, 1000],
  method: 'linearized',
  replications: 1,
  ownProducts: false,
  ...PAPER_RULE,
};
