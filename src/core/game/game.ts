import { formatCount } from '../format.ts';
import { discrete } from '../newsvendor/laws/discrete.ts';
import type { LawValues, Marginal } from '../newsvendor/laws/law.ts';
import type { ProductLaw } from '../newsvendor/laws/product-laws.ts';
import { LAWS } from '../newsvendor/laws/registry.ts';
import { productLoss } from '../newsvendor/loss.ts';
import { DEFAULT_DEMAND, type Product } from '../newsvendor/scenario.ts';
import { faultsOf } from '../newsvendor/schema.ts';
import { clamp, extent } from '../numerics/dense.ts';
import { randomStream } from '../numerics/random.ts';

/** A teacher's own data: whole demands, rising, each as likely as any other. */
export interface OwnDays {
  kind: 'own';
  days: number[];
}

export type Prices = Pick<Product, 'cost' | 'price' | 'salvage'>;

/** All that a teacher decides. docs/game.md has the rules, which are part of the link's format. */
export interface Game extends Prices {
  law: ProductLaw | OwnDays;
  /** Whether the players are told the law. */
  told: boolean;
  past: number;
  rounds: number;
  /** From this round on, counted from 1, demand is so many per cent higher. */
  shift: { round: number; percent: number } | null;
  seed: number;
}

export const GAME_LIMITS = { units: 30_000, price: 1e6, past: 60, rounds: 40, ownDays: 100, seed: 1e9 };

export const productOf = ({ cost, price, salvage }: Prices): Product => ({
  name: 'Product',
  cost,
  price,
  salvage,
});

export const profitOf = (prices: Prices, order: number, demand: number): number =>
  0 - productLoss(productOf(prices), order, demand);

export const fractileOf = ({ cost, price, salvage }: Prices): number => (price - cost) / (price - salvage);

export const toUnits = (amount: number): number => clamp(Math.round(amount), 0, GAME_LIMITS.units);

/** Demand before it is shifted and rounded. */
export function marginalOfLaw(law: Game['law']): Marginal {
  if (law.kind === 'own')
    return discrete(
      law.days,
      law.days.map(() => 1),
    );
  const values = law.values as LawValues;
  // So that the two ends are as likely as the whole numbers between them.
  const widened = law.kind === 'uniform' && { low: values.low - 0.5, high: values.high + 0.5 };
  return LAWS[law.kind].marginal({ ...values, ...widened });
}

/** So many demands that stand for a law, evenly spaced in probability. */
export const standIns = ({ quantile }: Marginal, count: number): number[] =>
  Array.from({ length: count }, (_, i) => Math.max(0, Math.round(quantile((i + 0.5) / count))));

/** How many times its law's demand a round has. Rounds count from 0, and past days are negative. */
export const growthIn = ({ shift }: Game, round: number): number =>
  shift && round + 1 >= shift.round ? 1 + shift.percent / 100 : 1;

/** The past days, and then one for each round. The players meet draw 0, and the others are for replays. */
export function daysOf(game: Game, draw = 0): number[] {
  const { quantile } = marginalOfLaw(game.law);
  const random = randomStream(game.seed, 'game', draw);
  return Array.from({ length: game.past + game.rounds }, (_, day) =>
    toUnits(growthIn(game, day - game.past) * quantile(random.uniform() + 2 ** -33)),
  );
}

/** The days that have been shown when a round is to be played. */
export const seenBefore = (game: Game, round: number): number[] => daysOf(game).slice(0, game.past + round);

const isWhole = (value: number, least: number, most: number): boolean =>
  Number.isInteger(value) && value >= least && value <= most;

function lawFault(game: Game): string | undefined {
  const { law } = game;
  if (law.kind === 'own') {
    const sound =
      isWhole(law.days.length, 1, GAME_LIMITS.ownDays) && law.days.every((day) => isWhole(day, 0, 1e30));
    if (!sound) return `your data must be 1 to ${GAME_LIMITS.ownDays} whole demands`;
    return game.told ? 'players cannot be told a law that is your data' : undefined;
  }
  const { samples, correlation, seed } = DEFAULT_DEMAND;
  const demand = { kind: law.kind, ...law.values, samples, correlation, seed };
  const [fault] = faultsOf({ version: 1, products: [productOf(game)], demand });
  if (fault) return `${fault.field.replace('demand.', 'the law’s ')} ${fault.message}`;
  if (law.kind === 'uniform' && !Object.values(law.values).every(Number.isInteger))
    return 'the lowest and highest demand must be whole numbers';
}

/** The first reason why a game cannot be played. */
export function gameFault(game: Game): string | undefined {
  const { cost, price, salvage, told, past, rounds, shift, seed } = game;
  const limits = GAME_LIMITS;
  if (!(price > cost && cost > salvage && cost > 0))
    return 'the cost must be positive, below the price and above the salvage value';
  if (Math.max(price, -salvage) > limits.price) return `prices are limited to ${formatCount(limits.price)}`;
  if (!isWhole(rounds, 3, limits.rounds)) return `there must be 3 to ${limits.rounds} rounds`;
  if (!isWhole(past, told ? 0 : 2, limits.past))
    return `there must be ${told ? 0 : 2} to ${limits.past} past days`;
  if (!isWhole(seed, 0, limits.seed))
    return `the seed must be a whole number up to ${formatCount(limits.seed)}`;
  if (shift) {
    if (told) return 'a shift would make the law that players are told untrue';
    if (!isWhole(shift.round, 2, rounds)) return `the shift must start in a round from 2 to ${rounds}`;
    if (!(shift.percent >= -90 && shift.percent <= 500) || shift.percent === 0)
      return 'the shift must be from −90% to 500%, and not 0';
  }
  const fault = lawFault(game);
  if (fault) return fault;
  if (!(Math.max(1, growthIn(game, rounds)) * marginalOfLaw(game.law).quantile(0.999) <= limits.units))
    return `demand can exceed the limit of ${formatCount(limits.units)} a day; count it in larger units`;
  const [least, most] = extent(daysOf(game));
  if (most - least < 2)
    return 'in whole units these days hardly differ; widen demand, or count it in smaller units';
}
