import { parametersOf } from '../../../core/newsvendor/laws/product-laws.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import type { Model } from '../../../core/options.ts';
import { type Parameter, PARAMETERS, PRICE_KEYS, priceParameter } from '../../controls/parameters.ts';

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
  return [gamma1, gamma2, ...ofDemand, riskTolerance, cvar, budget, ...radii, ...prices];
}
