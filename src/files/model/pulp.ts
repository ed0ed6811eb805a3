import type { Program } from '../../core/experiments/program.ts';
import { hasAdversary } from '../../core/models.ts';

const ORDERS = (
  whole: boolean,
): string => `x = [pulp.LpVariable(f"x{i}", LEAST[i], MOST[i]${whole ? ', "Integer"' : ''}) for i in PRODUCTS]
y = [[pulp.LpVariable(f"y{j}_{i}") for i in PRODUCTS] for j in DAYS]  # each product's loss on each day
for j in DAYS:
    for i in PRODUCTS:
        for a, b in lines(i, DEMAND[j][i]):
            model += y[j][i] >= a * x[i] + b
cost = [pulp.lpSum(y[j]) for j in DAYS]`;

const BUDGET = 'model += pulp.lpDot(COST, x) <= BUDGET';

const CVAR = `
# CVaR is the least, over tau, of tau + the mean loss beyond tau / TAIL.
tau = pulp.LpVariable("tau")
beyond = [pulp.LpVariable(f"u{j}", 0) for j in DAYS]
for j in DAYS:
    model += beyond[j] >= cost[j] - tau
cost = [tau + beyond[j] * (1 / TAIL) for j in DAYS]`;

const SOLVE = `model += objective
model.solve(type(pulp.LpSolverDefault)(msg=False))
if model.status != pulp.LpStatusOptimal:
    raise SystemExit(f"Not solved: {pulp.LpStatus[model.status]}")
worst = pulp.value(objective)`;

/** The linear programs. They leave the worst-case cost in `worst`, and the order in `order` unless it is given. */
export function pulpPart({ region, tail, set }: Program, dual: string, atOrder: boolean): string {
  if (atOrder && !hasAdversary(set))
    return '# No adversary, so nothing is left to solve.\nworst = sum(WEIGHT[j] * cost[j] for j in DAYS)';
  return [
    'model = pulp.LpProblem("newsvendor", pulp.LpMinimize)',
    ...(atOrder ? [] : [ORDERS(Boolean(region.whole)), ...(region.budget ? [BUDGET] : [])]),
    ...(tail ? [CVAR] : []),
    '',
    dual,
    '',
    SOLVE,
    // A variable that no row mentions has no value.
    ...(atOrder ? [] : ['order = [LEAST[i] if x[i].value() is None else x[i].value() for i in PRODUCTS]']),
  ].join('\n');
}
