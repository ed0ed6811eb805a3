import { lawOf, withLaws } from '../newsvendor/laws/product-laws.ts';
import { paperProducts } from '../newsvendor/paper.ts';
import { DEFAULT_DEMAND, DEFAULTS, type FullScenario } from '../newsvendor/scenario.ts';
import { extent } from '../numerics/dense.ts';
import type { Method } from '../options.ts';
import { attitudeOf } from '../problem/attitudes/registry.ts';
import { legibleUtility } from '../problem/utility.ts';
import type { Summary, SummaryInput } from './summary.ts';

export const PAPER_MODELS = ['h1', 'h2'] as const;
export type PaperModel = (typeof PAPER_MODELS)[number];

export interface FigureOptions {
  /** Numbers of products. */
  counts: number[];
  /** Sample sizes, for Figures 4 and 5. */
  sizes: number[];
  /** For Figures 1–3. */
  method: Method;
  replications: number;
}

export const DEFAULT_FIGURES: FigureOptions = {
  counts: [2, 4, 6, 8, 10, 12],
  sizes: [50, 100, 200, 500, 1000],
  method: 'linearized',
  replications: 1,
};

interface Task extends SummaryInput {
  model: PaperModel;
  n: number;
  /** Null for Figures 1–3, which use the scenario's own sample size. */
  size: number | null;
}

export interface FigurePlan extends FigureOptions {
  /** The first of the scenarios, for the settings that all share. */
  scenario: FullScenario;
  inputs: Task[];
}

/** The scenario's settings at the paper's prices. A table has neither a spread to reuse nor the paper's money. */
function atPaperPrices(
  scenario: FullScenario,
  n: number,
  size: number | null,
  replication: number,
): FullScenario {
  const { demand: given, budget, riskTolerance } = scenario;
  const generated = given.kind !== 'table';
  const demand = generated ? withLaws(given, [lawOf(given, 0)]) : DEFAULT_DEMAND;
  return {
    ...scenario,
    products: paperProducts(n),
    demand: { ...demand, samples: size ?? demand.samples, seed: demand.seed + replication },
    moments: undefined,
    coreSeed: undefined,
    budget: generated ? budget : undefined,
    riskTolerance: generated ? riskTolerance : riskTolerance && DEFAULTS.riskTolerance,
  };
}

/** A rough guess at a solve's time, good enough to put the cheap ones first. */
function effort({ n, model, method, size }: Task): number {
  return (model === 'h1' ? n ** 2 * (1 + (size ?? 200) / 300) : n) * (method === 'linearized' ? n / 2 : 1);
}

/** Every solve behind Figures 1–5, cheapest first within each replication. */
export function planFigures(scenario: FullScenario, options: FigureOptions): FigurePlan {
  const inputs = Array.from({ length: options.replications }, (_, replication) =>
    options.counts
      .flatMap((n) =>
        [null, ...options.sizes].flatMap((size) =>
          PAPER_MODELS.map((model): Task => ({
            scenario: atPaperPrices(scenario, n, size, replication),
            model,
            method: size === null ? options.method : 'accelerated',
            timed: size === null,
            n,
            size,
          })),
        ),
      )
      .sort((a, b) => effort(a) - effort(b)),
  ).flat();
  return { ...options, scenario: atPaperPrices(scenario, 1, null, 0), inputs };
}

export interface Spread {
  mean: number;
  least: number;
  most: number;
}

export type Measure = 'seconds' | 'iterations' | 'value';

/** One point of a figure, over its replications. */
export interface Cell {
  model: PaperModel;
  n: number;
  size: number | null;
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

/** Gathers the solves that are in so far; `results` goes with `plan.inputs`. */
export function gatherFigures(plan: FigurePlan, results: readonly (Summary | undefined)[]): FigureData {
  const attitude = attitudeOf(plan.scenario);
  const rho = legibleUtility(
    results.flatMap((result) => result?.loss ?? []),
    attitude.rho,
  )
    ? attitude.rho
    : null;
  const groups = new Map<string, { task: Task; runs: Summary[] }>();
  plan.inputs.forEach((task, i) => {
    const key = `${task.model} ${task.n} ${task.size}`;
    const group = groups.get(key) ?? { task, runs: [] };
    if (results[i]) group.runs.push(results[i]);
    groups.set(key, group);
  });

  const cells = [...groups.values()].map(({ task: { model, n, size }, runs }): Cell => {
    const losses = runs.flatMap(({ loss }) => loss ?? []);
    const whole = runs.length > 0 && losses.length === runs.length;
    return {
      model,
      n,
      size,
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
