import type { Program } from '../../core/experiments/program.ts';

const START = `# A sum is a dict from variables to coefficients, with its constant under the key 1. Each of rows must be >= 0.
rows = []


def minus(first, second):
    return {key: first.get(key, 0) - second.get(key, 0) for key in {**first, **second}}

`;

const ORDERS = `# CVXOPT likes numbers near 1, so orders are in units of SIZE, and losses in units of MONEY.
SIZE = [max(day[i] for day in DEMAND) or 1 for i in PRODUCTS]
for i in PRODUCTS:
    rows += [{("x", i): 1, 1: -LEAST[i] / SIZE[i]}, {("x", i): -1, 1: MOST[i] / SIZE[i]}]
    for j in DAYS:  # y is each product's loss on each day
        rows += [{("y", j, i): 1, ("x", i): -a * SIZE[i] / MONEY, 1: -b / MONEY} for a, b in lines(i, DEMAND[j][i])]
cost = [{("y", j, i): 1 for i in PRODUCTS} for j in DAYS]`;

const BUDGET = 'rows.append({1: BUDGET / MONEY, **{("x", i): -COST[i] * SIZE[i] / MONEY for i in PRODUCTS}})';

const CVAR = `
# CVaR is the least, over tau, of tau + the mean loss beyond tau / TAIL.
for j in DAYS:
    rows += [{("u", j): 1}, minus({("u", j): 1, "tau": 1}, cost[j])]
cost = [{"tau": 1, ("u", j): 1 / TAIL} for j in DAYS]`;

const DUAL = `
# The quadratic r + q.z + z'Qz lies over every day's cost. Q is semidefinite, and norm is at least the length of q.
AXES = range(len(WHITEN))
for j, z in enumerate(Z):
    quadratic = {"r": 1, **{("q", a): z[a] for a in AXES}}
    quadratic.update({("Q", a, b): z[a] * z[b] * (1 if a == b else 2) for a in AXES for b in AXES if b <= a})
    rows.append(minus(quadratic, cost[j]))
ball = [{"norm": 1}] + [{("q", a): 1} for a in AXES] if GAMMA1 > 0 else []
square = [{("Q", max(a, b), min(a, b)): 1} for a in AXES for b in AXES]
objective = {"r": 1, "norm": math.sqrt(GAMMA1), **{("Q", a, a): GAMMA2 for a in AXES}}

# CVXOPT minimises c.v while h - G v lies in the cones.
everything = rows + ball + square
place = {key: k for k, key in enumerate(dict.fromkeys(key for row in everything for key in row if key != 1))}
entries = [(-float(value), k, place[key]) for k, row in enumerate(everything) for key, value in row.items() if key != 1]
c = matrix([float(objective.get(key, 0)) for key in place])
h = matrix([float(row.get(1, 0)) for row in everything])
cones = {"l": len(rows), "q": [len(ball)] if ball else [], "s": [len(AXES)]}
answer = solvers.conelp(c, spmatrix(*zip(*entries)), h, cones, options={"show_progress": False})
if answer["status"] != "optimal":
    raise SystemExit(f"Not solved: {answer['status']}")`;

/** H1's semidefinite program. It leaves the worst-case cost in `worst`, and the order in `order` unless it is given. */
export function cvxoptPart({ region, rho, tail, scale }: Program, atOrder: boolean): string {
  const utility = rho !== null;
  return [
    START,
    ...(utility ? ['cost = [{1: one} for one in cost]'] : [`MONEY = ${Number(scale.toPrecision(2))}`]),
    ...(utility
      ? []
      : atOrder
        ? ['cost = [{1: one / MONEY} for one in loss]']
        : [ORDERS, ...(region.budget ? [BUDGET] : [])]),
    ...(tail ? [CVAR] : []),
    DUAL,
    `worst = ${utility ? '' : 'MONEY * '}answer["primal objective"]`,
    ...(atOrder ? [] : ['order = [SIZE[i] * answer["x"][place["x", i]] for i in PRODUCTS]']),
  ].join('\n');
}
