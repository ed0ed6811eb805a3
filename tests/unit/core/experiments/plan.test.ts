import { expect, test } from 'vitest';
import { isComplete, resultsOf } from '../../../../src/core/experiments/plan.ts';

const runs = [
  { key: { model: 'saa', radius: null }, result: 0 },
  { key: { model: 'kl', radius: 0 }, result: undefined },
  { key: { model: 'kl', radius: 0.1 }, result: 7 },
];

test('a result is found by the fields of its key, in any order', () => {
  const { get } = resultsOf(runs);
  expect(get({ radius: 0.1, model: 'kl' })).toBe(7);
  expect(get({ model: 'saa', radius: null })).toBe(0);
  expect(get({ model: 'saa', radius: 0 })).toBeUndefined();
  expect(get({ model: 'kl', radius: 0 })).toBeUndefined();
});

test('only the results that are in are listed, in the order of the plan', () => {
  const results = resultsOf(runs);
  expect(results.entries).toEqual([runs[0], runs[2]]);
  expect(results.values).toEqual([0, 7]);
  expect(isComplete({ runs }, results)).toBe(false);
  expect(isComplete({ runs: [runs[0], runs[2]] }, results)).toBe(true);
});
