import { fingerprint } from '../../core/fingerprint.ts';
import { formatShort } from '../../core/format.ts';
import { LAWS } from '../../core/newsvendor/laws/registry.ts';
import { editsOf, type FullScenario } from '../../core/newsvendor/scenario.ts';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import { PRODUCT_KEYS, PRODUCT_SETTINGS } from '../../core/settings/product-settings.ts';
import { SCENARIO_SETTINGS } from '../../core/settings/scenario-settings.ts';
import { type KeysWith, keysWith, type Setting } from '../../core/settings/setting.ts';
import { type Labelled, PARTS } from './labels.ts';
import { PARAMETERS } from './parameters.ts';

export interface Difference extends Labelled {
  field: string;
  /** Both are empty for what is too large to show. */
  from: string;
  to: string;
}

const text = (value: unknown): string =>
  typeof value === 'number' ? formatShort(value, 6) : String(value ?? 'none');

export const lawInWords = ({ demand }: FullScenario): string =>
  demand.kind === 'table'
    ? `a table${demand.scope ? ` (${demand.scope})` : ''}`
    : [...new Set([demand.kind].flat())].map((kind) => LAWS[kind].label).join(' and ');

export type ChoiceKey = KeysWith<typeof SCENARIO_SETTINGS, 'choices'>;

/** The words on the control for a setting's value, in lower case. */
export function choiceInWords(scenario: Partial<FullScenario>, key: ChoiceKey): string {
  const choices: NonNullable<Setting['choices']> = SCENARIO_SETTINGS[key].choices;
  const [, words] = choices.find(([value]) => value === scenario[key]) ?? choices[0];
  return words.toLowerCase();
}

const ATTITUDES = { average: 'average', exponential: 'utility', cvar: 'worst days' };

/** A number of a law, an attitude or a grid goes with it, and then that is named instead. */
const goesWithAnother = ({ field, group }: Pick<Difference, 'field' | 'group'>): boolean =>
  field.startsWith('demand.') || group === 'Risk' || field === 'gridPoints';

/** How one scenario differs from another. */
export function differences(before: FullScenario, after: FullScenario): Difference[] {
  const found: Difference[] = [];
  function compare(
    field: string,
    { label, group }: Labelled,
    get: (scenario: FullScenario) => unknown,
  ): void {
    const from = get(before);
    const to = get(after);
    if (typeof from === 'object' || typeof to === 'object') {
      if (fingerprint(from) !== fingerprint(to)) found.push({ field, label, group, from: '', to: '' });
    } else if (from !== to) found.push({ field, label, group, from: text(from), to: text(to) });
  }
  const comparePart = (field: keyof typeof PARTS, get: (scenario: FullScenario) => unknown): void =>
    compare(field, PARTS[field], get);

  comparePart('products', ({ products }) => products.length);
  comparePart('demand.kind', lawInWords);
  for (const key of keysWith(SCENARIO_SETTINGS, 'choices'))
    compare(key, SCENARIO_SETTINGS[key], (scenario) => choiceInWords(scenario, key));
  comparePart('attitude', (scenario) => ATTITUDES[attitudeOf(scenario).kind]);
  for (const parameter of Object.values(PARAMETERS)) {
    if (parameter.get(after) !== undefined || !goesWithAnother(parameter))
      compare(parameter.field, parameter, parameter.get);
  }
  if (after.gridPoints === null)
    comparePart('search', ({ gridPoints }) => (gridPoints === null ? 'all orders' : 'a grid'));
  for (const [i, { name }] of after.products.slice(0, before.products.length).entries()) {
    for (const key of PRODUCT_KEYS) {
      const { label, group } = PRODUCT_SETTINGS[key];
      compare(
        `products.${key}`,
        { label: `${name} ${label.toLowerCase()}`, group },
        ({ products }) => products[i][key],
      );
    }
  }
  comparePart('demand.edits', ({ demand }) => (demand.kind === 'table' ? 0 : editsOf(demand).length));
  if (lawInWords(before) === lawInWords(after) && found.at(-1)?.field !== 'demand.edits') {
    // A table's rows, or the numbers of a law that differ between products.
    const other = { ...PARTS['demand.rows'], label: 'Other demand data' };
    compare('demand.rows', other, ({ demand }) => Object.values(demand).filter(Array.isArray));
  }
  comparePart('moments', ({ moments }) => moments);
  return found;
}

/** As “γ₁ 0.3, Seed 2”. */
export const settingsOf = (found: Difference[]): string =>
  found.map(({ label, to }) => `${label} ${to}`.trim()).join(', ');
