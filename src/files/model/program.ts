import { squaredDistance } from '../../core/ambiguity/context.ts';
import { admissionLimit } from '../../core/ambiguity/h2.ts';
import { formatCount } from '../../core/format.ts';
import type { NewsvendorProblem } from '../../core/newsvendor/scenario.ts';
import { type Model, MODEL_NAMES } from '../../core/options.ts';

/** A model as one program, with the inner problem replaced by its dual. */
export interface Program {
  problem: NewsvendorProblem;
  /** The set that is written. One of size 0 is a simpler one. */
  set: Model;
  /** The points that the set can use. */
  days: number[];
  /** What kind of program the whole is, in words. */
  kind: string;
  /** Rows leave out bounds on single variables, and cones. With any demand both are infinite. */
  variables: number;
  rows: number;
  /** Why a script can only check the adversary's answer to our order, if so. */
  atOrder?: string;
  /** Why no script can be written, if so. */
  refusal?: string;
}

/** Beyond these a script is no longer short, or takes many minutes. CVXOPT factors a dense matrix of its variables. */
const MOST = { cells: 20_000, rows: 200_000, semidefinite: 2000 };

function daysOf({ context }: NewsvendorProblem, set: Model): number[] {
  const { dataRows, masses, inRange, gamma1, gamma2, rank } = context;
  const reachable = new Set(inRange);
  if (set === 'h1') return inRange;
  if (set === 'h2')
    return inRange.filter(
      (j) => squaredDistance(context, j, new Float64Array(rank)) <= admissionLimit(gamma1, gamma2),
    );
  return Array.from({ length: dataRows }, (_, j) => j).filter(
    (j) => masses[j] > 0 || set === 'tv' || (set === 'wasserstein' && reachable.has(j)),
  );
}

export function programOf(problem: NewsvendorProblem, model: Model): Program {
  const { scenario, context, attitude } = problem;
  const { rank, masses } = context;
  const n = scenario.products.length;
  const flat =
    (model === 'tv' && scenario.tvRadius === 0) ||
    (model === 'wasserstein' && scenario.wassersteinRadius === 0);
  const set = flat ? 'saa' : model === 'h1' && (rank === 0 || scenario.gamma2 === 0) ? 'h2' : model;
  const days = daysOf(problem, set);
  const count = days.length;
  const seen = days.filter((j) => masses[j] > 0).length;
  // The worst day is the worst under every attitude.
  const utility = set !== 'h2' && attitude.rho !== null;
  const tail = set !== 'h2' && attitude.tail !== undefined;
  const [duals, dualRows] = {
    saa: [0, 0],
    h2: [1, count],
    h1: [1 + rank + (rank * (rank + 1)) / 2, count],
    wasserstein: [1 + seen, seen * count],
    tv: [2 + seen, 2 * seen + count],
    kl: [1, 0],
    chi2: [1 + count, count],
  }[set];
  const variables = n + count * n + duals + (tail ? 1 + count : 0);
  const rows = 2 * count * n + dualRows + (tail ? count : 0) + (problem.region.budget ? 1 : 0);
  const open = scenario.support === 'any' && ['h1', 'h2', 'wasserstein'].includes(set);
  const whole = scenario.wholeUnits ? 'mixed-integer ' : '';
  const shape =
    utility || set === 'kl'
      ? 'convex'
      : set === 'h1'
        ? 'semidefinite'
        : set === 'chi2'
          ? 'second-order cone'
          : 'linear';

  const atOrder = utility
    ? 'With exponential utility the whole is no linear or semidefinite program'
    : set === 'h1' && scenario.wholeUnits
      ? 'CVXOPT cannot keep to whole units'
      : undefined;
  const written = atOrder ? [duals + (tail ? 1 + count : 0), dualRows] : [variables, rows];
  const tooLarge = (what: string, size: number, most: number): string | false =>
    size > most &&
    `The script would have ${formatCount(size)} ${what}, and the limit is ${formatCount(most)}. Use fewer days or products.`;
  const refusal =
    (scenario.stockEffect !== 0 &&
      'With a stock effect the set follows the order, so the problem is not convex and is no one program. Set stockEffect to 0.') ||
    ((set === 'kl' || set === 'chi2') &&
      `${MODEL_NAMES[set]}’s dual needs ${set === 'kl' ? 'exponentials' : 'a square root of squares'}, and a script holds only linear programs and H1’s semidefinite one. Choose saa, h1, h2, wasserstein or tv.`) ||
    (open &&
      'With any demand the program has a row for every point of a box, which is infinitely many. Keep to the past days (support "rows").') ||
    tooLarge('demands in it', count * n, MOST.cells) ||
    tooLarge('rows', written[1], MOST.rows) ||
    (set === 'h1' && tooLarge('variables in a semidefinite program', written[0], MOST.semidefinite)) ||
    undefined;
  return {
    problem,
    set,
    days,
    kind: `${whole}${open ? 'semi-infinite' : shape}`,
    variables: open ? Infinity : variables,
    rows: open ? Infinity : rows,
    atOrder,
    refusal,
  };
}
