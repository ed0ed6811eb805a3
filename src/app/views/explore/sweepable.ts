import { parametersOf } from '../../../core/newsvendor/laws/product-laws.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import type { Model } from '../../../core/options.ts';
import { type Parameter, PARAMETERS, PRICE_KEYS, priceParameter } from '../../controls/parameters.ts';

/** Each point of α's sweep is a search over all orders, so it gets a coarser tolerance and fewer iterations. */
const SWEPT_ALPHA: Parameter = {
  ...PARAMETERS.stockEffect,
  set: (scenario, stockEffect) => ({
    ...scenario,
    stockEffect,
    gridPoints: null,
    tolerance: Math.max(scenario.tolerance, 1e-3),
    maxIterations: Math.min(scenario.maxIterations, scenario.products.length > 2 ? 100 : 400),
  }),
};

const canFollow = (model: Model): boolean => model === 'h1' || model === 'h2';

/** The parameters that can be swept in a scenario. */
export function sweepable(scenario: FullScenario, models: readonly Model[] = []): Parameter[] {
  const { demand, products } = scenario;
  const { gamma1, gamma2, samples, riskTolerance, cvar, correlation, budget } = PARAMETERS;
  const ofDemand =
    demand.kind === 'table'
      ? demand.weights
        ? []
        : [samples]
      : [
          samples,
          ...parametersOf(demand.kind).map((key) => PARAMETERS[key]),
          ...(products.length > 1 ? [correlation] : []),
        ];
  const radii = [
    ...(models.includes('kl') ? [PARAMETERS.klRadius] : []),
    ...(models.includes('wasserstein') ? [PARAMETERS.wassersteinRadius] : []),
  ];
  const prices = products.flatMap((_, i) => PRICE_KEYS.map((key) => priceParameter(scenario, i, key)));
  return [
    gamma1,
    gamma2,
    ...ofDemand,
    riskTolerance,
    cvar,
    budget,
    ...(models.every(canFollow) ? [SWEPT_ALPHA] : []),
    ...radii,
    ...prices,
  ];
}
