import {
  anyNumber,
  checked,
  expecting,
  fields,
  finiteNumber,
  listOf,
  nonNegative,
  refuse,
  whole,
} from '../checks.ts';
import { type Fault, InputError } from '../errors.ts';
import { LIMITS } from '../options.ts';
import { RISK_RULES, SETTING_RULES } from '../problem/settings.ts';
import { crossFaults } from './consistency.ts';
import { DEFAULT_DEMAND, DEFAULTS, type FullScenario } from './scenario.ts';
import * as z from 'zod/mini';

const perProduct = z.union([nonNegative, z.array(nonNegative)], {
  error: expecting('a number, 0 or more, or a list of one per product'),
});

const product = fields({
  name: z.optional(z.string({ error: expecting('a text') })),
  cost: nonNegative,
  price: nonNegative,
  salvage: anyNumber,
  minOrder: z.optional(nonNegative),
  maxOrder: z.optional(nonNegative),
});

const demand = z.discriminatedUnion(
  'kind',
  [
    fields({
      kind: z.literal('lognormal'),
      samples: z._default(whole(1, LIMITS.rows), DEFAULT_DEMAND.samples),
      mean: z._default(perProduct, DEFAULT_DEMAND.mean),
      cv: z._default(perProduct, DEFAULT_DEMAND.cv),
      correlation: z._default(
        finiteNumber('a number from −1 to 1', (value) => Math.abs(value) <= 1),
        DEFAULT_DEMAND.correlation,
      ),
      seed: z._default(whole(0, Number.MAX_SAFE_INTEGER), DEFAULT_DEMAND.seed),
    }),
    // The cells are checked in consistency.ts, without copying what may be two million of them.
    fields({
      kind: z.literal('table'),
      rows: z.custom<number[][]>(Array.isArray, { error: expecting('a list of rows') }),
    }),
  ],
  { error: 'must be given, with the kind "lognormal" or "table"' },
);

const scenario = fields({
  version: z.literal(1, { error: expecting('1') }),
  products: listOf(product, 'a list of products').check(z.minLength(1, 'needs at least one product')),
  demand,
  moments: z.optional(
    fields({
      mean: listOf(nonNegative, 'a list of one mean per product'),
      covariance: listOf(
        listOf(
          finiteNumber('a finite number', () => true, LIMITS.magnitude ** 2),
          'a row of numbers',
        ),
        'a list of rows',
      ),
    }),
  ),
  ...SETTING_RULES,
  riskTolerance: z._default(RISK_RULES.riskTolerance, DEFAULTS.riskTolerance),
  budget: z.nullish(nonNegative),
  corePoints: z._default(whole(0, LIMITS.rows), DEFAULTS.corePoints),
  stockEffect: z._default(anyNumber, DEFAULTS.stockEffect),
  gridPoints: z._default(whole(2, Number.MAX_SAFE_INTEGER), DEFAULTS.gridPoints),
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
  const { budget, ...rest } = checked(scenario, input, 'scenario');
  const full: FullScenario = {
    ...rest,
    products: rest.products.map(({ name, ...prices }, i) => ({
      name: name ?? `Product ${i + 1}`,
      ...prices,
    })),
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
