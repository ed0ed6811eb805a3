import { leastIndex } from 'd3-array';
import { dense } from '../distribution.ts';
import type { ProbeInput } from '../experiments/landscape.ts';
import { dot, extent, linspace, sum } from '../numerics/dense.ts';
import type { Judged } from '../problem/adversary.ts';
import { daysOf, type Game, type Prices, profitOf } from './game.ts';
import { GAMMAS, scenarioOf } from './rivals.ts';

/** Where a player is the adversary: the game's days, gathered into as many kinds as a thumb can handle. */

export const MOST_KINDS = 7;
/** Chances are whole thousandths, so that a code holds them exactly. */
export const CERTAIN = 1000;

export interface Board {
  prices: Prices;
  demands: number[];
  /** The chances as the days fell, with their mean and variance. */
  start: number[];
  mean: number;
  variance: number;
  /** The order to hurt. */
  order: number;
}

/** Whole numbers that add up to `total`, in the proportions of `weights`. */
function shareOut(weights: number[], total: number): number[] {
  const all = sum(weights);
  let reached = 0;
  let given = 0;
  return weights.map((weight) => {
    const share = Math.round(((reached += weight) * total) / all) - given;
    given += share;
    return share;
  });
}

export function boardOf(game: Game): Board {
  const days = daysOf(game);
  const [least, most] = extent(days);
  const demands = linspace(least, most, Math.min(MOST_KINDS, most - least + 1)).map(Math.round);
  const counts = demands.map(() => 0);
  for (const day of days) counts[leastIndex(demands, (demand) => Math.abs(demand - day)) ?? 0]++;
  const start = shareOut(counts, CERTAIN);
  const mean = dot(start, demands) / CERTAIN;
  const squares = demands.map((demand) => (demand - mean) * (demand - mean));
  const order = Math.min(most - 1, Math.max(least + 1, Math.round(mean)));
  return { prices: game, demands, start, mean, variance: dot(start, squares) / CERTAIN, order };
}

/** How much of each of H1's limits the chances use: within −1 to 1 for the mean, and up to 1 for the spread. */
export function limitsUsed(
  { demands, mean, variance }: Board,
  chances: number[],
): { mean: number; spread: number } {
  const squares = demands.map((demand) => (demand - mean) * (demand - mean));
  return {
    mean: (dot(chances, demands) / CERTAIN - mean) / Math.sqrt(GAMMAS.gamma1 * variance),
    spread: dot(chances, squares) / CERTAIN / (GAMMAS.gamma2 * variance),
  };
}

export type Limit = 'mean' | 'spread';

function brokenLimit(board: Board, chances: number[]): Limit | null {
  const { mean, spread } = limitsUsed(board, chances);
  return spread > 1 ? 'spread' : Math.abs(mean) > 1 ? 'mean' : null;
}

export const isAllowed = (board: Board, chances: number[]): boolean =>
  chances.length === board.demands.length &&
  chances.every((chance) => Number.isInteger(chance) && chance >= 0) &&
  sum(chances) === CERTAIN &&
  !brokenLimit(board, chances);

/** Takes one kind's chance as near to `wanted` as the limits let it go. The others give or take in proportion. */
export function withChance(
  board: Board,
  chances: number[],
  kind: number,
  wanted: number,
): { chances: number[]; stoppedBy: Limit | null } {
  const others = (chances[kind] < CERTAIN ? chances : board.start).with(kind, 0);
  const target = Math.min(CERTAIN, Math.max(0, Math.round(wanted)));
  let stoppedBy: Limit | null = null;
  for (let chance = target; chance !== chances[kind]; chance += Math.sign(chances[kind] - target)) {
    const tried = shareOut(others, CERTAIN - chance).with(kind, chance);
    const broken = brokenLimit(board, tried);
    if (!broken) return { chances: tried, stoppedBy };
    stoppedBy = broken;
  }
  return { chances, stoppedBy };
}

export const profitUnder = ({ prices, demands, order }: Board, chances: number[]): number =>
  dot(
    chances,
    demands.map((demand) => profitOf(prices, order, demand)),
  ) / CERTAIN;

/** The job that finds and certifies the worst case. */
export const worstCaseInput = ({ prices, demands, mean, variance, order }: Board): ProbeInput => ({
  model: 'h1',
  order: [order],
  scenario: { ...scenarioOf(prices, demands), moments: { mean: [mean], covariance: [[variance]] } },
});

/** The solver's answer, in the board's terms. No allowed chances leave less than `profit`. */
export interface Certified {
  chances: number[];
  profit: number;
}

export const certifiedOf = ({ demands }: Board, { distribution, upper }: Judged): Certified => ({
  chances: dense(distribution, demands.length).probabilities.map((chance) => CERTAIN * chance),
  profit: 0 - upper,
});

/** How far the chances go from the days as they fell (0) to the worst case (1). */
export function harmShare(board: Board, chances: number[], worst: Certified): number {
  const start = profitUnder(board, board.start);
  return (start - profitUnder(board, chances)) / (start - worst.profit);
}

/** Kinds of day with at least one chance in a hundred. */
export const kindsUsed = (chances: number[]): number =>
  chances.filter((chance) => chance >= CERTAIN / 100).length;
