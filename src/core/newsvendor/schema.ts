import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod/mini';
import { type Fault, InputError } from '../errors.ts';
import { formatCount } from '../format.ts';
import { LIMITS } from '../options.ts';
import { crossFaults } from './consistency.ts';
import { DEFAULT_DEMAND, DEFAULTS, type FullScenario } from './scenario.ts';

function describe(input: unknown): string {
  if (Array.isArray(input)) return 'a list';
  if (typeof input === 'string') return `the text ${JSON.stringify(input.slice(0, 40))}`;
  return typeof input === 'object' && input !== null ? 'an object' : String(input);
}

const expecting =
  (what: string) =>
  ({ input }: { input?: unknown }): string =>
    input === undefined ? `is missing; give ${what}` : `must be ${what}, not ${describe(input)}`;

function number(what: string, accepts: (value: number) => boolean, limit: number = LIMITS.magnitude) {
  const error = expecting(what);
  return z.number({ error }).check(
    z.refine(accepts, { error, abort: true }),
    z.refine((value) => Math.abs(value) <= limit, {
      error: `is too large; the limit is ${formatCount(limit)}`,
    }),
  );
}

const anyNumber = number('a finite number', () => true);
const nonNegative = number('a number, 0 or more', (value) => value >= 0);
const whole = (least: number, limit: number) =>
  number(`a whole number, ${least} or more`, (value) => Number.isInteger(value) && value >= least, limit);
const perProduct = z.union([nonNegative, z.array(nonNegative)], {
  error: expecting('a number, 0 or more, or a list of one per product'),
});

/** An object that refuses unknown fields, suggesting the one that was probably meant. */
function fields<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  const known = Object.keys(shape);
  const unknown = (key: string): string => {
    const guess = closest(key, known);
    const mend =
      distance(key.toLowerCase(), guess.toLowerCase()) <= 3
        ? `did you mean "${guess}"?`
        : `the fields are ${known.join(', ')}`;
    return `unknown field ${JSON.stringify(key)}; ${mend}`;
  };
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map(unknown).join(' ')
        : expecting(`an object with ${known.slice(0, 3).join(', ')}`)(issue),
  });
}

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
        number('a number from −1 to 1', (value) => Math.abs(value) <= 1),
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

const list = <Item extends z.ZodMiniType>(item: Item, what: string) =>
  z.array(item, { error: expecting(what) });

const scenario = fields({
  version: z.literal(1, { error: expecting('1') }),
  products: list(product, 'a list of products').check(z.minLength(1, 'needs at least one product')),
  demand,
  moments: z.optional(
    fields({
      mean: list(nonNegative, 'a list of one mean per product'),
      covariance: list(
        list(
          number('a finite number', () => true, LIMITS.magnitude ** 2),
          'a row of numbers',
        ),
        'a list of rows',
      ),
    }),
  ),
  gamma1: z._default(nonNegative, DEFAULTS.gamma1),
  gamma2: z._default(nonNegative, DEFAULTS.gamma2),
  riskTolerance: z._default(
    z.nullable(number('a number above 0 (or null, for risk-neutral)', (value) => value > 0)),
    DEFAULTS.riskTolerance,
  ),
  budget: z.nullish(nonNegative),
  corePoints: z._default(whole(0, LIMITS.rows), DEFAULTS.corePoints),
  stockEffect: z._default(anyNumber, DEFAULTS.stockEffect),
  gridPoints: z._default(whole(2, Number.MAX_SAFE_INTEGER), DEFAULTS.gridPoints),
  klRadius: z._default(nonNegative, DEFAULTS.klRadius),
  wassersteinRadius: z._default(nonNegative, DEFAULTS.wassersteinRadius),
  tolerance: z._default(
    number('a number above 0', (value) => value > 0),
    DEFAULTS.tolerance,
  ),
  maxIterations: z._default(whole(1, Number.MAX_SAFE_INTEGER), DEFAULTS.maxIterations),
});

/** More messages than this help nobody. */
const MOST_FAULTS = 8;

function refuse(faults: Fault[]): never {
  throw new InputError(faults.slice(0, MOST_FAULTS));
}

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
  const parsed = scenario.safeParse(input);
  if (!parsed.success) {
    refuse(
      parsed.error.issues.map(({ path, message }) => ({
        field: z.core.toDotPath(path) || 'scenario',
        message,
      })),
    );
  }
  const { budget, ...rest } = parsed.data;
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
