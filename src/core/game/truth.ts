import { fractileOf, type Game, GAME_LIMITS, growthIn, marginalOfLaw, toUnits } from './game.ts';

/** What the players are not shown: one round's true law, as it is drawn, in whole units. */
export interface Truth {
  mean: number;
  sd: number;
  /** The orders that earn most run from the first to the second. */
  best: [least: number, most: number];
  meanProfit(order: number): number;
}

/** The chance of each demand or less, up to the first that is certain. */
function cumulativeOf(game: Game, growth: number): number[] {
  const { cdf, atoms } = marginalOfLaw(game.law);
  const chances: number[] = [];
  let reached = 0;
  let next = 0;
  for (let units = 0; units < GAME_LIMITS.units && reached < 1 - 1e-12; units++) {
    // A shifted atom can land on a half, so it is rounded as the draws are.
    if (atoms)
      while (next < atoms.values.length && toUnits(growth * atoms.values[next]) <= units)
        reached += atoms.weights[next++];
    else reached = cdf((units + 0.5) / growth);
    chances.push(reached);
  }
  return chances;
}

function truthAt(game: Game, growth: number): Truth {
  const { cost, price, salvage } = game;
  const chances = cumulativeOf(game, growth);
  const fractile = fractileOf(game);
  /** One more unit is left over whenever demand is at most the order. */
  const gainAfter = (order: number): number => price - cost - (price - salvage) * (chances[order] ?? 1);
  const profits = [0];
  let mean = 0;
  let square = 0;
  chances.forEach((chance, units) => {
    profits.push(profits[units] + gainAfter(units));
    mean += 1 - chance;
    square += (2 * units + 1) * (1 - chance);
  });
  const reaching = (level: number): number => chances.filter((chance) => chance < level).length;
  return {
    mean,
    sd: Math.sqrt(Math.max(0, square - mean ** 2)),
    best: [reaching(fractile - 1e-12), reaching(fractile + 1e-12)],
    meanProfit(order) {
      const whole = Math.min(Math.floor(order), chances.length);
      return profits[whole] + (order - whole) * gainAfter(whole);
    },
  };
}

/** One for each round. The last also holds for the days after the game. */
export function truthsOf(game: Game): Truth[] {
  const before = truthAt(game, 1);
  const after = game.shift ? truthAt(game, growthIn(game, game.rounds)) : before;
  return Array.from({ length: game.rounds }, (_, round) => (growthIn(game, round) === 1 ? before : after));
}

/** The one that judges a standing order. */
export const lastTruthOf = (game: Game): Truth => truthAt(game, growthIn(game, game.rounds));
