import { expect, test } from 'vitest';
import { momentOf } from '../../../../src/app/pictures/playback/moment.ts';
import { assembleTrace, untested, withTests } from '../../../../src/core/experiments/assemble.ts';
import { stepTests } from '../../../../src/core/experiments/step-tests.ts';
import { trace } from '../../../../src/core/experiments/trace.ts';
import { freshDrawsOf } from '../../../../src/core/experiments/unseen.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { buildProblem } from '../../../../src/core/newsvendor/problem.ts';
import { loadLpSolver } from '../../../../src/core/numerics/lp.ts';

const solveLp = await loadLpSolver();

function traced(scenario) {
  const input = { scenario, models: ['h1', 'h2'], method: 'linearized' };
  return assembleTrace(input, [...trace(input, solveLp)]);
}

function expectTestedAt({ scenario, runs }, positions) {
  const { attitude } = buildProblem(scenario);
  for (const run of runs)
    for (const position of positions) {
      const { best } = momentOf(run, position);
      expect(best.unseen).toEqual(freshDrawsOf(scenario).estimate(best.x, attitude));
    }
}

const PLAYBACK = Array.from({ length: 30 }, (_, i) => i + 1);

test('a tiny run tests its answer, and the rest of its playback can be tested afterwards', () => {
  const played = traced(paperScenario());
  expectTestedAt(played, [null]);
  const tried = untested(played);
  expect(tried.length).toBeGreaterThan(0);
  expectTestedAt(withTests(played, [...stepTests({ scenario: played.scenario, tried })]), PLAYBACK);
});

test('a larger run tests each best order as it goes', () => {
  const scenario = paperScenario();
  const played = traced({ ...scenario, demand: { ...scenario.demand, samples: 500 } });
  expect(untested(played)).toEqual([]);
  expectTestedAt(played, PLAYBACK);
});
