import { plural } from '../../core/format.ts';
import type { Method } from '../../core/methods.ts';
import { DEFAULTS, type FullScenario } from '../../core/newsvendor/scenario.ts';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { PRODUCT_SETTINGS } from '../../core/settings/product-settings.ts';
import { SCENARIO_SETTINGS } from '../../core/settings/scenario-settings.ts';
import { keysWith } from '../../core/settings/setting.ts';
import { choiceInWords, lawInWords } from './differences.ts';
import { LABELLED } from './labels.ts';
import { inSentence, type Parameter, PARAMETERS } from './parameters.ts';

/** The label of the control behind a field such as `products[1].price`. */
export function labelOf(field: string, { products }: FullScenario): string | undefined {
  const path = field.replace(/\[\d+\]/g, '');
  const label = LABELLED.get(path)?.label;
  const index = field.match(/\[(\d+)\]/)?.[1];
  const countsDays = ['demand.rows', 'demand.weights', 'demand.edits'].includes(path);
  if (!label || index === undefined || countsDays) return label;
  return `${label} of ${products[Number(index)]?.name ?? `product ${Number(index) + 1}`}`;
}

/** A key in camel case cannot be an ordinary word of a message. */
function keyInWords(key: string): string {
  const ofProduct = key in PRODUCT_SETTINGS;
  const label = LABELLED.get(ofProduct ? `products.${key}` : key)?.label ?? key;
  return ofProduct ? `“${label}”` : label;
}

/** The solver's messages name fields, as a file has them. The page has labels instead. */
export const inPageWords = (message: string, scenario: FullScenario): string =>
  message
    .replace(/^([\w.[\]]+)(?=: )/gm, (field) => labelOf(field, scenario) ?? field)
    .replace(/\b[a-z][a-z\d]*[A-Z]\w*/g, keyInWords);

/** The choices that are not the usual ones. */
const unusualChoices = (scenario: FullScenario): string[] =>
  keysWith(SCENARIO_SETTINGS, 'choices').flatMap((key) => {
    const setting = SCENARIO_SETTINGS[key];
    const words = choiceInWords(scenario, key);
    return words === choiceInWords({}, key) ? [] : `${inSentence(setting)}: ${words}`;
  });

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
    ...unusualChoices(scenario),
    scenario.moments && 'given moments',
    method,
  ];
  return `${prices.join('; ')}. Demand: ${law}. ${[...numbers, ...more.filter(Boolean)].join(', ')}.`;
}
