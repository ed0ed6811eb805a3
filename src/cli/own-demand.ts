import { InputError } from '../core/errors.ts';
import { formatShort, plural } from '../core/format.ts';
import { placeholderProduct, proposeRiskTolerance } from '../core/newsvendor/own-data.ts';
import type { FullScenario } from '../core/newsvendor/scenario.ts';
import { parseScenario } from '../core/newsvendor/schema.ts';
import type { DemandTable } from '../files/demand/read.ts';

/** A ρ this many times below the proposal is more likely forgotten than meant. */
const SUSPICIOUSLY_CAUTIOUS = 25;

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
  const scenario = parseScenario({
    ...(json as object),
    demand: { kind: 'table', rows: table.rows.map((row) => places.map((i) => row[i])) },
  });
  const { rho, why } = proposeRiskTolerance(scenario);
  if ((scenario.riskTolerance ?? rho) * SUSPICIOUSLY_CAUTIOUS < rho)
    notes.push(`riskTolerance is ${scenario.riskTolerance}; consider ${formatShort(rho)}. ${why}`);
  return { scenario, notes: [...notes, ...table.notes] };
}

/** A scenario for a table alone, at stand-in prices. */
export function demandAlone({ products, rows, notes }: DemandTable): Prepared {
  const scenario = parseScenario({
    version: 1,
    products: products.map(placeholderProduct),
    demand: { kind: 'table', rows },
  });
  const { rho, why } = proposeRiskTolerance(scenario);
  const { cost, price, salvage } = scenario.products[0];
  const prices = `No scenario file was given, so every product has cost ${cost}, price ${price} and salvage ${salvage}, and ρ is ${formatShort(rho)}. ${why}`;
  return { scenario: { ...scenario, riskTolerance: rho }, notes: [prices, ...notes] };
}
