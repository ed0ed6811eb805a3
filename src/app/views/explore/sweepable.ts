import type { Span } from '../../../core/experiments/map.ts';
import { weightsOf } from '../../../core/newsvendor/demand.ts';
import { withLaw } from '../../../core/newsvendor/edits.ts';
import type { LawParameter } from '../../../core/newsvendor/laws/law.ts';
import { lawOf, parametersOf } from '../../../core/newsvendor/laws/product-laws.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { infoOf, type Model } from '../../../core/models.ts';
import { PRICE_KEYS } from '../../../core/settings/product-settings.ts';
import { PLAIN_SETTINGS } from '../../../core/settings/scenario-settings.ts';
import type { Options } from '../../state/options.ts';
import { type Parameter, PARAMETERS, productParameter } from '../../controls/parameters.ts';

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

/** A number of one product's law alone. */
function ofOneLaw({ products }: FullScenario, index: number, key: LawParameter): Parameter {
  return {
    ...PARAMETERS[key],
    field: `demand.${key}[${index}]`,
    label: `${PARAMETERS[key].label} of ${products[index].name}`,
    get: ({ demand }) => (demand.kind === 'table' ? undefined : lawOf(demand, index).values[key]),
    set: (scenario, value) =>
      withLaw(scenario, ({ kind, values }) => ({ kind, values: { ...values, [key]: value } }), index),
  };
}

const PLAIN_PARAMETERS = Object.values(PARAMETERS).filter(({ field }) =>
  PLAIN_SETTINGS.some(([name]) => name === field),
);

/** Every number of a scenario that these models can feel, the most telling first. */
export function sweepable(scenario: FullScenario, models: readonly Model[] = []): Parameter[] {
  const { demand, products } = scenario;
  const { gamma1, gamma2, samples, riskTolerance, cvar, correlation, budget, seed, corePoints } = PARAMETERS;
  const drawn = demand.kind === 'table' ? null : demand;
  const any = scenario.support === 'any';
  const many = products.length > 1;
  const canFollow = !any && models.every((model) => infoOf(model).followsOrder);
  const offered = [
    gamma1,
    gamma2,
    ...(weightsOf(scenario) ? [] : [samples]),
    ...(drawn
      ? [...parametersOf(drawn.kind).map((key) => PARAMETERS[key]), ...(many ? [correlation] : [])]
      : []),
    riskTolerance,
    cvar,
    budget,
    ...(canFollow ? [SWEPT_ALPHA] : []),
    ...models.flatMap((model) => infoOf(model).radii.map((field) => PARAMETERS[field])),
    ...products.flatMap((_, i) => [
      ...PRICE_KEYS.map((key) => productParameter(scenario, i, key)),
      ...(drawn && many ? lawOf(drawn, i).law.parameters.map((key) => ofOneLaw(scenario, i, key)) : []),
      productParameter(scenario, i, 'minOrder'),
      productParameter(scenario, i, 'maxOrder'),
    ]),
    ...(drawn ? [seed] : []),
    ...(any ? products.map((_, i) => productParameter(scenario, i, 'maxDemand')) : [corePoints]),
    ...PLAIN_PARAMETERS,
  ];
  return [...new Set(offered)];
}

/** Whether setting one would undo the other. */
const clash = (first: Parameter, second: Parameter): boolean =>
  first.field === second.field ||
  [first, second].every(({ field }) => field === 'cvar' || field === 'riskTolerance');

/** A chosen parameter with its ends, or the first on offer if the scenario no longer has it. */
function spanOf(
  scenario: FullScenario,
  offered: Parameter[],
  field: string,
  ends: [number, number] | null,
  usual?: Record<string, [number, number]>,
): Span<Parameter> {
  const chosen = offered.find((parameter) => parameter.field === field);
  const parameter = chosen ?? offered[0];
  return { parameter, ends: (chosen && ends) ?? usual?.[parameter.field] ?? parameter.range(scenario) };
}

/** What a view's options ask of the sweep and the map. */
export function explored(scenario: FullScenario, models: readonly Model[], options: Options['explore']) {
  const { map, less, limits } = options;
  const mapped: Model[] = map === 'difference' ? ['h1', 'h2'] : less && less !== map ? [map, less] : [map];
  const gammas: Record<string, [number, number]> = { gamma1: [0, limits[0]], gamma2: [0, limits[1]] };
  const forSweep = sweepable(scenario, models);
  const forAcross = sweepable(scenario, mapped);
  const across = spanOf(scenario, forAcross, options.across, options.acrossEnds, gammas);
  const forUp = forAcross.filter((parameter) => !clash(parameter, across.parameter));
  return {
    mapped,
    offered: { sweep: forSweep, across: forAcross, up: forUp },
    spans: {
      sweep: spanOf(scenario, forSweep, options.sweep, options.ends),
      across,
      up: spanOf(scenario, forUp, options.up, options.upEnds, gammas),
    },
  };
}
