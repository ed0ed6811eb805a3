import { withinBudget } from '../algorithm/region.ts';
import type { Fault } from '../errors.ts';
import { weightFaults } from '../faults.ts';
import { formatCount, formatShort, plural } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { cholesky, dot } from '../numerics/dense.ts';
import { LAW_PARAMETERS } from './laws/law.ts';
import { lawsOf } from './laws/product-laws.ts';
import { type FullScenario, type GeneratedDemand, rowCount } from './scenario.ts';

function* productFaults({ products, budget, wholeUnits }: FullScenario): Generator<Fault> {
  for (const [
    i,
    { price, salvage, minOrder = 0, maxOrder = Infinity, minDemand = 0, maxDemand = Infinity },
  ] of products.entries()) {
    if (maxDemand < minDemand)
      yield {
        field: `products[${i}].maxDemand`,
        message: `the largest demand ${maxDemand} is below the least, ${minDemand}; raise it or lower the least`,
      };
    if (salvage > price) {
      yield {
        field: `products[${i}].salvage`,
        message: `salvage ${salvage} is above the price ${price}; lower the salvage or raise the price`,
      };
    }
    if (maxOrder < minOrder) {
      yield {
        field: `products[${i}].maxOrder`,
        message: `the largest order ${maxOrder} is below the smallest, ${minOrder}; raise it or lower the smallest`,
      };
    } else if (wholeUnits && maxOrder < Math.ceil(minOrder)) {
      yield {
        field: `products[${i}].maxOrder`,
        message: `no whole number lies between the smallest order ${minOrder} and the largest, ${maxOrder}; raise it to ${Math.ceil(minOrder)}`,
      };
    }
  }
  const cost = products.map((product) => product.cost);
  const least = products.map(({ minOrder = 0 }) => (wholeUnits ? Math.ceil(minOrder) : minOrder));
  if (budget !== undefined && !withinBudget({ budget: { cost, limit: budget } }, least)) {
    yield {
      field: 'budget',
      message: `${budget} does not cover the minimum orders, which cost ${formatShort(dot(cost, least), 8)}; raise it or lower them`,
    };
  }
}

function* tableFaults(rows: unknown[], n: number): Generator<Fault> {
  if (rows.length === 0) yield { field: 'demand.rows', message: 'needs at least one row' };
  for (let j = 0; j < rows.length; j++) {
    const row = rows[j];
    if (!Array.isArray(row) || row.length !== n) {
      const found = Array.isArray(row) ? `has ${plural(row.length, 'value')}` : 'is not a list';
      return yield {
        field: `demand.rows[${j}]`,
        message: `${found}; give each row one value per product (${n})`,
      };
    }
    const i = row.findIndex((cell) => typeof cell !== 'number' || !(cell >= 0 && cell <= LIMITS.magnitude));
    if (i >= 0) {
      const cell = typeof row[i] === 'number' ? row[i] : JSON.stringify(row[i]);
      return yield {
        field: `demand.rows[${j}][${i}]`,
        message: `is ${cell}; demand must be a finite number, not negative and at most ${LIMITS.magnitude}`,
      };
    }
  }
}

function* generatedFaults(demand: GeneratedDemand, n: number): Generator<Fault> {
  for (const key of ['kind', ...LAW_PARAMETERS] as const) {
    const value = demand[key];
    if (Array.isArray(value) && value.length !== n) {
      return yield {
        field: `demand.${key}`,
        message: `has ${plural(value.length, 'value')}; give one ${key === 'kind' ? 'law' : 'number'}, or one per product (${n})`,
      };
    }
  }
  const found = new Map<string, string>();
  for (const [i, { law, values }] of lawsOf(demand, n).entries()) {
    const missing = law.parameters.find((key) => values[key] === null);
    const [key, message] = missing
      ? [missing, `is null, but the ${law.label} law needs a number`]
      : (law.fault?.(values) ?? []);
    if (key && message) found.set(`demand.${key}${Array.isArray(demand[key]) ? `[${i}]` : ''}`, message);
  }
  for (const [field, message] of found) yield { field, message };
  if (n > 1 && demand.correlation < -1 / (n - 1)) {
    yield {
      field: 'demand.correlation',
      message: `${n} products cannot all be that negatively correlated; use −1/${n - 1} or more`,
    };
  }
}

function* editFaults({ edits = [] }: GeneratedDemand, n: number, rows: number): Generator<Fault> {
  const seen = new Set<number>();
  for (const [i, { day, demand }] of edits.entries()) {
    const field = `demand.edits[${i}]`;
    if (!day && !demand) yield { field, message: 'needs a day, a demand or both' };
    if (demand && demand.length !== n)
      yield { field, message: `has ${plural(demand.length, 'value')}; give one demand per product (${n})` };
    if (day && seen.has(day)) yield { field, message: `changes day ${day} a second time; keep one change` };
    if (day) seen.add(day);
  }
  if (rows < 1)
    yield { field: 'demand.samples', message: 'leaves no day that has not been removed; use more' };
}

/** Allowed in a given correlation matrix, as typed or exported figures are rounded. */
const ROUNDING = 1e-8;

function* momentFaults(
  { mean, covariance }: NonNullable<FullScenario['moments']>,
  n: number,
): Generator<Fault> {
  if (mean.length !== n)
    yield {
      field: 'moments.mean',
      message: `has ${plural(mean.length, 'value')}; give one per product (${n})`,
    };
  const field = 'moments.covariance';
  if (covariance.length !== n || covariance.some((row) => row.length !== n)) {
    return yield { field, message: `must be ${n} rows of ${n} numbers, one per product` };
  }
  const sd = covariance.map((row, i) => Math.sqrt(row[i]));
  const correlation = covariance.map((row, i) =>
    row.map((entry, j) => (entry === 0 ? 0 : entry / (sd[i] * sd[j]))),
  );
  if (correlation.some((row, i) => row.some((entry, j) => Math.abs(entry - correlation[j][i]) > ROUNDING))) {
    yield { field, message: 'must be symmetric; make entry (i, j) equal entry (j, i)' };
  } else if (
    !cholesky(
      Float64Array.from(correlation.flat(), (entry, i) => entry + (i % (n + 1) ? 0 : ROUNDING)),
      n,
    )
  ) {
    yield {
      field,
      message:
        'must be positive semidefinite; check for a negative variance, or covariances too large for the variances',
    };
  }
}

function* sizeFaults(scenario: FullScenario): Generator<Fault> {
  const n = scenario.products.length;
  const rows = rowCount(scenario);
  const most = Math.min(LIMITS.rows, Math.floor(LIMITS.cells / n));
  const limits = `the limits are ${formatCount(LIMITS.rows)} rows and ${formatCount(LIMITS.cells)} cells, so use at most ${formatCount(most)}`;
  const field = scenario.demand.kind === 'table' ? 'demand.rows' : 'demand.samples';
  if (rows > most)
    yield { field, message: `${plural(rows, 'row')} of ${plural(n, 'product')} are too many; ${limits}` };
  if (scenario.corePoints > most) yield { field: 'corePoints', message: `is too large; ${limits}` };
  if (scenario.stockEffect !== 0) yield* gridFaults(scenario);
}

/** What does not suit a set that follows the order. */
export function gridFaults({ products, gridPoints, support }: FullScenario): Fault[] {
  if (support === 'any')
    return [
      {
        field: 'support',
        message:
          'any demand cannot be used with a stock effect; keep to the past days ("rows"), or set stockEffect to 0',
      },
    ];
  const axes = products.filter(({ minOrder = 0, maxOrder }) => minOrder !== maxOrder).length;
  if (gridPoints === null || gridPoints ** axes <= LIMITS.gridPoints) return [];
  const fits = Math.floor(LIMITS.gridPoints ** (1 / axes) + 1e-9);
  const mend =
    fits >= 2
      ? `use at most ${fits} points per product`
      : `use at most ${Math.floor(Math.log2(LIMITS.gridPoints))} products, with 2 points each`;
  return [
    {
      field: 'gridPoints',
      message: `${gridPoints} points for each of ${plural(axes, 'product')} pass the limit of ${formatCount(LIMITS.gridPoints)} grid points; ${mend}, or search all orders`,
    },
  ];
}

/** The faults that lie between fields, each of which is fine alone. */
export function crossFaults(scenario: FullScenario): Fault[] {
  const { demand, moments, products } = scenario;
  const tooLarge = [...sizeFaults(scenario)];
  if (tooLarge.length > 0) return tooLarge;
  return [
    ...productFaults(scenario),
    ...(demand.kind === 'table'
      ? [
          ...tableFaults(demand.rows, products.length),
          ...(demand.weights ? weightFaults('demand.weights', demand.weights, demand.rows.length) : []),
        ]
      : [
          ...generatedFaults(demand, products.length),
          ...editFaults(demand, products.length, rowCount(scenario)),
        ]),
    ...(moments ? momentFaults(moments, products.length) : []),
  ];
}
