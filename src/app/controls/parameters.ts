import type { Knob } from '../../core/experiments/sweep.ts';
import { demandRows } from '../../core/newsvendor/demand.ts';
import { withLaw, withProduct } from '../../core/newsvendor/edits.ts';
import { LAW_PARAMETERS, type LawParameter } from '../../core/newsvendor/laws/law.ts';
import { type FullScenario, rowCount } from '../../core/newsvendor/scenario.ts';
import { meanDemand, moneyAtStake } from '../../core/newsvendor/stake.ts';
import { extent } from '../../core/numerics/dense.ts';
import { DEMAND_SETTINGS } from '../../core/settings/demand-settings.ts';
import {
  PRICE_FIELD,
  PRICE_KEYS,
  PRODUCT_SETTINGS,
  type ProductMagnitudes,
  type ProductSetting,
} from '../../core/settings/product-settings.ts';
import { SCENARIO_SETTINGS } from '../../core/settings/scenario-settings.ts';
import {
  type Group,
  type KeysWith,
  keysWith,
  type Magnitudes,
  type Range,
  type Setting,
  type SliderLook,
} from '../../core/settings/setting.ts';
import type { View } from '../state/options.ts';

/** One number of a scenario that a slider or a sweep can turn. It is made from the setting's description in `core/settings`. */
export interface Parameter extends Knob {
  /** Its place in the scenario, as error messages name it. */
  field: string;
  label: string;
  meaning: string;
  group: Group;
  /** Undefined where it is switched off or does not apply. */
  get(scenario: FullScenario): number | undefined;
  /** The values worth exploring, which follow the data. */
  range(scenario: FullScenario): Range;
}

export const inSentence = ({ label }: Pick<Parameter, 'label'>): string =>
  label.replace(/^[A-VX-Z](?=[a-z])/, (letter) => letter.toLowerCase());

type WithSlider<Given> = Setting<Given> & { slider: SliderLook<Given> };

/** The part of a parameter that its description gives. */
function described<Given>(
  { label, group, slider }: WithSlider<Given>,
  magnitudes: (scenario: FullScenario) => Given,
): Omit<Parameter, 'field' | 'get' | 'set'> {
  const { range, ...look } = slider;
  return {
    ...look,
    label,
    group,
    range: (scenario) => (typeof range === 'function' ? range(magnitudes(scenario)) : range),
  };
}

const magnitudesOf = (scenario: FullScenario): Magnitudes => ({
  products: scenario.products,
  meanDemand: meanDemand(scenario),
  moneyAtStake: moneyAtStake(scenario),
});

export type ScenarioSlider = KeysWith<typeof SCENARIO_SETTINGS, 'slider'>;

const ofScenario = (key: ScenarioSlider): Parameter => ({
  ...described(SCENARIO_SETTINGS[key], magnitudesOf),
  field: key,
  get: (scenario) => scenario[key] ?? undefined,
  set: (scenario, value) => ({ ...scenario, [key]: value }),
});

const ofDemand = (key: keyof typeof DEMAND_SETTINGS): Parameter => ({
  ...described(DEMAND_SETTINGS[key], magnitudesOf),
  field: `demand.${key}`,
  get: ({ demand }) => (demand.kind !== 'table' && typeof demand[key] === 'number' ? demand[key] : undefined),
  set: (scenario, value) => ({ ...scenario, demand: { ...scenario.demand, [key]: value } }),
});

/** A number of the law of demand, for every product whose law takes it. */
const ofLaw = (key: LawParameter): Parameter => ({
  ...ofDemand(key),
  set: (scenario, value) =>
    withLaw(scenario, ({ kind, values }) => ({
      kind,
      values: key in values ? { ...values, [key]: value } : values,
    })),
});

/** A table has a sample size too, and a sweep over it takes the table's first rows. */
function sampleSize(): Parameter {
  const drawn = ofDemand('samples');
  return {
    ...drawn,
    get: (scenario) => drawn.get(scenario) ?? rowCount(scenario),
    set: (scenario, value) =>
      scenario.demand.kind === 'table'
        ? { ...scenario, demand: { kind: 'table', rows: scenario.demand.rows.slice(0, value) } }
        : drawn.set(scenario, value),
    range: (scenario) =>
      scenario.demand.kind === 'table'
        ? [Math.ceil(rowCount(scenario) / 20), rowCount(scenario)]
        : drawn.range(scenario),
  };
}

/** CVaR overrules the risk tolerance, so setting the tolerance switches CVaR off. */
const riskTolerance = (): Parameter => ({
  ...ofScenario('riskTolerance'),
  get: (scenario) => (typeof scenario.cvar === 'number' ? undefined : (scenario.riskTolerance ?? undefined)),
  set: (scenario, value) => ({ ...scenario, riskTolerance: value, cvar: undefined }),
});

const forEach = <Key extends string>(keys: Key[], make: (key: Key) => Parameter) =>
  Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, Parameter>;

/** Captions name them in the order of their first mention here. A later entry replaces an earlier one. */
export const PARAMETERS = {
  ...forEach(['gamma1', 'gamma2'], ofScenario),
  ...forEach(keysWith(DEMAND_SETTINGS, 'slider'), ofDemand),
  ...forEach(keysWith(SCENARIO_SETTINGS, 'slider'), ofScenario),
  ...forEach(LAW_PARAMETERS, ofLaw),
  samples: sampleSize(),
  riskTolerance: riskTolerance(),
};

export type ProductSlider = KeysWith<typeof PRODUCT_SETTINGS, 'slider'>;

/** One number of one product. Its range follows the product as it is in `scenario`, and so holds still during a sweep. */
export function productParameter(scenario: FullScenario, index: number, key: ProductSlider): Parameter {
  const setting: WithSlider<ProductMagnitudes> & ProductSetting = PRODUCT_SETTINGS[key];
  const product = scenario.products[index];
  const magnitudes = (): ProductMagnitudes => ({
    ...product,
    meanDemand: meanDemand(scenario)[index],
    largestDemand: () => extent(demandRows(scenario).map((row) => row[index]))[1],
  });
  const whenAbsent = setting.absent === 'zero' ? 0 : undefined;
  return {
    ...described(setting, magnitudes),
    field: `products[${index}].${key}`,
    label: `${setting.label} of ${product.name}`,
    get: ({ products }) => products[index] && (products[index][key] ?? whenAbsent),
    set: (from, value) => withProduct(from, index, { [key]: value }),
  };
}

/** A stock effect belongs to the Dependent view alone. */
export const suitsView = (name: string, view: View): boolean =>
  view === 'dependent' || (name !== 'stockEffect' && name !== 'gridPoints');

/** The parameter behind a field that a lesson names. */
export function parameterAt(field: string, scenario: FullScenario): Parameter {
  const [, index, key] = field.match(PRICE_FIELD) ?? [];
  const price = PRICE_KEYS.find((one) => one === key);
  return price
    ? productParameter(scenario, Number(index), price)
    : (Object.values(PARAMETERS).find((one) => one.field === field) ?? PARAMETERS.gamma1);
}

/** A longer table is no longer something to edit by hand. */
export const MOST_TYPED_ROWS = 1000;
