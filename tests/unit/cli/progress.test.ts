import { expect, test } from 'vitest';
import { progressLine } from '../../../src/cli/progress.ts';

test.each([
  [true, /^Solving…\r.*Iteration 2, gap 0\.50, 2\.0+ s/],
  [false, /^$/],
])('long work shows its gap and time only in a terminal (%s)', (isTTY, expected) => {
  let text = '';
  let time = 0;
  const line = progressLine({ isTTY, write: (more) => (text += more) }, () => time);
  line.update({ k: 1, lower: null, upper: 1 });
  time = 2000;
  line.update({ k: 2, lower: 0.5, upper: 3 });
  line.clear();
  expect(text).toMatch(expected);
});
