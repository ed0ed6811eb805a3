import { expect, test } from 'vitest';
import { movedOf, picturedSetups, setupToTry } from '../../../../../src/app/views/lessons/turned.ts';
import { parseLesson } from '../../../../../src/files/lessons/parse.ts';
import { setupsOf } from '../../../../../src/files/lessons/setups.ts';

const lesson = parseLesson(`---
version: 1
title: Sliders
scenario: { products: 1, demand: { kind: lognormal }, gamma1: 0.1, gamma2: 1 }
---

## Two sliders

\`\`\`step
show: [adversary]
controls: [gamma1, gamma2]
then: { gamma2: 3, demand.samples: 20 }
\`\`\`
`);
const [step] = lesson.steps;
const setups = setupsOf(lesson, step, []);
const valuesOf = ({ scenario }) => [scenario.gamma1, scenario.gamma2, scenario.demand.samples];
const MOVED = { gamma1: 0.4, gamma2: 2 };

test('a slider that is back at the text’s value, or that the step no longer has, is not moved', () => {
  expect(movedOf(step, setups, { gamma1: 0.1, gamma2: 2, klRadius: 1 })).toEqual({ gamma2: 2 });
});

test('the revealed pictures follow a slider, unless the step sets its field for them', () => {
  const { before, after } = picturedSetups(step, setups, MOVED);
  expect(valuesOf(before)).toEqual([0.4, 2, 200]);
  expect(valuesOf(after)).toEqual([0.4, 3, 20]);
});

test('the solver opens with every moved slider’s value', () => {
  expect(valuesOf(setupToTry(setups, MOVED, false))).toEqual([0.4, 2, 200]);
  expect(valuesOf(setupToTry(setups, MOVED, true))).toEqual([0.4, 2, 20]);
  expect(valuesOf(setupToTry(setups, {}, true))).toEqual([0.1, 3, 20]);
});
