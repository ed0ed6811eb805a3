import type { Span } from '../../../core/experiments/map.ts';
import { demandRows, weightsOf } from '../../../core/newsvendor/demand.ts';
import { roundUp } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';
import { withLaw, withProduct } from '../../../core/newsvendor/edits.ts';
import type { LawParameter } from '../../../core/newsvendor/laws/law.ts';
import { lawOf, parametersOf } from '../../../core/newsvendor/laws/product-laws.ts';
import type { FullScenario } from '../../../core/newsvendor/scenario.ts';
import { meanDemand } from '../../../core/newsvendor/stake.ts';
import { type Model, RADII } from '../../../core/options.ts';
import type { Options } from '../../state/options.ts';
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

function orderLimit(scenario: FullScenario, index: number, key: 'minOrder' | 'maxOrder'): Parameter {
  const { name, minOrder = 0, maxOrder = Infinity } = scenario.products[index];
  const ample = minOrder + Number((2 * meanDemand(scenario)[index]).toPrecision(2));
  return {
    field: `products[${index}].${key}`,
    label: `${key === 'minOrder' ? 'Least' : 'Most'} order of ${name}`,
    meaning: 'in units',
    get: ({ products }) => products[index][key],
    set: (from, value) => withProduct(from, index, { [key]: value }),
    range: () => (key === 'minOrder' ? [0, Math.min(maxOrder, ample)] : [minOrder, ample]),
  };
}

function demandLimit(scenario: FullScenario, index: number): Parameter {
  return {
    field: `products[${index}].maxDemand`,
    label: `Most demand for ${scenario.products[index].name}`,
    meaning: 'that the adversary may use',
    get: ({ products }) => products[index].maxDemand,
    set: (from, maxDemand) => withProduct(from, index, { maxDemand }),
    range() {
      const largest = roundUp(extent(demandRows(scenario).map((row) => row[index]))[1]);
      return [largest, roundUp(4 * largest)];
    },
  };
}

/** Every number of a scenario that these models can feel. */
export function sweepable(scenario: FullScenario, models: readonly Model[] = []): Parameter[] {
  const { demand, products } = scenario;
  const {
    gamma1,
    gamma2,
    samples,
    riskTolerance,
    cvar,
    correlation,
    budget,
    seed,
    corePoints,
    tolerance,
    maxIterations,
  } = PARAMETERS;
  const drawn = demand.kind === 'table' ? null : demand;
  const any = scenario.support === 'any';
  const many = products.length > 1;
  return [
    gamma1,
    gamma2,
    ...(weightsOf(scenario) ? [] : [samples]),
    ...(drawn
      ? [...parametersOf(drawn.kind).map((key) => PARAMETERS[key]), ...(many ? [correlation] : [])]
      : []),
    riskTolerance,
    cvar,
    budget,
    ...(models.every(canFollow) && !any ? [SWEPT_ALPHA] : []),
    ...models.flatMap((model) => (canFollow(model) ? [] : RADII[model].map((field) => PARAMETERS[field]))),
    ...products.flatMap((_, i) => [
      ...PRICE_KEYS.map((key) => priceParameter(scenario, i, key)),
      ...(drawn && many ? lawOf(drawn, i).law.parameters.map((key) => ofOneLaw(scenario, i, key)) : []),
      orderLimit(scenario, i, 'minOrder'),
      orderLimit(scenario, i, 'maxOrder'),
    ]),
    ...(drawn ? [seed] : []),
    ...(any ? products.map((_, i) => demandLimit(scenario, i)) : [corePoints]),
    tolerance,
    maxIterations,
  ];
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
