import type { Program } from '../../../core/experiments/program.ts';

/** Both ways define `solve_whole()`, which returns an `Answer`. */

export const byHighs = ({ region }: Program): string => `def solve_whole():
    """HiGHS finds the best whole order. That gives no multipliers, so the order is then solved by itself."""
    order = cp.Variable(len(NAMES), integer=True)
    limits = [order >= LEAST, order <= MOST${region.budget ? ', COST @ order <= BUDGET' : ''}]
    worst, rows = worst_loss(order, unit=MONEY / SIZE.sum())  # so that a single item is not lost in rounding
    problem = cp.Problem(cp.Minimize(worst), rows + limits)
    problem.solve(solver=cp.HIGHS, mip_rel_gap=0, mip_abs_gap=1e-6 * SIZE.sum(), time_limit=300)
    if problem.status != cp.OPTIMAL:
        sys.exit(f"Not solved: HIGHS ended as {problem.status}.")
    return solve(order.value.round(), order.value.round())`;

export const byBranching = ({ region }: Program, solve: string): string => `def solve_whole(most_solves=3000):
    """Branch and bound, since the solvers of cones know no whole numbers."""
    best = Answer(-np.inf, None, None, None)
    boxes = [(LEAST, MOST, np.inf)]  # limits on the order, and a profit that no order within them beats
    for _ in range(most_solves):
        least, most, _ = boxes.pop()
        answer = ${solve}(least, most)
        if all(least == most):
            best = max(best, answer, key=lambda one: one.profit)
        else:
            # Take the product that may lose most by rounding: below its nearest amount, above it, or at it.
            nearest = answer.order.round()
            i = np.argmax(np.where(least < most, (PRICE + PENALTY) * abs(answer.order - nearest), -1))
            for low, high in (least[i], nearest[i] - 1), (nearest[i] + 1, most[i]), (nearest[i], nearest[i]):
                lower, upper = least.copy(), most.copy()
                lower[i], upper[i] = low, high
                if low <= high${region.budget ? ' and COST @ lower <= BUDGET * (1 + 1e-12)' : ''}:
                    boxes.append((lower, upper, answer.profit))
        boxes = [box for box in boxes if box[2] > best.profit + 1e-6 * MONEY]
        if not boxes:
            return best
    sys.exit(f"Not solved: the best whole order is unknown after {most_solves} solves. Raise most_solves.")`;
