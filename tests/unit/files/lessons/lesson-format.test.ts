import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { writeAnswers } from '../../../../src/files/lessons/answers-file.ts';
import { fromPlaces } from '../../../../src/files/lessons/attempt.ts';
import { evaluate, parseExpression } from '../../../../src/files/lessons/expression.ts';
import { namesOf } from '../../../../src/files/lessons/facts.ts';
import { LessonError } from '../../../../src/files/lessons/lesson.ts';
import { renderMarkdown } from '../../../../src/files/lessons/markdown.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { questionsOf } from '../../../../src/files/lessons/questions.ts';
import { setupsOf } from '../../../../src/files/lessons/setups.ts';
import { variantFor } from '../../../../src/files/lessons/variants.ts';
import { checkLesson, solveStep } from '../../../../src/files/lessons/solve-step.ts';
import { command, expectRefusal, folder, write } from '../../support/command.ts';
import { fixture, seeded } from '../../support/checker.ts';

const V1 = fileURLToPath(fixture('v1/lesson.md'));
const TEXT = readFileSync(V1, 'utf8');
const solver = await localSolver();

test.each(readdirSync('public/lessons'))('`lesson` passes on %s', (name) => {
  expect(command('lesson', resolve('public/lessons', name))).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/no mistakes/),
  });
});

test('the example in the authors’ page is sound', async () => {
  const example = readFileSync('docs/lessons.md', 'utf8').match(/````markdown\n([^]*?)````/)[1];
  expect(await checkLesson(parseLesson(example), solver)).toBe(3);
});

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

test('marks are worked out again; damaged, foreign and duplicate files are named, and the rest marked', () => {
  const lesson = parseLesson(TEXT);
  const kept = fileURLToPath(fixture('v1/answers.json'));
  const files = [
    kept,
    write('cheat.json', {
      ...JSON.parse(
        writeAnswers(
          lesson,
          '=1+1',
          fromPlaces(
            [
              [0, 5],
              [1, 0],
            ],
            questionsOf(lesson, '=1+1'),
          ),
        ),
      ),
      total: 2,
    }),
    write('again.json', writeAnswers(lesson, 'ANN', [])),
    write('torn.json', readFileSync(kept).subarray(0, 80)),
    write('other.json', writeAnswers({ ...lesson, title: 'Another' }, 'cy', [])),
    'missing.json',
  ];
  const { status, stdout, stderr } = command('grade', V1, ...files);
  expect({ status, stdout }).toEqual({
    status: 0,
    stdout: `student,Q1,Q2,total,out of\nann,1,1,2,2\n"'=1+1",0,0,0,2\n`,
  });
  expect(stderr).toMatch(
    /again.json.*duplicate.*\ntorn.json.*damaged.*\nother.json.*another lesson.*\nmissing.json/,
  );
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

test('the command exits 2 on a mistake, and warns of marks on iterations', () => {
  expectRefusal(
    command('lesson', write('bad.md', TEXT.replace('] > saa', '] < saa'))),
    /bad.md: Line 35: the check is false/,
  );
  expect(
    command('lesson', write('fast.md', TEXT.replace('textbook[0].known.order', 'h1.iterations'))).stderr,
  ).toMatch(/Warning.*differ between browsers/);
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

test('no expression reaches beyond its names', () => {
  const lesson = parseLesson(TEXT);
  const names = namesOf(setupsOf(lesson, lesson.steps[1], [0]), solver);
  const foreign = [
    'constructor',
    '__proto__',
    'prototype',
    'length',
    'toString',
    'map',
    'get',
    'size',
    'globalThis',
    'process',
    'this',
  ];
  const word = fc.constantFrom(
    ...foreign,
    'scenario',
    'then',
    'saa',
    'order',
    'products',
    'name',
    'textbook',
    'abs',
    'price',
  );
  const step = fc.oneof(
    word.map((name) => `.${name}`),
    word.map((name) => `["${name}"]`),
    fc.constantFrom('[0]', '[0]', '[-1]', '()', '(1)', '[scenario.products[0].name]'),
  );
  const start = fc.oneof(
    word,
    fc.constantFrom('scenario.products', 'scenario.products[0].name', 'then.saa.order', 'textbook[0]'),
  );
  return fc.assert(
    fc.asyncProperty(start, fc.array(step, { maxLength: 3 }), async (root, steps) => {
      const text = root + steps.join('');
      const value = await (async () => evaluate(parseExpression(text, 1), names))().catch((error) => error);
      if (foreign.some((name) => text.includes(name)) || value instanceof Error)
        expect(value).toBeInstanceOf(LessonError);
      else expect([value].flat().every((entry) => ['number', 'string'].includes(typeof entry))).toBe(true);
    }),
    seeded(3000),
  );
});

test('a stranger’s text stays text in the page, the pack and the manifest', () => {
  const html = renderMarkdown(
    '<img src=x onerror=a()> ![i](http://x.test/i.png) [a](javascript:a()) $\\href{javascript:a()}{b}$ from $5 to $12',
  );
  expect(html).not.toMatch(/<img|href="javascript/);
  expect(html).toContain('from $5 to $12');
  const hostile = write(
    'x.md',
    TEXT.replace('The price of a lost customer', () => `'</script><!-- $& </title>'`),
  );
  expect(command('pack', hostile, '--scorm', '--out', 'x.zip').status).toBe(0);
  const files = unzipSync(readFileSync(join(folder, 'x.zip')));
  expect(strFromU8(files['imsmanifest.xml'])).toMatch(/<title>&#60;\/script&#62;.*adlcp:scormtype="sco"/s);
  const packed = strFromU8(files['index.html']).match(/id="course-pack">(.*?)<\/script>/)[1];
  expect(JSON.parse(packed).lessons).toEqual([readFileSync(join(folder, hostile), 'utf8')]);
});

test('every variant of the homework is worked out', () => {
  expect(command('lesson', resolve('public/lessons/10-homework.md')).stdout).toMatch(/24 variants/);
});

test('a picture of one product is refused for two, whose demands it would mix', async () => {
  const text =
    '---\nversion: 1\ntitle: T\nscenario: { products: 2, demand: { kind: lognormal } }\n---\n## A\n```step\nshow: [history]\n```';
  await expect(async () => checkLesson(parseLesson(text), solver)).rejects.toThrow(
    /Line 6.*exactly 1 product/,
  );
});
