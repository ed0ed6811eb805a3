import * as z from 'zod/mini';
import { cheapestCorner, withinBudget } from '../algorithm/region.ts';
import { checked, expecting, fields, listOf, schemaOf, shapeOf } from '../checks.ts';
import type { Fault } from '../errors.ts';
import { describe, refuse, weightFaults } from '../faults.ts';
import { formatCount, formatShort, plural } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { dot } from '../numerics/dense.ts';
import { ANY_NUMBER, POSITIVE } from '../settings/rules.ts';
import { RISK_SETTINGS, SET_SETTINGS, SOLVER_SETTINGS } from '../settings/scenario-settings.ts';

const anyNumber = schemaOf(ANY_NUMBER);
const vector = listOf(anyNumber, 'a list of numbers');
const callback = <Callback>(what: string) =>
  z.custom<Callback>((value) => typeof value === 'function', { error: expecting(what) });

const rules = fields({
  points: z.custom<number[][]>(Array.isArray, {
    error: expecting('a list of points, each a list of numbers'),
  }),
  weights: z.optional(
    z.custom<number[]>(Array.isArray, { error: expecting('a list of one weight per point') }),
  ),
  loss: callback<(x: number[], point: number[]) => number>('a function of x and a point'),
  slope: callback<(x: number[], point: number[]) => ArrayLike<number>>('a function of x and a point'),
  lower: vector.check(z.minLength(1, 'needs at least one entry')),
  upper: vector,
  budget: z.nullish(fields({ cost: vector, limit: anyNumber })),
  scale: z.optional(schemaOf(POSITIVE)),
  ...shapeOf({ ...SET_SETTINGS, ...SOLVER_SETTINGS, ...RISK_SETTINGS }),
  // A loss has no known scale, so no risk tolerance could be the default.
  riskTolerance: z._default(schemaOf(RISK_SETTINGS.riskTolerance.rule), null),
});

export type CheckedProblem = z.output<typeof rules>;

function* pointFaults(points: unknown[]): Generator<Fault> {
  const length = Array.isArray(points[0]) ? points[0].length : 0;
  if (points.length === 0) yield { field: 'points', message: 'needs at least one point' };
  if (points.length > LIMITS.rows || points.length * length > LIMITS.cells) {
    return yield {
      field: 'points',
      message: `are too many; the limits are ${formatCount(LIMITS.rows)} points and ${formatCount(LIMITS.cells)} numbers`,
    };
  }
  for (const [j, point] of points.entries()) {
    const field = `points[${j}]`;
    if (!Array.isArray(point) || point.length === 0)
      return yield { field, message: `must be a list of at least one number, not ${describe(point)}` };
    if (point.length !== length)
      return yield {
        field,
        message: `has ${plural(point.length, 'value')}; give it ${length}, like the first point`,
      };
    const i = point.findIndex((cell) => typeof cell !== 'number' || !(Math.abs(cell) <= LIMITS.magnitude));
    if (i >= 0) {
      return yield {
        field: `${field}[${i}]`,
        message: `must be a finite number, at most ${LIMITS.magnitude} in size, not ${describe(point[i])}`,
      };
    }
  }
}

function* regionFaults({ lower, upper, budget = null }: CheckedProblem): Generator<Fault> {
  for (const [field, { length }] of [
    ['upper', upper],
    ['budget.cost', budget?.cost ?? lower],
  ] as const) {
    if (length !== lower.length)
      return yield { field, message: `has ${plural(length, 'value')}; give it ${lower.length}, like lower` };
  }
  const i = lower.findIndex((least, k) => least > upper[k]);
  if (i >= 0)
    return yield { field: `upper[${i}]`, message: `${upper[i]} is below lower[${i}], ${lower[i]}; raise it` };
  const cheapest = cheapestCorner({ lower, upper, budget });
  if (budget && !withinBudget({ budget }, cheapest)) {
    yield {
      field: 'budget.limit',
      message: `${budget.limit} does not cover the cheapest decision, which costs ${formatShort(dot(budget.cost, cheapest), 8)}; raise it or widen the bounds`,
    };
  }
}

/** Checks all that can be checked without calling the loss, and fills in the defaults. */
export function checkConvex(input: unknown): CheckedProblem {
  const problem = checked(rules, input, 'problem');
  const { points, weights } = problem;
  const faults = [
    ...pointFaults(points),
    ...(weights ? weightFaults('weights', weights, points.length) : []),
    ...regionFaults(problem),
  ];
  return faults.length > 0 ? refuse(faults) : problem;
}
