import { checked, expecting, fields, listOf, nearest, schemaOf, shapeOf } from '../checks.ts';
import { type Fault, InputError } from '../errors.ts';
import { refuse } from '../faults.ts';
import { LIMITS } from '../limits.ts';
import { DEMAND_SETTINGS, LAW_SETTINGS } from '../settings/demand-settings.ts';
import { PRODUCT_SETTINGS, type ProductSetting } from '../settings/product-settings.ts';
import { NON_NEGATIVE, numberRule, wholeNumber } from '../settings/rules.ts';
import { SCENARIO_SETTINGS } from '../settings/scenario-settings.ts';
import { crossFaults } from './consistency.ts';
import type { LawParameter } from './laws/law.ts';
import { parametersOf } from './laws/product-laws.ts';
import { LAW_NAMES, type LawName } from './laws/registry.ts';
import {
  DEFAULT_DEMAND,
  type FullScenario,
  type PerProduct,
  type Product,
  type Scenario,
} from './scenario.ts';
import * as z from 'zod/mini';

const nonNegative = schemaOf(NON_NEGATIVE);

function ofProduct({ rule, absent }: ProductSetting): z.ZodMiniType {
  return absent ? z.optional(schemaOf(rule)) : schemaOf(rule);
}

const product = fields({
  name: z.optional(z.string({ error: expecting('a text') })),
  ...Object.fromEntries(Object.entries(PRODUCT_SETTINGS).map(([key, setting]) => [key, ofProduct(setting)])),
}) as z.ZodMiniType as z.ZodMiniType<Omit<Product, 'name'> & { name?: string }>;

// The cells are checked in consistency.ts, without copying what may be two million of them.
const table = fields({
  kind: z.literal('table'),
  rows: z.custom<number[][]>(Array.isArray, { error: expecting('a list of rows') }),
  weights: z.optional(
    z.custom<number[]>(Array.isArray, { error: expecting('a list of one weight per row') }),
  ),
  scope: z.optional(z.string({ error: expecting('a text') })),
});

const dayEdit = fields({
  day: z.optional(schemaOf(wholeNumber(1, LIMITS.rows))),
  demand: z.optional(listOf(nonNegative, 'a list of one demand per product')),
});

/** One number for all products, or one for each. Only the default law has defaults. */
function ofLaw(key: LawParameter, kind: PerProduct<LawName>): z.ZodMiniType {
  const setting = LAW_SETTINGS[key];
  const one = schemaOf(setting.rule);
  const perProduct = z.union([one, z.array(z.nullable(one))], {
    error: expecting(`${setting.rule.expects}, or a list of one per product`),
  });
  return kind === DEFAULT_DEMAND.kind && 'default' in setting
    ? z._default(perProduct, setting.default)
    : perProduct;
}

/** Generated demand takes the parameters of its laws, and no others. */
function generated(kind: PerProduct<LawName>) {
  const { samples, correlation, seed } = DEMAND_SETTINGS;
  return fields({
    kind: z.custom<typeof kind>(),
    ...shapeOf({ samples }),
    ...Object.fromEntries(parametersOf(kind).map((key) => [key, ofLaw(key, kind)])),
    ...shapeOf({ correlation, seed }),
    edits: z.optional(listOf(dayEdit, 'a list of changes to days')),
  });
}

/** Building a schema takes longer than checking with it, and a drag checks the same laws in every frame. */
let latest: { laws: string; schema: ReturnType<typeof generated> } | undefined;

function schemaFor(kind: PerProduct<LawName>): ReturnType<typeof generated> {
  const laws = JSON.stringify(kind);
  if (latest?.laws !== laws) latest = { laws, schema: generated(kind) };
  return latest.schema;
}

const KINDS = [...LAW_NAMES, 'table'];

function parseDemand(input: object): Scenario['demand'] {
  const { kind } = input as { kind?: unknown };
  if (kind === 'table') return checked(table, input, 'demand', 'demand.');
  const wrong = [kind].flat().filter((name) => !LAW_NAMES.includes(name as LawName));
  if (wrong.length > 0) {
    const choices = Array.isArray(kind) ? LAW_NAMES : KINDS;
    const guess = typeof wrong[0] === 'string' && nearest(wrong[0], choices);
    const message = expecting(`one of ${choices.join(', ')}`)({ input: wrong[0] });
    refuse([{ field: 'demand.kind', message: guess ? `${message}; did you mean "${guess}"?` : message }]);
  }
  return checked(schemaFor(kind as PerProduct<LawName>), input, 'demand', 'demand.');
}

const scenario = fields({
  version: z.literal(1, { error: expecting('1') }),
  products: listOf(product, 'a list of products').check(z.minLength(1, 'needs at least one product')),
  demand: z.custom<object>((value) => typeof value === 'object' && value !== null && !Array.isArray(value), {
    error: `must be given, as an object whose kind is one of ${KINDS.join(', ')}`,
  }),
  moments: z.optional(
    fields({
      mean: listOf(nonNegative, 'a list of one mean per product'),
      covariance: listOf(
        listOf(
          schemaOf(numberRule('a finite number', () => true, LIMITS.magnitude ** 2)),
          'a row of numbers',
        ),
        'a list of rows',
      ),
    }),
  ),
  ...shapeOf(SCENARIO_SETTINGS),
});

/** Checks a scenario and fills in its defaults. Throws an `InputError` that names each field at fault. */
export function parseScenario(input: unknown): FullScenario {
  const { version, products } = (input ?? {}) as Record<string, unknown>;
  if (typeof version === 'number' && version > 1) {
    refuse([
      {
        field: 'version',
        message: `${version} is newer than this release reads (1); update robust-newsvendor`,
      },
    ]);
  }
  if (Array.isArray(products) && products.length > LIMITS.products) {
    refuse([
      { field: 'products', message: `has ${products.length} products; the limit is ${LIMITS.products}` },
    ]);
  }
  const { budget, cvar, wholeUnits, ...rest } = checked(scenario, input, 'scenario');
  const full: FullScenario = {
    ...rest,
    products: rest.products.map(({ name, ...prices }, i) => ({
      name: name ?? `Product ${i + 1}`,
      ...prices,
    })),
    demand: parseDemand(rest.demand),
    ...(typeof cvar === 'number' && { cvar }),
    ...(wholeUnits && { wholeUnits }),
    ...(typeof budget === 'number' && { budget }),
  };
  const faults = crossFaults(full);
  return faults.length > 0 ? refuse(faults) : full;
}

/** What `parseScenario` would refuse, without the throw. */
export function faultsOf(input: unknown): Fault[] {
  try {
    parseScenario(input);
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}
