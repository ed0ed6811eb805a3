import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PARAMETERS } from '../../../../src/app/controls/parameters.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { buildProblem } from '../../../../src/core/newsvendor/problem.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { loadLpSolver } from '../../../../src/core/numerics/lp.ts';
import { adversaryOf } from '../../../../src/core/problem/adversary.ts';
import { objectiveOf } from '../../../../src/core/problem/objective.ts';
import { solve } from '../../../../src/index.ts';
import { scenarios, seeded } from '../../support/generators.ts';

test('the greedy transport plan is as good as the linear program’s', async () => {
  const solveLp = await loadLpSolver();
  await fc.assert(
    fc.property(scenarios(3), fc.constantFrom(0, 0.05, 0.4, 9), (drawn, wassersteinRadius) => {
      const rows = drawn.demand.rows.slice(0, 8);
      const problem = buildProblem(
        parseScenario({ ...drawn, demand: { kind: 'table', rows }, riskTolerance: null, wassersteinRadius }),
      );
      const { context, loss, attitude, start } = problem;
      const losses = loss.at(start);
      const pairs = rows.flatMap((_, i) => rows.map((__, j) => [i, j]));
      const z = (j) => [...context.z.subarray(j * context.rank, (j + 1) * context.rank)];
      const { x } = solveLp({
        cost: pairs.map(([i, j]) => losses[i] - losses[j]),
        rows: [
          pairs.map(([i, j]) => Math.hypot(...z(i).map((entry, a) => entry - z(j)[a]))),
          ...rows.map((_, row) => pairs.map(([i]) => Number(i === row))),
        ],
        limits: [wassersteinRadius, ...rows.map(() => 1 / rows.length)],
        lower: pairs.map(() => 0),
        upper: pairs.map(() => 1),
      });
      const best = pairs.reduce(
        (sum, [i, j], e) => sum + x[e] * (losses[j] - losses[i]) + losses[i] / rows.length ** 2,
        0,
      );
      expect(
        objectiveOf(loss, attitude).value(
          start,
          adversaryOf(problem, 'wasserstein').worstCase(start).distribution,
        ),
      ).toBeCloseTo(best, 6);
    }),
    seeded(80),
  );
});

test('wasserstein names its limit', () =>
  expect(solve(PARAMETERS.samples.set(paperScenario(), 2001), { model: 'wasserstein' })).rejects.toThrow(
    /limited to 2,000 rows/,
  ));
