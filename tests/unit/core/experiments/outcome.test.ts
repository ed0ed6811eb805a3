import { expect, test } from 'vitest';
import { verdictOf } from '../../../../src/core/experiments/outcome.ts';
import { formatEstimate } from '../../../../src/core/format.ts';

test('a verdict needs two standard errors, and a figure shows its error or only its known digits', () => {
  expect([9.7, 9.9, 10.1, 10.3].map((unseen) => verdictOf({ promised: 10, unseen }, 0.1))).toEqual([
    'broken',
    'close',
    'close',
    'kept',
  ]);
  expect([
    verdictOf({ promised: 10, unseen: 10 }, 0),
    verdictOf({ promised: 10, unseen: 99 }, Infinity),
  ]).toEqual(['kept', 'close']);
  expect([0, 0.01, 0.2, 3.4].map((error) => formatEstimate(730.26, error))).toEqual([
    '730.3',
    '730.3',
    '730',
    '730 ± 7',
  ]);
});
