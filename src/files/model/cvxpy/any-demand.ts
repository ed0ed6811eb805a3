import type { Program } from '../../../core/experiments/program.ts';
import { infoOf } from '../../../core/models.ts';
import { indented } from '../literals.ts';
import { attitudeFor, TINY } from './attitudes.ts';
import { DUALS } from './duals.ts';
import { type Form, lossRows, overDays } from './form.ts';

/** One product whose demand may be anything in an interval. */

type Box = NonNullable<Program['box']>;

const deviationOf = ({ whiten }: Program): number => (whiten.length > 0 ? 1 / Math.abs(whiten[0][0]) : 0);

/** The loss is convex in demand, so of all the demands that H2 admits, one of the two ends is the worst. */
function overEnds(program: Program, { lower, upper }: Box): Form {
  const { gamma1, gamma2 } = program.settings;
  const [mean] = program.mean;
  const reach = Math.sqrt(Math.min(gamma1, gamma2)) * deviationOf(program);
  return {
    ...overDays(program),
    demand: `# The least and the greatest demand that the model admits. The loss is convex, so none between is worse.
DEMAND = np.array([[${Math.max(lower[0], mean - reach)}], [${Math.min(upper[0], mean + reach)}]], float)`,
  };
}

const WORST = 'return r + GAMMA2 * Q + np.sqrt(GAMMA1) * cp.abs(q), rows';

const TAIL_LINES = `
    # CVaR is the least, over tau, of tau + the mean loss beyond tau / TAIL.
    tau = cp.Variable()
    pieces = [(tau + (height - tau) / TAIL, slope / TAIL) for height, slope in pieces] + [(tau, 0)]`;

const overLines = ({ tail }: Program): string => `def worst_loss(order):
    """An objective and its constraints, whose minimum is the order's loss in the worst case."""
    # The loss is the larger of two lines in z = (demand - MEAN) / SD. Each has a height at 0 and a slope.
    slopes = (SALVAGE - PRICE)[0] * SD / MONEY, PENALTY[0] * SD / MONEY
    pieces = [(height[0], slope) for height, slope in zip(lines(order, MEAN), slopes)]${tail === undefined ? '' : TAIL_LINES}

    # The adversary keeps (E z)^2 <= GAMMA1 and E z^2 <= GAMMA2. Its dual is the cheapest quadratic
    # r + q z + Q z^2 that lies over every line from low to high. By the S-lemma it does so just if,
    # for some m >= 0, quadratic - line - m (z - low)(high - z) is nowhere negative.
    low, high = (LOW - MEAN) / SD, (HIGH - MEAN) / SD
    r, q, Q = cp.Variable(), cp.Variable(), cp.Variable(nonneg=True)
    rows = []
    for height, slope in pieces:
        m = cp.Variable(nonneg=True) / (high - low)
        half = (q - slope - m * (low + high)) / 2
        rows.append(cp.bmat([[r - height + m * low * high, half], [half, Q + m]]) >> 0)
    ${WORST}


def worst_case(rows):
    """A line's multiplier starts with the probability p that it gets, and p times the z at which it gets it."""
    p, pz = np.array([row.dual_value[0] for row in rows]).T
    return np.clip(MEAN + SD * pz / np.maximum(p, 1e-300), LOW, HIGH)[:, None], p`;

function overPoints(program: Program): string {
  const { code = '' } = attitudeFor(program);
  return `# The utility is curved, so no finite program covers every demand. This one has a row for each of some points.
# The candidates lie closest together near the mean, and the program starts with a few of them.
GRID = MEAN + SD * np.sinh(np.linspace(*np.arcsinh((np.array([LOW, HIGH]) - MEAN) / SD), 200_001))
points = [MEAN, *np.linspace(max(LOW, MEAN - 10 * SD), min(HIGH, MEAN + 10 * SD), 30)]
r, q, Q, tau = cp.Variable(), cp.Variable(), cp.Variable(nonneg=True), cp.Variable()


def worst_loss(order):
    """An objective and its constraints, whose minimum is the order's loss in the worst case on the points."""
    demand, z = np.array(points)[:, None], (np.array(points) - MEAN) / SD
${indented(lossRows('demand'))}

${indented(code)}

    # The adversary keeps (E z)^2 <= GAMMA1 and E z^2 <= GAMMA2.
    # Its dual is the cheapest quadratic r + q z + Q z^2 that lies over every point's cost.
    rows.insert(0, r + q * z + Q * z**2 >= cost)
    ${WORST}


def worst_case(rows):
    """The multiplier of a point's row is the probability that the adversary gives to that point."""
    return np.array(points)[:, None], rows[0].dual_value`;
}

const REFINE = `def solve_any(least, most):
    """Adds the demand at which the quadratic falls furthest below the cost, until it lies over all of them."""
    z, rho = (GRID - MEAN) / SD, max(RHO / MONEY, ${TINY})
    for _ in range(100):
        answer = solve(least, most)
        loss = np.maximum(*lines(answer.order, GRID[:, None])).ravel()
        cost = tau.value + rho * np.expm1(np.minimum((loss - tau.value) / rho, 500))
        # The mean of 1 + z^2 is at most 1 + GAMMA2, so this bounds how much worse the true worst case can be.
        shortfall = (cost - r.value - q.value * z - Q.value * z**2) * (1 + GAMMA2) / (1 + z**2)
        if shortfall.max() <= 1e-6:
            return answer
        points.append(GRID[shortfall.argmax()])
    sys.exit("Not solved: the quadratic still falls below the cost of some demands.")`;

export function overInterval(program: Program, box: Box): Form {
  if (infoOf(program.set).ellipsoid === 'days') return overEnds(program, box);
  const isCurved = program.rho !== null;
  return {
    constants: DUALS.h1.constants?.(program.settings),
    hasWeights: false,
    attitude: attitudeFor(program),
    isLinear: false,
    demand: `MEAN, SD = ${program.mean[0]}, ${deviationOf(program)}  # the mean and standard deviation of demand
LOW, HIGH = ${box.lower[0]}, ${box.upper[0]}  # the adversary may use any demand between these`,
    typicalDemand: 'np.array([MEAN], float)',
    program: isCurved ? overPoints(program) : overLines(program),
    refine: isCurved ? REFINE : undefined,
  };
}
