import { formatNumber, formatPercent, formatShort } from '../../core/format.ts';
import type { MeanAndSd } from '../../core/newsvendor/laws/law.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';

/** Says what a radius allows, under its slider. It is given the first product's demand, so that it can speak in units. */
export type RadiusWords = (scenario: FullScenario, first: MeanAndSd) => string;

export const aboutMean: RadiusWords = ({ gamma1, gamma2, products }, { mean, sd }) => {
  const reach = sd * Math.sqrt(Math.min(gamma1, gamma2));
  return reach > 0
    ? `Demand for ${products[0].name} may average ${formatNumber(mean, 3)}\u00a0±\u00a0${formatShort(reach, 2)}.`
    : `Demand for ${products[0].name} must average ${formatNumber(mean, 3)}.`;
};

export const aboutSpread: RadiusWords = ({ gamma2 }, { sd }) => {
  const past = formatNumber(sd, 3);
  const limit = formatNumber(sd * Math.sqrt(gamma2), 3);
  if (limit === past) return `Its spread may not pass ${past}.`;
  return `Its spread of ${past} ${gamma2 < 1 ? 'must shrink to' : 'may reach'} ${limit}.`;
};

/** The share of the days by which a reweighting is explained. */
const WORST = 0.1;

/**
 * For a model that reweights the days: how much the worst tenth of them may count. `divergence` is the model's measure of
 * distance when days that had the probability w get the probability p, and the others share the rest. It rises with p.
 */
export function aboutReweighting(radius: number, divergence: (p: number, w: number) => number): string {
  let inside = WORST;
  let outside = 1;
  for (let round = 0; round < 60; round++) {
    const p = (inside + outside) / 2;
    if (divergence(p, WORST) <= radius) inside = p;
    else outside = p;
  }
  return `The worst ${formatPercent(WORST)} of days may count for ${formatPercent(Math.round(100 * outside) / 100)}.`;
}
