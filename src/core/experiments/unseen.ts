import { type Distribution, massesOf, sparse } from '../distribution.ts';
import { marginalOf, weightsOf } from '../newsvendor/demand.ts';
import type { Marginal } from '../newsvendor/laws/law.ts';
import { newsvendorLoss } from '../newsvendor/loss.ts';
import type { FullScenario } from '../newsvendor/scenario.ts';
import { type Service, serviceOn, serviceUnder } from '../newsvendor/service.ts';
import { meanProfit } from '../newsvendor/textbook.ts';
import { dot, sum } from '../numerics/dense.ts';
import type { RiskAttitude } from '../problem/attitudes/attitude.ts';
import type { Loss } from '../problem/loss.ts';
import { flatten } from '../problem/sample.ts';
import { judgeDays } from './outcome.ts';
import { isLaw, NO_SHIFT, type Shift, shifted, unseenRows } from './split.ts';

/** A profit on unseen days, and its standard error: 0 if it is exact, and infinite if one day is all there is. */
export interface Estimate {
  profit: number;
  error: number;
}

/** Unseen demand, with its losses. */
export interface Unseen {
  loss: Loss;
  distribution: Distribution;
  /** Each product's law, where the days are drawn from one. */
  laws?: Marginal[];
  service(order: number[]): Service[];
  /** An order's profit under an attitude. */
  estimate(order: number[], attitude: RiskAttitude): Estimate;
}

/**
 * Unseen days are a sample too. Where the law gives the mean loss, the sample's luck in that is known, and is taken out
 * as a control variate: wholly for the average, and nearly so for a mild utility.
 */
function estimateFrom(
  losses: Float64Array,
  weights: Float64Array,
  attitude: RiskAttitude,
  trueMean?: number,
): Estimate {
  const { profit, influences: parts } = judgeDays(attitude, losses, weights);
  const mean = dot(weights, losses);
  const centre = dot(weights, parts);
  let ofLosses = 0;
  let ofParts = 0;
  let shared = 0;
  for (let j = 0; j < losses.length; j++) {
    ofLosses += (losses[j] - mean) ** 2;
    ofParts += (parts[j] - centre) ** 2;
    shared += (losses[j] - mean) * (parts[j] - centre);
  }
  if (trueMean !== undefined && parts === losses) return { profit: 0 - trueMean, error: 0 };
  const slope = trueMean === undefined || ofLosses === 0 ? 0 : shared / ofLosses;
  const count = losses.length;
  return {
    profit: profit + slope * (mean - (trueMean ?? mean)),
    error: count > 1 ? Math.sqrt(Math.max(0, ofParts - slope * shared) / (count * (count - 1))) : Infinity,
  };
}

/** A drag of any slider but those of demand asks for the same draws again and again. */
let latest: { key: string; support: Float64Array; distribution: Distribution; laws?: Marginal[] } | undefined;

export function unseenOf(scenario: FullScenario, shift: Shift): Unseen {
  const { demand, products } = scenario;
  const key =
    demand.kind === 'table' ? '' : JSON.stringify([{ ...demand, edits: 0 }, products.length, shift]);
  if (!key || latest?.key !== key) {
    const { rows } = unseenRows(scenario, shift);
    const law = demand.kind === 'table' ? undefined : { demand: shifted(demand, products.length, shift) };
    latest = {
      key,
      support: flatten(rows),
      distribution: sparse(massesOf(rows.length, weightsOf(scenario))),
      laws: law && products.map((_, i) => marginalOf(law, i)).map((one) => one.drawn ?? one),
    };
  }
  const { distribution, laws, support } = latest;
  const loss = newsvendorLoss(products, support);
  function estimate(order: number[], attitude: RiskAttitude): Estimate {
    const losses = loss.at(order, distribution.points);
    if (weightsOf(scenario))
      return { profit: judgeDays(attitude, losses, distribution.weights).profit, error: 0 };
    const trueMean = laws && 0 - sum(laws.map((law, i) => meanProfit(products[i], law, order[i])));
    return estimateFrom(losses, distribution.weights, attitude, trueMean);
  }
  const service = (order: number[]): Service[] =>
    laws?.map((law, i) => serviceUnder(law, order[i])) ?? serviceOn(distribution, support, order);
  return { loss, distribution, laws, estimate, service };
}

/** Unseen days from the scenario's own law, if it has one. With a stock effect, nothing says what demand would have been. */
export const freshDrawsOf = (scenario: FullScenario): Unseen | null =>
  isLaw(scenario) && scenario.stockEffect === 0 ? unseenOf(scenario, NO_SHIFT) : null;
