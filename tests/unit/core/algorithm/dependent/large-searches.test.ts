import { expect, test, vi } from 'vitest';
import { SETS } from '../../../../../src/core/ambiguity/registry.ts';
import { paperScenario } from '../../../../../src/core/newsvendor/paper.ts';
import { buildProblem } from '../../../../../src/core/newsvendor/problem.ts';
import { loadLpSolver } from '../../../../../src/core/numerics/lp.ts';
import { adversaryOf } from '../../../../../src/core/problem/adversary.ts';
import { objectiveOf } from '../../../../../src/core/problem/objective.ts';
import { run } from '../../../../../src/core/problem/run.ts';

const solveLp = await loadLpSolver();

test.each(['h1', 'h2'])(
  'on a large grid, %s’s bound is the least over every order, ruled out or not',
  (model) => {
    const problem = buildProblem({
      ...paperScenario(2),
      stockEffect: 0.4,
      gridPoints: 101,
      maxIterations: 25,
    });
    const { contains } = adversaryOf(problem, model);
    const { value } = objectiveOf(problem.loss, problem.attitude);
    const bounds = [...problem.grid.floors];
    for (const { x, lower, learnt } of run(problem, model, 'accelerated', solveLp)) {
      expect(lower).toBeCloseTo(Math.min(...bounds), 7);
      learnt.excluded.forEach((cell) => (bounds[cell] = Infinity));
      for (const [i, { distribution }] of learnt.patches.entries())
        problem.grid.decisions.forEach((order, cell) => {
          if ((i === 0 && order === x) || contains(distribution, order))
            bounds[cell] = Math.max(bounds[cell], value(order, distribution));
        });
    }
  },
);

test('on a huge grid and table, the floors still lie under every day’s loss', () => {
  const base = paperScenario(2);
  const { grid, loss } = buildProblem({
    ...base,
    demand: { ...base.demand, samples: 20_000 },
    stockEffect: 0.2,
    gridPoints: 101,
  });
  for (let cell = 0; cell < grid.decisions.length; cell += 997)
    expect(grid.floors[cell]).toBeLessThanOrEqual(Math.min(...loss.at(grid.decisions[cell])) + 1e-12);
});

test('the search over all orders counts every inner problem, those of empty sets too', () => {
  const { h2 } = SETS;
  let solves = 0;
  let empty = 0;
  const spy = vi.spyOn(SETS, 'h2').mockImplementation((context) => ({
    maximise(...args) {
      const answer = h2(context).maximise(...args);
      solves++;
      if (!answer) empty++;
      return answer;
    },
  }));
  const problem = buildProblem({
    ...paperScenario(2),
    corePoints: 0,
    stockEffect: 0.6,
    gridPoints: null,
    maxIterations: 30,
  });
  let counted = 0;
  for (const { learnt } of run(problem, 'h2', 'accelerated', solveLp)) {
    counted += learnt.innerSolves;
    expect(counted).toBe(solves);
  }
  spy.mockRestore();
  expect(empty).toBeGreaterThan(0);
});

test('an iteration over all orders solves few inner problems when each is large', () => {
  const base = paperScenario(30);
  const problem = buildProblem({
    ...base,
    demand: { ...base.demand, samples: 20_000 },
    corePoints: 10,
    stockEffect: 0.2,
    gridPoints: null,
    maxIterations: 2,
  });
  const solves = [...run(problem, 'h2', 'accelerated', solveLp)].map(({ learnt }) => learnt.innerSolves);
  expect(solves).toHaveLength(2);
  // A whole round of the local search would be over 30.
  expect(Math.max(...solves)).toBeLessThan(10);
});
