import type { Program } from '../../../core/experiments/program.ts';
import { infoOf, type Model } from '../../../core/models.ts';
import { type Attitude, attitudeFor } from './attitudes.ts';
import { daysPart } from './data.ts';
import { DUALS } from './duals.ts';
import { indented } from '../literals.ts';

/** What sets one script apart from another: the demands that the adversary may use, and how the program covers them. */
export interface Form {
  /** The line that gives the set's size. */
  constants?: string;
  attitude: Attitude;
  /** The data on demand, and the expression for a typical day. */
  demand: string;
  typicalDemand: string;
  /** Whether that data has the past days with their WEIGHT. */
  hasWeights: boolean;
  /**
   * Defines `worst_loss(order)`, which returns an objective and its constraints, and `worst_case(rows)`, which reads
   * demands and their probabilities off the multipliers of those constraints.
   */
  program: string;
  /** If the program covers only some of the demands, this defines `solve_any`, which adds to them until it covers all. */
  refine?: string;
  isLinear: boolean;
}

/** A set that can only reweight the days is the sample itself at radius 0, where its dual has no minimum. */
function setOf({ set, settings }: Program): Model {
  const { adversary, radii } = infoOf(set);
  return adversary === 'reweights' && settings[radii[0]] === 0 ? 'saa' : set;
}

/**
 * The losses are variables with rows of their own, not `cp.maximum`: CVXPY 1.9 works out wrong bounds for the
 * maximum of broadcast expressions, and HiGHS then calls a poor order optimal. Its `cp.sum` adds up memory
 * that it has not set, to find a shape, and so warns at random.
 */
export const lossRows = (
  demand: string,
  unit = '',
): string => `y = cp.Variable(${demand}.shape)  # each product's loss on each day
rows = [y >= line for line in lines(order[None, :], ${demand}${unit})]
loss = y @ np.ones(len(NAMES))`;

export function overDays(program: Program): Form {
  const set = setOf(program);
  const dual = DUALS[set];
  const attitude = attitudeFor(program);
  const hasWeights = Boolean(dual.usesWeights);
  const isLinear = infoOf(set).dual.kind === 'linear' && program.rho === null;
  const [unit, inUnit] = isLinear && program.region.whole ? [', unit=MONEY', ', unit'] : ['', ''];
  return {
    constants: dual.constants?.(program.settings),
    hasWeights,
    attitude,
    isLinear,
    demand: daysPart(program, dual),
    typicalDemand: hasWeights ? 'WEIGHT @ DEMAND' : 'DEMAND.mean(axis=0)',
    program: `def worst_loss(order${unit}):
    """An objective and its constraints, whose minimum is the order's loss in the worst case."""
${indented(lossRows('DEMAND', inUnit))}
${attitude.code ? indented(`tau = cp.Variable()\n\n${attitude.code}\n`) : ''}
    f = cp.Variable(len(DEMAND))
    covers = f >= ${attitude.code ? 'cost' : 'loss'}

${indented(dual.code)}
    return worst, [covers, *rows]


def worst_case(rows):
    """The multiplier of a day's row in covers is the probability that the adversary gives to that day."""
    return DEMAND, rows[0].dual_value`,
  };
}
