import type { Summary } from '../../core/experiments/summary.ts';
import { legibleUtility, type RiskTolerance } from '../../core/risk.ts';
import { type Units, unitsFor } from '../shared/units.ts';

export type Results = readonly (Summary | undefined)[];

const PROFIT: Units = { rho: null, title: 'Guaranteed profit', of: (loss) => -loss };

/** E U where it is wanted and can be read; otherwise profit. */
export function valueScale(rho: RiskTolerance, results: Results, profit: boolean): Units {
  return !profit &&
    legibleUtility(
      results.flatMap((result) => result?.loss ?? []),
      rho,
    )
    ? unitsFor(rho, true)
    : PROFIT;
}

export const isUnconverged = (result: Summary | undefined): boolean =>
  result?.status === 'stalled' || result?.status === 'iteration-limit';
