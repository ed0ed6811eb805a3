/** A point of an affine piece, with its loss and its price. No point has more slope·loss − price than `bound`. */
export interface Offer {
  loss: number;
  price: number;
  bound: number;
}

export interface Highest<Found extends Offer> {
  /** Absent if nothing was found above the value given. */
  found?: Found;
  value: number;
  /** Proved: no point whose loss lies in the interval has a higher value. */
  bound: number;
}

const MOST_CHORDS = 400;

/**
 * Maximises disutility(loss) − price on one piece, by branch and bound on the loss alone. On an interval of losses, a
 * convex disutility lies under its chord. With the chord in its place the problem is concave, and `best` solves it,
 * which gives both an upper bound for the interval and a point to try. An interval whose bound is too high is halved.
 * A linear disutility is its own chord, so it needs only one.
 *
 * Only points above `value` are of interest, and the search stops when no bound exceeds the best value by more than
 * `slack`.
 */
export function highest<Found extends Offer>(
  disutility: (loss: number) => number,
  [least, most]: [number, number],
  best: (slope: number) => Found,
  value: number,
  slack: (value: number) => number,
): Highest<Found> {
  let found: Found | undefined;
  let bound = -Infinity;
  const open = [[least, most, disutility(least), disutility(most)]];
  for (let count = 0; open.length > 0; count++) {
    const [from, to, low, high] = open.pop() as number[];
    const slope = to > from ? (high - low) / (to - from) : 0;
    const offer = best(slope);
    const own = disutility(offer.loss) - offer.price;
    if (own > value) [found, value] = [offer, own];
    const above = low - slope * from + offer.bound;
    const middle = (from + to) / 2;
    if (above <= value + slack(value) || count >= MOST_CHORDS || !(from < middle && middle < to)) {
      bound = Math.max(bound, above);
      continue;
    }
    const height = disutility(middle);
    const halves = [
      [from, middle, low, height],
      [middle, to, height, high],
    ];
    open.push(...(offer.loss < middle ? halves.reverse() : halves));
  }
  return { found, value, bound };
}
