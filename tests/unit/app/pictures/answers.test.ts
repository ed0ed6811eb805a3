import { expect, test } from 'vitest';
import { adviceOn } from '../../../../src/app/pictures/answers/advice.ts';
import { differenceInWords } from '../../../../src/app/pictures/answers/standing.ts';

const HERE = { where: 'here', profit: true, noise: 1e-6 };

const solved = (label, promised, unseen, error = 0) => ({
  label,
  stage: 'optimal',
  test: { promised, unseen, error },
});
const at = (label, stage) => ({ label, stage });

test.each([
  [
    'the one that breaks its promise earns more',
    [solved('H1', 4, 6), solved('H2', 9, 7)],
    /^Choose H1 for a promise that holds, or the bolder H2, which earns more here but overpromises/,
  ],
  [
    'the one that keeps its promise earns more',
    [solved('H1', 4, 7), solved('H2', 9, 6)],
    /^Choose H1: it keeps its promise here, and earns more than H2/,
  ],
  ['both keep it', [solved('H1', 4, 6), solved('H2', 5, 7)], /^Choose H2: .* earns more than H1/],
  [
    'neither keeps it',
    [solved('H1', 8, 7), solved('H2', 9, 6)],
    /^No model keeps its promise here, .* H1 earns more than H2/,
  ],
  [
    'sampling could explain the lead',
    [solved('H1', 4, 6, 0.5), solved('H2', 9, 7, 0.5)],
    /^Choose H1: .* no other model clearly earns more/,
  ],
  [
    'the lead is in a digit that is not printed',
    [solved('H1', 4, 6), solved('H2', 9, 6.0001)],
    /no other model clearly earns more/,
  ],
  [
    'the leader’s promise is too close to call',
    [solved('H1', 4, 5, 0.1), solved('SAA', 7, 7.1, 0.1)],
    /or SAA, which earns more here but may not keep its own/,
  ],
  [
    'nothing is clear',
    [solved('H1', 6, 6, 1), solved('H2', 7, 7, 1)],
    /^No model clearly keeps its promise here and none clearly does best/,
  ],
  [
    'two of three keep it',
    [solved('H1', 4, 5), solved('KL', 5, 6), solved('H2', 9, 7)],
    /^Choose KL for a promise that holds, or the bolder H2/,
  ],
  ['H2 is empty', [solved('H1', 8, 7), at('H2', 'none')], /^H1 breaks its promise here/],
  ['every set is empty', [at('H2', 'none')], /^No model has an answer/],
  ['the playback is midway', [solved('H2', 9, 7), at('H1', 'early')], /too early to choose/],
  ['a run stopped early', [solved('H2', 9, 7), at('H1', 'unconverged')], /^H1 has not converged/],
  ['there are no unseen days', [at('H1', 'optimal')], /only if H1’s assumption is true/],
])('the advice when %s', (_, standings, sentence) => {
  expect(adviceOn(standings, HERE)).toMatch(sentence);
  expect(adviceOn(standings.toReversed(), HERE)).toMatch(sentence);
});

test('the advice names a table’s held-out days, and does not say that E U is earned', () => {
  const judging = { ...HERE, where: 'on the last 9 days', profit: false };
  expect(adviceOn([solved('H1', 4, 6), solved('H2', 9, 7)], judging)).toMatch(
    /H2, which does better on the last 9 days/,
  );
});

test.each([
  [0.93654, 0.42556, '0.5109 above H1'],
  [0.9106, 0.9583, '0.0477 below H1'],
  [12.345678, 0.4256, '11.92 above H1'],
  [13193.2, 9683.4, '3510 above H1'],
  [1063702, 385298, '678,404 above H1'],
  [-0.25, -1.5, '1.250 above H1'],
  [0.42561, 0.42559, 'the same as H1'],
  [0, 0, 'the same as H1'],
])('%d beside %d is %s', (value, other, words) => {
  expect(differenceInWords(value, other, 'H1')).toBe(words);
});
