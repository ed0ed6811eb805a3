import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { LessonError } from '../../../../src/files/lessons/lesson.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { checkLesson, solveStep } from '../../../../src/files/lessons/solve-step.ts';
import { variantFor } from '../../../../src/files/lessons/variants.ts';
import { command } from '../../support/command.ts';
import { fixture } from '../../support/fixtures.ts';
import { seeded } from '../../support/generators.ts';

const V1 = fileURLToPath(fixture('v1/lesson.md'));
const TEXT = readFileSync(V1, 'utf8');
const solver = await localSolver();

test('a version-1 lesson gives its numbers, and each id keeps its variant', () => {
  const { title, scenario, steps } = JSON.parse(command('lesson', V1, '--json').stdout);
  expect([title, scenario.products[0].price, steps[1].answer]).toEqual([
    'The price of a lost customer',
    11,
    'It rises',
  ]);
  // 100 + 20 Φ⁻¹(2/3)
  expect(steps[0].answer).toBeCloseTo(108.6145, 4);
  expect(steps[0].text).toMatch(/sell at 11.*fractile is 0.6667/s);
  const lesson = parseLesson(TEXT);
  expect(['ann', ' Ann ', 'bob', 's1234567', 'Zoë'].flatMap((id) => variantFor(lesson, id))).toEqual([
    1, 1, 1, 2, 2,
  ]);
});

test('an order is judged by what it promises', async () => {
  const lesson = parseLesson(TEXT.replace('answer: textbook[0].known.order', 'judge: h1'));
  const { answer, isRight } = await solveStep(lesson, 0, [0], solver);
  expect(await Promise.all([answer, answer + 3, answer + 40, -1].map(isRight))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

const lineOf = (text, words) => text.slice(0, text.indexOf(words)).split('\n').length;

test.each([
  ['show: [adversary]', 'show: [adversery]', /did you mean “adversary”/],
  ['within: 1%', 'witin: 1%', /did you mean “within”/],
  ['correct: It rises', 'correct: It rise', /did you mean “It rises”/],
  ['check: then.saa.order[0] >', 'check: then.saa.order[0] <', /check is false/],
  ['products[0].penalty: 6', 'products[1].penalty: 6', /no place/],
  ['products[0].penalty: 6', 'products[0].penalty: -6', /penalty: must be/],
  ['products[0].penalty: 6', 'products[0].__proto__.x: 6', /no place/],
  ['[11, 12, 14]', '[11, 1, 14]', /salvage.*With products\[0\].price = 1\b/],
  ['{{ textbook[0].fractile }}', '{{ textbook[0].fraktile }}', /did you mean “fractile”/],
  ['{{ textbook[0].fractile }}', '{{ h1.order[0] / 0 }}', /gives no number/],
  ['{{ textbook[0].fractile }}', '{{ h1.profit', /needs its/],
  ['answer: textbook[0].known.order', 'answer: saa.order', /add \[0\]/],
  ['version: 1', 'version: 2', /newer/],
  ['The critical fractile is', `${'> '.repeat(50)}deep`, /nested too deeply/],
  ['controls: [gamma1]', `controls: ${'['.repeat(500)}`, /nested too deeply/],
  ['ask: How many should you order?', 'ask: *nothing', /alias/i],
  [
    '## A unit too few',
    '## Big\n```step\nset: { demand.samples: 99999 }\n```\n## A unit',
    /at most 5,000 days/,
  ],
  [
    '## A unit too few',
    '## Big\n```step\nset: { products: 30, demand.samples: 4000 }\nshow: [gammaMap]\n```\n## A',
    /too much solving/,
  ],
])('the mistake %#, %s, is named at its line', async (right, wrong, message) => {
  const text = TEXT.replace(right, () => wrong);
  const error = await (async () => checkLesson(parseLesson(text), solver))().catch((thrown) => thrown);
  expect(error.mistakes[0]).toEqual({ line: lineOf(TEXT, right), value: expect.stringMatching(message) });
});

test('any text gives a lesson, or an error with a line', () => {
  const pieces = fc.constantFrom(
    ...'{{ }} ``` ```step --- ## : - [ ] { } " * & ! | > null 1e999 -1 then show: set: vary: products h1 . $ \\'.split(
      ' ',
    ),
    '\n',
    '\n  ',
    ' ',
    '',
  );
  const edited = fc
    .array(fc.tuple(fc.noBias(fc.nat(TEXT.length)), fc.nat(12), pieces), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), TEXT),
    );
  return fc.assert(
    fc.asyncProperty(
      fc.oneof({ arbitrary: edited, weight: 9 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 }),
      async (text) => {
        const outcome = await (async () => checkLesson(parseLesson(text), solver))().catch((error) => error);
        if (typeof outcome === 'number') return;
        if (!(outcome instanceof LessonError)) throw outcome;
        for (const { line } of outcome.mistakes)
          expect(line >= 1 && line <= text.split(/\r\n?|\n/).length + 1).toBe(true);
      },
    ),
    seeded(2500),
  );
});

test('a picture of one product is refused for two, whose demands it would mix', async () => {
  const text =
    '---\nversion: 1\ntitle: T\nscenario: { products: 2, demand: { kind: lognormal } }\n---\n## A\n```step\nshow: [history]\n```';
  await expect(async () => checkLesson(parseLesson(text), solver)).rejects.toThrow(
    /Line 6.*exactly 1 product/,
  );
});
