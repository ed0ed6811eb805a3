import { InputError } from '../core/errors.ts';
import { formatShort, plural } from '../core/format.ts';
import { placeholderProduct, proposeRiskTolerance } from '../core/newsvendor/own-data.ts';
import type { FullScenario } from '../core/newsvendor/scenario.ts';
import { parseScenario } from '../core/newsvendor/schema.ts';
import type { DemandTable } from '../files/demand/options.ts';
import { readJson, readScenario } from '../files/scenario-file.ts';
import { readDemandFile, READING_FLAGS, type ReadingFlags } from './data.ts';
import { readBytes } from './input.ts';

export interface Prepared {
  scenario: FullScenario;
  notes: string[];
}

/** Where each of the scenario's products is in the table: by name, or else in order. */
function matchColumns(names: unknown[], { products }: DemandTable): { places: number[]; notes: string[] } {
  const places = names.map((name) => products.indexOf(String(name)));
  if (!places.includes(-1)) return { places, notes: [] };
  if (names.length === products.length && places.every((place, i) => place < 0 || place === i)) {
    return {
      places: names.map((_, i) => i),
      notes: [
        `The columns ${products.join(', ')} were matched to the products in order, as their names differ.`,
      ],
    };
  }
  throw new InputError(
    `The scenario's ${plural(names.length, 'product')} (${names.join(', ')}) do not match the demand file's ${products.length} (${products.join(', ')}). Give them the same names, or pick one column for each with --columns.`,
  );
}

/** A scenario file's JSON with its demand replaced by a table's. */
export function withDemand(json: unknown, table: DemandTable): Prepared {
  const { products } = (json ?? {}) as { products?: unknown };
  if (!Array.isArray(products) || products.length === 0) return { scenario: parseScenario(json), notes: [] };
  const { places, notes } = matchColumns(
    products.map((product: { name?: unknown } | null) => product?.name),
    table,
  );
  // The core points keep the seed of the demand that is replaced, so that its own sample gives the same answer.
  const { demand } = json as { demand?: { seed?: unknown } | null };
  const scenario = parseScenario({
    ...(demand?.seed !== undefined && { coreSeed: demand.seed }),
    ...(json as object),
    demand: {
      kind: 'table',
      rows: table.rows.map((row) => places.map((i) => row[i])),
      weights: table.weights,
      scope: table.scope,
    },
  });
  return { scenario, notes: [...notes, ...table.notes] };
}

/** A scenario for a table alone, at stand-in prices. */
export function demandAlone({ products, rows, weights, scope, notes }: DemandTable): Prepared {
  const scenario = parseScenario({
    version: 1,
    products: products.map(placeholderProduct),
    demand: { kind: 'table', rows, weights, scope },
  });
  const { rho, why } = proposeRiskTolerance(scenario);
  const { cost, price, salvage } = scenario.products[0];
  const prices = `No scenario file was given, so every product has cost ${cost}, price ${price} and salvage ${salvage}, and ρ is ${formatShort(rho)}. ${why}`;
  return { scenario: { ...scenario, riskTolerance: rho }, notes: [prices, ...notes] };
}

/** For the commands that take a scenario, a demand file or both, and a model. */
export const SCENARIO_FLAGS = {
  ...READING_FLAGS,
  demand: { type: 'string' },
  model: { type: 'string', default: 'h1' },
} as const;

export async function prepare(
  file: string | undefined,
  flags: ReadingFlags & { demand?: string },
): Promise<Prepared> {
  if (flags.demand !== undefined) {
    const table = await readDemandFile(flags.demand, flags);
    return file === undefined ? demandAlone(table) : withDemand(readJson(readBytes(file)), table);
  }
  const stray = Object.keys(READING_FLAGS).find((flag) => flag in flags);
  if (stray) throw new InputError(`--${stray} says how to read a demand file, so it needs --demand FILE.`);
  if (file === undefined) throw new InputError('Name the FILE to read. See --help.');
  return { scenario: readScenario(readBytes(file)), notes: [] };
}
