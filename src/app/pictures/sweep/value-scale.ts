import type { Summary } from '../../../core/experiments/summary.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { attitudeOf } from '../../../core/problem/attitudes/registry.ts';
import { legibleUtility } from '../../../core/problem/utility.ts';
import { PROFIT, type Units, unitsFor } from '../units.ts';

export type Results = readonly (Summary | undefined)[];

export function valueScale(scenario: FullScenario, results: Results, profit: boolean): Units {
  const attitude = attitudeOf(scenario);
  return profit
    ? PROFIT
    : unitsFor(
        attitude,
        legibleUtility(
          results.flatMap((result) => result?.loss ?? []),
          attitude.rho,
        ),
      );
}

export const isUnconverged = (result: Summary | undefined): boolean =>
  result !== undefined && result.status !== 'optimal' && result.status !== 'empty-ambiguity-set';
