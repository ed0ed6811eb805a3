import type { Program } from '../../../core/experiments/program.ts';

/** An attitude to risk, in Python. Each is the least, over a level tau, of the mean of a convex cost of the loss. */
export interface Attitude {
  constants?: string;
  /** Sets each day's `cost` from its `loss` and the variable `tau`, and may add to the constraints in `rows`. */
  code?: string;
  /** Returns what the losses `loss` come to under the probabilities `p`, by the attitude's definition. */
  value: string;
}

const AVERAGE: Attitude = { value: 'return p @ loss' };

const cvar = (tail: number): Attitude => ({
  constants: `TAIL = ${Number(tail.toPrecision(15))}  # the share of days that count, for CVaR`,
  code: `# CVaR is the least, over tau, of tau + the mean loss beyond tau / TAIL.
beyond = cp.Variable(loss.size, nonneg=True)
rows.append(beyond >= loss - tau)
cost = tau + beyond / TAIL`,
  value: `worst_first = np.argsort(-loss)
in_tail = np.diff(np.minimum(p[worst_first].cumsum(), TAIL), prepend=0)
return in_tail @ loss[worst_first] / TAIL`,
});

/** As a share of the stakes. A ρ this small puts the answer within ρ log(1 / p) of the worst day's loss, where p is that day's probability. */
export const TINY = 1e-7;

/**
 * With `cp.exp`, Clarabel stalls on the paper's own scenario, and loses a digit for each that ρ has beyond the stakes.
 * Squares need only second-order cones. With g = 2ρ(exp(y / 2ρ) − 1), it holds that ρ(exp(y / ρ) − 1) = g + g² / 4ρ.
 * So the series up to its square, at 2¹²ρ, is halved down to ρ, and y is in effect off by y³ / (6 · 4¹² ρ²).
 */
const utility = (rho: number, isTiny: boolean): Attitude => ({
  constants: `RHO = ${rho}  # the risk tolerance`,
  code: `# The certainty equivalent rho log E exp(loss / rho) is the least, over tau, of the mean of
# tau + rho (exp((loss - tau) / rho) - 1), which does not overflow. Solvers often stall on cp.exp,
# so it is built from a short series by repeated squaring, as exp(2y) = exp(y)^2.
rho = ${isTiny ? `max(RHO / MONEY, ${TINY})  # a smaller one is lost in rounding, and gives the same digits` : 'RHO / MONEY'}
grown = loss - tau
for k in [13, *range(13, 1, -1)]:
    g = cp.Variable(loss.size)
    rows.append(g >= grown)
    grown = g + cp.square(g / np.sqrt(2**k * rho))
cost = tau + grown`,
  value: `rho, top = RHO / MONEY, loss.max()
return top + rho * np.log1p(p @ np.expm1((loss - top) / rho))`,
});

export function attitudeFor({ rho, tail, scale }: Program): Attitude {
  if (rho !== null) return utility(rho, rho < TINY * scale);
  return tail === undefined ? AVERAGE : cvar(tail);
}
