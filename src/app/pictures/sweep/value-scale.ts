import type { Summary } from '../../../core/experiments/summary.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { legibleUtility } from '../../../core/problem/utility.ts';
import { type Units, unitsFor } from '../units.ts';

export type Results = readonly (Summary | undefined)[];

const PROFIT: Units = { rho: null, title: 'Guaranteed profit', of: (loss) => -loss };

/** E U where it is wanted and can be read; otherwise profit. */
export function valueScale(scenario: FullScenario, results: Results, profit: boolean): Units {
  const attitude = attitudeOf(scenario);
  return !profit &&
    legibleUtility(
      results.flatMap((result) => result?.loss ?? []),
      attitude.rho,
    )
    ? unitsFor(attitude, true)
    : PROFIT;
}

export const isUnconverged = (result: Summary | undefined): boolean =>
  result !== undefined && result.status !== 'optimal' && result.status !== 'empty-ambiguity-set';
