import { range } from 'd3-array';
import { marginalOf } from '../newsvendor/demand.ts';
import { lawLike } from '../newsvendor/edits.ts';
import { lawOf, withLaws } from '../newsvendor/laws/product-laws.ts';
import { PAPER_RULE, paperProducts, type PriceRule } from '../newsvendor/paper.ts';
import { DEFAULT_DEMAND, DEFAULTS, type FullScenario, type GeneratedDemand } from '../newsvendor/scenario.ts';
import { extent } from '../numerics/dense.ts';
import { attitudeOf } from '../problem/attitudes/registry.ts';
import { legibleUtility } from '../problem/utility.ts';
import type { FigureOptions } from './figure-options.ts';
import type { Plan, PlannedRun, Results } from './plan.ts';
import type { Summary, SummaryInput } from './summary.ts';

export const PAPER_MODELS = ['h1', 'h2'] as const;
export type PaperModel = (typeof PAPER_MODELS)[number];

/** One point of a figure. */
interface Place {
  model: PaperModel;
  n: number;
  /** Null for Figures 1–3, which use the scenario's own sample size. */
  size: number | null;
}

export interface FigureKey extends Place {
  sample: number;
}

export interface FigurePlan extends FigureOptions, Plan<FigureKey, SummaryInput> {
  /** The scenario with the most products, for the settings that all share. */
  scenario: FullScenario;
}

export const atPaperPrices = (options: FigureOptions): boolean =>
  !options.ownProducts &&
  Object.entries(PAPER_RULE).every(([key, value]) => options[key as keyof PriceRule] === value);

/**
 * The scenario's settings for any number of products. The figures vary the sample's size, so a table gives way to a law:
 * log-normal with its mean and spread for its own products, and else ours. Nor does its money suit the paper's prices.
 */
export function figureScenarios(scenario: FullScenario, options: FigureOptions): (n: number) => FullScenario {
  const { demand, products, budget, riskTolerance } = scenario;
  const { ownProducts } = options;
  const drawn = demand.kind === 'table' ? DEFAULT_DEMAND : demand;
  const laws = ownProducts
    ? products.map((_, i) =>
        demand.kind === 'table' ? lawLike('lognormal', marginalOf(scenario, i)) : lawOf(demand, i),
      )
    : [lawOf(drawn, 0)];
  const foreign = demand.kind === 'table' && atPaperPrices(options);
  const repeated = <Item>(items: Item[], n: number): Item[] =>
    Array.from({ length: n }, (_, i) => items[i % items.length]);
  return (n) => ({
    ...scenario,
    products: ownProducts ? repeated(products, n) : paperProducts(n, options),
    demand: withLaws(drawn, repeated(laws, n)),
    moments: undefined,
    coreSeed: undefined,
    budget: foreign ? undefined : budget,
    riskTolerance: foreign ? riskTolerance && DEFAULTS.riskTolerance : riskTolerance,
  });
}

function sampled(scenario: FullScenario, size: number | null, replication: number): FullScenario {
  const demand = scenario.demand as GeneratedDemand;
  return {
    ...scenario,
    demand: { ...demand, samples: size ?? demand.samples, seed: demand.seed + replication },
  };
}

/** A rough guess at a solve's time, good enough to put the cheap ones first. */
function effort({ key: { n, model, size }, input: { method } }: PlannedRun<FigureKey, SummaryInput>): number {
  return (model === 'h1' ? n ** 2 * (1 + (size ?? 200) / 300) : n) * (method === 'linearized' ? n / 2 : 1);
}

const placesOf = ({ counts, sizes }: FigureOptions): Place[] =>
  counts.flatMap((n) =>
    [null, ...sizes].flatMap((size) => PAPER_MODELS.map((model) => ({ model, n, size }))),
  );

/** Every solve behind Figures 1–5, cheapest first within each replication. */
export function planFigures(scenario: FullScenario, options: FigureOptions): FigurePlan {
  const scenarioOf = figureScenarios(scenario, options);
  const runs = range(options.replications).flatMap((sample) =>
    placesOf(options)
      .map(({ model, n, size }) => ({
        key: { model, n, size, sample },
        input: {
          scenario: sampled(scenarioOf(n), size, sample),
          model,
          method: size === null ? options.method : 'accelerated',
          timed: size === null,
        },
      }))
      .sort((a, b) => effort(a) - effort(b)),
  );
  return { ...options, scenario: scenarioOf(Math.max(...options.counts)), runs };
}

export interface Spread {
  mean: number;
  least: number;
  most: number;
}

export type Measure = 'seconds' | 'iterations' | 'value';

/** One point of a figure, over its replications. */
export interface Cell extends Place {
  /** Null until a replication is in, and if any is empty: a mean of the lucky samples would mislead. */
  measures: Record<Measure, Spread> | null;
  empty: boolean;
  converged: boolean;
}

export interface FigureData {
  cells: Cell[];
  /** ρ if values are E U; null if they are certainty-equivalent losses. */
  rho: number | null;
}

function spreadOf(values: number[]): Spread {
  const [least, most] = extent(values);
  return { mean: values.reduce((sum, value) => sum + value, 0) / values.length, least, most };
}

/** The promises of those that have one, as losses, which is how the paper gives its values. */
const lossesOf = (summaries: readonly Summary[]): number[] =>
  summaries.flatMap(({ promised }) => (promised === null ? [] : [0 - promised]));

/** Gathers the solves that are in so far. */
export function gatherFigures(plan: FigurePlan, results: Results<FigureKey, Summary>): FigureData {
  const attitude = attitudeOf(plan.scenario);
  const rho = legibleUtility(lossesOf(results.values), attitude.rho) ? attitude.rho : null;
  const cells = placesOf(plan).map((place): Cell => {
    const runs = range(plan.replications).flatMap((sample) => results.get({ ...place, sample }) ?? []);
    const losses = lossesOf(runs);
    const whole = runs.length > 0 && losses.length === runs.length;
    return {
      ...place,
      empty: runs.some(({ status }) => status === 'empty-ambiguity-set'),
      converged: runs.every(({ status }) => status === 'optimal' || status === 'empty-ambiguity-set'),
      measures: whole
        ? {
            seconds: spreadOf(runs.map(({ seconds }) => seconds)),
            iterations: spreadOf(runs.map(({ iterations }) => iterations)),
            value: spreadOf(losses.map((loss) => (rho === null ? loss : Math.exp(loss / rho)))),
          }
        : null,
    };
  });
  return { rho, cells: cells.sort((a, b) => a.n - b.n || (a.size ?? 0) - (b.size ?? 0)) };
}

/** A model's points in Figures 1–3, which are the rows of its table. */
export const byCount = ({ cells }: FigureData, model: PaperModel): Cell[] =>
  cells.filter((cell) => cell.model === model && cell.size === null);

/** One line of Figure 4 or 5. */
export const bySize = ({ cells }: FigureData, model: PaperModel, n: number): Cell[] =>
  cells.filter((cell) => cell.model === model && cell.n === n && cell.size !== null);

export const TABLE_NUMBERS = { h1: 3, h2: 4 };

/** Table 3 or 4. An empty set leaves its cells blank. */
export function tableOf(
  data: FigureData,
  model: PaperModel,
): { columns: string[]; rows: (number | null)[][] } {
  const measures = ['seconds', 'iterations', 'value'] as const;
  return {
    columns: ['n', ...measures],
    rows: byCount(data, model).map((cell) => [
      cell.n,
      ...measures.map((measure) => cell.measures?.[measure].mean ?? null),
    ]),
  };
}
