import { capitalised, plural } from '../../core/format.ts';
import { DEFAULTS, type FullScenario } from '../../core/newsvendor/scenario.ts';
import type { Method } from '../../core/options.ts';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { lawInWords } from './differences.ts';
import { type Parameter, PARAMETERS } from './parameters.ts';

const NAMES: Record<string, string | undefined> = {
  ...Object.fromEntries(Object.values(PARAMETERS).map(({ field, label }) => [field, label])),
  'demand.rows': 'The table',
  'demand.weights': 'Probabilities',
  'demand.kind': 'Law of demand',
  'moments.mean': 'The given mean',
  'moments.covariance': 'The given covariance',
  products: 'Products',
  wholeUnits: 'Whole units',
  minOrder: 'Least order',
  maxOrder: 'Most order',
  minDemand: 'Least demand',
  maxDemand: 'Most demand',
  support: 'The adversary’s days',
};

/** The label of the control behind a field such as `products[1].price`. */
export function labelOf(field: string, { products }: FullScenario): string | undefined {
  const [, before, index, key] = field.match(/^([\w.]+)(?:\[(\d+)\])?(?:\[\d+\])?(?:\.(\w+))?$/) ?? [];
  const name = key ? (NAMES[key] ?? capitalised(key)) : NAMES[before];
  const perProduct = index !== undefined && before !== 'demand.rows' && before !== 'demand.weights';
  return (
    name &&
    (perProduct ? `${name} of ${products[Number(index)]?.name ?? `product ${Number(index) + 1}`}` : name)
  );
}

/** The solver's messages name fields, as a file has them. The page has labels instead. */
export const inPageWords = (message: string, scenario: FullScenario): string =>
  message
    .replace(/^([\w.[\]]+): /gm, (all, field: string) =>
      labelOf(field, scenario) ? `${labelOf(field, scenario)}: ` : all,
    )
    .replace(/\b(stockEffect|gridPoints|wholeUnits|riskTolerance)\b/g, (field) => NAMES[field] ?? field)
    .replace(/\b(maxOrder|maxDemand)\b/g, (field) => `“${NAMES[field]}”`);

const MOST_PRODUCTS_NAMED = 4;

/** A scenario's settings in one line, for a caption. */
export function settingsInWords(scenario: FullScenario, method?: Method): string {
  const { products, demand } = scenario;
  const prices = products
    .slice(0, MOST_PRODUCTS_NAMED)
    .map(
      ({ name, cost, price, salvage, penalty }) =>
        `${name}: cost ${cost}, price ${price}, salvage ${salvage}${penalty ? `, penalty ${penalty}` : ''}`,
    );
  if (products.length > MOST_PRODUCTS_NAMED) prices.push(`${plural(products.length, 'product')} in all`);
  const law = `${lawInWords(scenario)}${demand.kind !== 'table' && demand.edits ? ', with days changed by hand' : ''}`;
  const always: Parameter[] = [PARAMETERS.gamma1, PARAMETERS.gamma2, PARAMETERS.riskTolerance];
  const numbers = Object.values(PARAMETERS).flatMap((parameter) => {
    const value = parameter.get(scenario);
    const usual = value === DEFAULTS[parameter.field as keyof typeof DEFAULTS] && !always.includes(parameter);
    return value === undefined || usual ? [] : [`${parameter.label} ${value}`];
  });
  const more = [
    attitudeOf(scenario).kind === 'average' && 'average profit',
    scenario.wholeUnits && 'whole units',
    scenario.support === 'any' && 'any demand',
    scenario.wassersteinOrder === 2 && 'Wasserstein of order 2',
    scenario.moments && 'given moments',
    method,
  ];
  return `${prices.join('; ')}. Demand: ${law}. ${[...numbers, ...more.filter(Boolean)].join(', ')}.`;
}
