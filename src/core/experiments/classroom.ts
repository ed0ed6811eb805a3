import { marginalOf } from '../newsvendor/demand.ts';
import type { Marginal } from '../newsvendor/laws/law.ts';
import type { Scenario } from '../newsvendor/scenario.ts';
import { meanProfit, type Textbook, textbookFor } from '../newsvendor/textbook.ts';
import { linspace } from '../numerics/dense.ts';

export type ClassroomInput = Pick<Scenario, 'products' | 'demand'>;

/** The textbook's answers and, for one product, what draws them. */
export interface Classroom {
  answers: Textbook[];
  single?: {
    /** Mean profit under the true law, by order. */
    profits: [order: number, profit: number][];
    /** The chance of demand in each bin, or of each value if there are few. */
    chances: [demand: number, chance: number][];
    /** The width of a bin; null if the chances are of single values. */
    bin: number | null;
  };
}

const BINS = 40;
/** The pictures leave out this much probability at each end. */
const TAIL = 0.002;

function chancesOf(
  { atoms, cdf }: Marginal,
  least: number,
  most: number,
): Omit<NonNullable<Classroom['single']>, 'profits'> {
  const values = atoms
    ? [...atoms.values.keys()].filter((j) => atoms.values[j] >= least && atoms.values[j] <= most)
    : [];
  if (atoms && values.length <= BINS)
    return { bin: null, chances: values.map((j) => [atoms.values[j], atoms.weights[j]]) };
  // Bins that hold unequal numbers of whole values would draw a comb.
  const whole = atoms?.values.every(Number.isInteger);
  const bin = whole ? Math.ceil((most - least) / BINS) : (most - least) / BINS;
  const start = whole ? least - 0.5 : least - 1e-9 * bin;
  const count = whole ? Math.ceil((most - start) / bin) : BINS;
  return {
    bin,
    chances: Array.from({ length: count }, (_, k) => [
      start + (k + 0.5) * bin,
      cdf(start + (k + 1) * bin) - cdf(start + k * bin),
    ]),
  };
}

export function* classroom(input: ClassroomInput): Generator<undefined, Classroom> {
  const answers: Textbook[] = [];
  for (const [i, product] of input.products.entries()) {
    const demand = marginalOf(input, i);
    answers.push(textbookFor(product, demand));
    yield;
    if (input.products.length > 1) continue;
    const least = Math.max(0, demand.quantile(TAIL));
    const most = demand.quantile(1 - TAIL);
    const rules = [answers[0].known, answers[0].atMean, answers[0].scarf].flatMap(({ order }) => order ?? []);
    const far = 1.1 * Math.max(most, ...rules) || 1;
    const kinks =
      demand.atoms && demand.atoms.values.length <= BINS ? demand.atoms.values.filter((x) => x < far) : [];
    const orders = [...new Set([...linspace(0, far, 201), ...rules, ...kinks])].sort((a, b) => a - b);
    const profits = orders.map((x): [number, number] => [x, meanProfit(product, demand, x)]);
    return { answers, single: { profits, ...chancesOf(demand, least, most) } };
  }
  return { answers };
}
