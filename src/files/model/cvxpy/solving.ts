import type { Program } from '../../../core/experiments/program.ts';
import { infoOf } from '../../../core/models.ts';
import { indented } from '../literals.ts';
import type { Form } from './form.ts';

/** With a row for each pair of days, the factorisation that Clarabel chooses by itself takes five times as long a step. */
const FOR_PAIRS = ', direct_solve_method="qdldl"';

function solversOf({ set }: Program, { isLinear }: Form): string[] {
  const more = infoOf(set).adversary === 'moves' ? FOR_PAIRS : '';
  return [
    `(cp.CLARABEL, dict(tol_feas=1e-9, tol_gap_abs=1e-9, tol_gap_rel=1e-9${more})),`,
    `(cp.CLARABEL, dict(max_step_fraction=0.8, min_switch_step_length=1e-4, min_terminate_step_length=1e-6${more})),`,
    `(cp.CLARABEL, dict(tol_feas=1e-7, tol_gap_abs=1e-7, tol_gap_rel=1e-7${more})),`,
    isLinear ? '(cp.HIGHS, {}),' : '(cp.SCS, dict(eps=1e-8, time_limit_secs=60)),',
  ];
}

const solversPart = (
  program: Program,
  form: Form,
): string => `# These are tried in turn. Where Clarabel stalls, shorter steps or fewer digits often get it through.
SOLVERS = [
${indented(solversOf(program, form).join('\n'))}
]
warnings.filterwarnings("ignore", "Solution may be inaccurate")  # such a solution is never used
Answer = namedtuple("Answer", "profit order demand probability")`;

const checkPart = ({ region }: Program, { attitude }: Form): string => `def loss_under(order, demand, p):
    """What an order's loss comes to if these demands have the probabilities p."""
    loss = np.maximum(*lines(order, demand)).sum(axis=1)
${indented(attitude.value)}


def holds(answer, least, most):
    """Solvers can be wrong. Against the worst case, the order must earn its profit, and no neighbour more."""
    steps = np.diag(np.maximum(SIZE, answer.order) / 1000)
    neighbours = np.clip(answer.order + np.vstack([steps, -steps]), least, most)${
      region.budget ? '\n    neighbours = neighbours[neighbours @ COST <= BUDGET]' : ''
    }
    losses = [loss_under(order, answer.demand, answer.probability) for order in [answer.order, *neighbours]]
    return np.allclose([losses[0], min(losses)], -answer.profit / MONEY, rtol=1e-6, atol=1e-6)`;

const RARE_DAYS = ' With a small RHO, days too rare to compute with can decide the answer.';

const BUDGET = `
    limits.append(COST @ order / MONEY <= min(BUDGET, COST @ MOST) / MONEY)`;

/** Defines `solve(least, most)`, which returns an `Answer` that has passed its check, or ends the script. */
export const solvePart = (program: Program, form: Form): string => `${solversPart(program, form)}


def solve(least, most):
    """The best order within these limits, with its profit and its worst case."""
    x = cp.Variable(len(NAMES))
    order = cp.multiply(SIZE, x)
    limits = [x >= least / SIZE, x <= most / SIZE]${program.region.budget ? BUDGET : ''}
    worst, rows = worst_loss(order)
    problem = cp.Problem(cp.Minimize(worst), rows + limits)
    endings = []
    for solver, options in SOLVERS:
        try:
            problem.solve(solver=solver, warm_start=False, **options)
        except cp.SolverError:
            endings.append(f"{solver} failed")
            continue
        if problem.status != cp.OPTIMAL:
            endings.append(f"{solver} ended as {problem.status}")
            continue
        demand, p = worst_case(rows)
        used = p > 1e-8  # less is rounding
        amounts = np.clip(order.value, least, most)
        answer = Answer(-MONEY * problem.value, amounts, demand[used], p[used] / p[used].sum())
        if holds(answer, least, most):
            return answer
        endings.append(f"{solver} was not accurate")
    sys.exit(f"Not solved: {', '.join(endings)}.${(program.rho ?? Infinity) < program.scale ? RARE_DAYS : ''}")


${checkPart(program, form)}`;
