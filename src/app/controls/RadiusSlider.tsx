import { type ReactNode, useMemo } from 'react';
import { massesOf } from '../../core/distribution.ts';
import { formatNumber, formatPercent, formatShort } from '../../core/format.ts';
import { demandRows, weightsOf } from '../../core/newsvendor/demand.ts';
import type { MeanAndSd } from '../../core/newsvendor/laws/law.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import { dot, sum } from '../../core/numerics/dense.ts';
import type { Radius } from '../../core/options.ts';
import { Choice } from '../kit/Choice.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import { PARAMETERS } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';

/** The first product's mean and standard deviation, as the models see them. */
function firstProduct(demand: FullScenario['demand'], moments: FullScenario['moments']): MeanAndSd {
  const rows = demandRows({ demand, products: [] }, 1).map(([first]) => [first]);
  const masses = massesOf(rows.length, weightsOf({ demand }));
  const mean = moments?.mean[0] ?? dot(masses, rows.flat()) / sum(masses);
  const variance =
    moments?.covariance[0][0] ??
    dot(
      masses,
      rows.map(([value]) => (value - mean) ** 2),
    ) / sum(masses);
  return { mean, sd: Math.sqrt(variance) };
}

const ORDERS = [
  [1, 'Order 1'],
  [2, 'Order 2'],
] as const;

const TENTH = 0.1;

/** The most probability that a tenth of the days can get within a KL divergence. */
function klShare(radius: number): number {
  let inside = TENTH;
  let outside = 1;
  for (let round = 0; round < 30; round++) {
    const p = (inside + outside) / 2;
    if (p * Math.log(p / TENTH) + (1 - p) * Math.log((1 - p) / (1 - TENTH)) <= radius) inside = p;
    else outside = p;
  }
  return inside;
}

const reweighting = (share: number): string =>
  `The worst 10% of days may count for ${formatPercent(Math.round(100 * Math.min(1, share)) / 100)}`;

/** What each radius allows, in the units of the first product. */
const IN_WORDS: Record<Radius, (scenario: FullScenario, first: MeanAndSd) => string> = {
  gamma1: ({ gamma1, gamma2, products }, { mean, sd }) =>
    `${products[0].name}: mean ${formatNumber(mean, 3)} ± ${formatShort(sd * Math.sqrt(Math.min(gamma1, gamma2)), 2)} units`,
  gamma2: ({ gamma2 }, { sd }) =>
    `Spread: ${formatNumber(sd, 3)}, ${gamma2 < 1 ? 'cut' : 'up'} to ${formatNumber(sd * Math.sqrt(gamma2), 3)}`,
  klRadius: ({ klRadius }) => reweighting(klShare(klRadius)),
  chi2Radius: ({ chi2Radius }) => reweighting(TENTH + Math.sqrt(chi2Radius * TENTH * (1 - TENTH))),
  tvRadius: ({ tvRadius }) => reweighting(TENTH + tvRadius),
  wassersteinRadius: ({ wassersteinRadius, wassersteinOrder, products }, { sd }) =>
    `${products[0].name}: days may move ${formatShort(sd * wassersteinRadius, 2)} units${wassersteinOrder === 2 ? ', root mean square' : ' on average'}`,
};

export function RadiusSlider({ field }: { field: Radius }): ReactNode {
  const scenario = useWorkspace((state) => state.scenario);
  const { demand, moments } = scenario;
  const first = useMemo(() => firstProduct(demand, moments), [demand, moments]);
  return (
    <>
      <ParameterSlider parameter={PARAMETERS[field]} likeliest={field === 'gamma1'} />
      <p className="meaning allowed">{IN_WORDS[field](scenario, first)}</p>
      {field === 'wassersteinRadius' && (
        <Choice
          label="Wasserstein’s order"
          value={scenario.wassersteinOrder ?? 1}
          options={ORDERS}
          onChange={(order) =>
            edit((draft) => ({ ...draft, wassersteinOrder: order === 2 ? order : undefined }))
          }
        />
      )}
    </>
  );
}
