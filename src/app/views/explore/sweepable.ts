import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import type { Model } from '../../../core/options.ts';
import { type Parameter, PARAMETERS, PRICE_KEYS, priceParameter } from '../../controls/parameters.ts';

/** The parameters that can be swept in a scenario. */
export function sweepable(scenario: FullScenario, models: readonly Model[] = []): Parameter[] {
  const radii = [
    ...(models.includes('kl') ? [PARAMETERS.klRadius] : []),
    ...(models.includes('wasserstein') ? [PARAMETERS.wassersteinRadius] : []),
  ];
  const { gamma1, gamma2, samples, riskTolerance, cv, correlation, budget } = PARAMETERS;
  const generated =
    scenario.demand.kind === 'lognormal' ? (scenario.products.length > 1 ? [cv, correlation] : [cv]) : [];
  const prices = scenario.products.flatMap((_, i) =>
    PRICE_KEYS.map((key) => priceParameter(scenario, i, key)),
  );
  return [gamma1, gamma2, samples, riskTolerance, ...generated, budget, ...radii, ...prices];
}
