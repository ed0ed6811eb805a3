import { expect, test } from 'vitest';
import { judgeClaims } from '../../../../src/core/experiments/claims.ts';
import { DEFAULT_FIGURES } from '../../../../src/core/experiments/figure-options.ts';
import { gatherFigures, planFigures } from '../../../../src/core/experiments/figures.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { madeUpResults } from '../../support/jobs.ts';

/** The verdicts on made-up results, in which `isHigh` says which model is slow, costly and changeable. */
function verdicts(isHigh, status = 'optimal') {
  const plan = planFigures(paperScenario(), DEFAULT_FIGURES);
  const results = madeUpResults(plan, (key) => {
    const level = isHigh(key) ? 2 : 1 / (key.n + Math.log(key.size ?? 200));
    return { status, promised: -level, order: [], iterations: level, seconds: level };
  });
  return Object.values(judgeClaims(gatherFigures(plan, results))).map(({ verdict }) => verdict);
}

test('verdicts follow the data', () => {
  expect(verdicts(({ model }) => model === 'h1')).toEqual(['holds', 'holds', 'holds', 'holds']);
  expect(verdicts(({ model }) => model === 'h2')).toEqual(['fails', 'fails', 'fails', 'fails']);
  expect(verdicts(({ model, n }) => (model === 'h1') === n < 8).slice(0, 3)).toEqual([
    'mixed',
    'mixed',
    'mixed',
  ]);
  expect(verdicts(({ model, size }) => (model === 'h1') === (size === null))[3]).toBe('mixed');
  expect(verdicts(({ model }) => model === 'h1', 'stalled')).toEqual([
    'untested',
    'untested',
    'untested',
    'untested',
  ]);
});
