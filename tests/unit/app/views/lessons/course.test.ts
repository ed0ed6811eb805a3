import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parameterAt } from '../../../../../src/app/controls/parameters.ts';
import { OUR_PARTS } from '../../../../../src/app/views/lessons/parts.ts';
import { infoOf, MODELS } from '../../../../../src/core/models.ts';
import { parseLesson } from '../../../../../src/files/lessons/parse.ts';
import { questionsOf } from '../../../../../src/files/lessons/questions.ts';
import { setupsOf } from '../../../../../src/files/lessons/setups.ts';
import { firstVariant } from '../../../../../src/files/lessons/variants.ts';

const FILES = readdirSync('public/lessons').filter((name) => /^\d/.test(name));
const textOf = (number) =>
  readFileSync(`public/lessons/${FILES.find((name) => parseInt(name) === number)}`, 'utf8');
const ORDER = OUR_PARTS.flatMap(({ lessons }) => lessons);
const words = (template = []) => template.map((part) => (typeof part === 'string' ? part : '…')).join('');

test('the course has every lesson once', () => {
  expect(ORDER.toSorted((a, b) => a - b)).toEqual(FILES.map((name) => parseInt(name)));
});

describe('what release e7aabed handed out', () => {
  // Each question is its step, its key, its print and the codes of its choices in their order, for the student Ann.
  const released = Object.entries(JSON.parse(readFileSync('tests/fixtures/v1/course.json', 'utf8')));

  test.each(released)(
    'links to lesson %s open the same steps, and its answers still count',
    (number, then) => {
      const lesson = parseLesson(textOf(Number(number)));
      const steps = lesson.steps.map(({ title }) => words(title));
      const questions = questionsOf(lesson, 'ann').map(({ index, keys, print, choices }) =>
        [index, keys[0], print, ...(choices ?? [])].join(' '),
      );
      expect(lesson.title).toBe(then.title);
      expect(steps.slice(0, then.steps.length)).toEqual(then.steps);
      expect(questions.slice(0, then.questions.length)).toEqual(then.questions);
      expect(lesson.hashes).toEqual(expect.arrayContaining(then.hashes));
    },
  );
});

describe('a model or a symbol is introduced, in bold, before it is used', () => {
  const TERMS = [
    ...MODELS.map((model) => infoOf(model).name),
    ...['Scarf', 'CVaR', 'γ₁', 'γ₂', 'ρ', 'α', 'tₖ', 'vₖ', 'E U'],
    ...['critical fractile', 'fill rate', 'promise', 'planner', 'adversary', 'radius', 'core points'],
  ];
  const WITHOUT_MODELS = ['history', 'hindsight', 'fractile'];
  /** What pictures print, besides the names of their models. */
  const PRINTED = {
    fractile: 'critical fractile',
    law: 'Scarf',
    profit: 'Scarf',
    everyOrder: 'Scarf',
    adversary: 'adversary γ₁',
    spread: 'adversary γ₁ γ₂',
    planner: 'planner vₖ',
    patchwork: 'planner',
    bounds: 'tₖ vₖ',
    allBounds: 'tₖ vₖ',
  };

  function printedBy(pictures, { models }) {
    const names = models.map((model) => infoOf(model).name);
    return pictures.flatMap((name) => [PRINTED[name] ?? '', ...(WITHOUT_MODELS.includes(name) ? [] : names)]);
  }

  /** A step's two screens. On each, the text comes before the pictures. */
  function screensOf(lesson, step) {
    const { before, after } = setupsOf(lesson, step, firstVariant(lesson));
    const asked = [step.title, step.before, step.ask, ...(step.task?.choices ?? [])].map(words);
    const sliders = step.controls.map(({ value }) => parameterAt(value, before.scenario).label);
    return [
      [...asked, ...sliders, ...printedBy(step.show, before), step.utility ? 'E U' : ''],
      [words(step.after), ...printedBy(step.reveal, after)],
    ].map((parts) => parts.join('\n'));
  }

  function usedTooEarly(order) {
    const screens = order.flatMap((number) => {
      const lesson = parseLesson(textOf(number));
      return lesson.steps.flatMap((step) => screensOf(lesson, step));
    });
    return TERMS.filter((term) => {
      const first = screens.find((screen) => new RegExp(`(?<![a-z])${term}`, 'i').test(screen));
      return first !== undefined && !first.includes(`**${term}**`);
    });
  }

  test('in the order of the course', () => {
    expect(usedTooEarly(ORDER)).toEqual([]);
  });

  test('which another order would break', () => {
    expect(usedTooEarly([11, 1, 7, 2])).toEqual(expect.arrayContaining(['H1', 'γ₁']));
  });
});

test('our lessons never turn the bounds upside down', () => {
  for (const number of ORDER) expect(textOf(number)).not.toMatch(/[−-][tv]ₖ|^units:/m);
});
