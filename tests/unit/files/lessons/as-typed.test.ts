// A lesson says what its author typed, and an answer means what its student typed.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { solveStep, verdictOn } from '../../../../src/files/lessons/solve-step.ts';
import { fixture } from '../../support/fixtures.ts';

const solver = await localSolver();
const TOP = '---\nversion: 1\ntitle: T\nscenario: { products: 1, demand: { kind: lognormal } }\n---\n## A\n';
/** The block's first line is line 8. */
const lessonWith = (block) => parseLesson(`${TOP}\`\`\`step\n${block}\n\`\`\``);
const stepWith = (block) => solveStep(lessonWith(block), 0, [], solver);

test.each([
  ['check: ! (2 > 1)', /drop the “!”.*quotes/],
  ['check: !h2.empty', /drop the “!”/],
  ['ask: &nbsp; Why?\nanswer: 1', /drop the “&”/],
  ['choices: [!important, other]\ncorrect: other', /drop the “!”/],
  ['choices: [*a*, b]\ncorrect: b', /alias.*quotes/],
  ['ask: What about shop #2?\nanswer: 1', /cut this ask short.*'What about shop #2\?'/],
  ['ask: What is the # of days?\nanswer: 1', /cut this ask short/],
  ['ask: #2 or not?\nanswer: 1', /cut this ask short/],
  ['choices: [1,200, 1,500]\ncorrect: 1', /split “1,200”/],
  ['choices: [2,5, 3,5]\ncorrect: 2', /split “2,5”/],
  ['choices: [1,000,2,500]\ncorrect: 1', /split “1,000”/],
  ['set: { demand.mean: 2,20 }', /decimals with a point/],
  ['set: { "products[0].name": Salt, pepper }', /“pepper” has no value/],
  ['ask: "Is $\\rho$ large?"\nanswer: 1', /single quotes/],
  ['ask: "Is $\\nu$ large?"\nanswer: 1', /single quotes/],
  ['ask: Cost {{ fixed(1) }}\nanswer: 1', /gives fixed 1 number/],
])('%j is refused with its line and its mend', (block, mend) => {
  expect(() => lessonWith(block)).toThrow(new RegExp(`^Line 8: .*${mend.source}`));
});

test.each([
  ['choices: [0.50, 1.0, 1e3, 007, 0x10]\ncorrect: 1.0', ['0.50', '1.0', '1e3', '007', '0x10'], 1],
  ['choices: [True, FALSE, null, ~, .inf]\ncorrect: null', ['True', 'FALSE', 'null', '~', '.inf'], 2],
  ['choices: [0.50, 0.5]\ncorrect: 0.5', ['0.50', '0.5'], 1],
  ['choices: [1, 0.50]\ncorrect: 0.5', ['1', '0.50'], 1],
  ['choices: [False, True]\ncorrect: true', ['False', 'True'], 1],
  ['choices: [10,20,30]\ncorrect: 30 # the last', ['10', '20', '30'], 2],
  [
    `choices: ['1,200', "#2", '$\\rho$', "$\\\\rho$ too"]\ncorrect: '#2'`,
    ['1,200', '#2', '$\\rho$', '$\\rho$ too'],
    1,
  ],
])('%j has its choices as typed', async (block, choices, answer) => {
  expect(await stepWith(block)).toMatchObject({ choices, answer });
});

test('titles and names stay as typed, and a true comment is kept apart with a warning', async () => {
  expect(parseLesson(TOP.replace('title: T', 'title: 1.10')).title).toBe('1.10');
  const block =
    'ask: Order {{ scenario.products[0].name }}? # to do\nanswer: 1\nset:\n  products[0].name: 007';
  expect((await stepWith(block)).ask).toBe('Order 007?');
  expect(lessonWith(block).warnings).toEqual([expect.stringMatching(/^Line 8: YAML would cut/)]);
});

test('ids are unique, and answers and pass are checked', () => {
  const text = readFileSync(fixture('v1/lesson.md'), 'utf8');
  expect(() => parseLesson(text.replaceAll('```step', '```step\nid: a'))).toThrow(
    /Line 29: line 18 has this id too/,
  );
  expect(() => parseLesson(text.replace('vary:', 'answers: no\nvary:'))).toThrow(/shown or hidden/);
  expect(() => parseLesson(text.replace('vary:', 'pass: 101\nvary:'))).toThrow(/0 to 100/);
  expect(parseLesson(text.replace('vary:', 'answers: hidden\nvary:')).warnings).toEqual([
    expect.stringMatching(/will not see “adversary”/),
  ]);
});

test('fixed keeps its zeros, in text and in a formula', async () => {
  const { ask } = await stepWith(
    'ask: A ${{ fixed(2.2, 2) }}, $x = {{ fixed(1.005, 2) }}$, {{ fixed(-0.001, 1) }}, {{ fixed(-12345.678, 2) }}\nanswer: 1',
  );
  expect(ask).toBe('A $2.20, $x = 1.01$, 0.0, −12,345.68');
  await expect(stepWith('ask: A {{ fixed(1, 0.5) }}\nanswer: 1')).rejects.toThrow(/0 to 12 decimals/);
});

test.each([
  ['220.94', 0.01, 220.9, 'Not quite. The answer is 220.94.'],
  ['220.94', 0.1, 220.9, 'Right. The answer is 220.9.'],
  ['12345.678', 0.01, 12346, 'Not quite. The answer is 12345.68.'],
  ['0.0000123456', 1e-10, 0.00001235, 'Not quite. The answer is 1.23456e−5.'],
])('the verdict on %s within %d makes sense of %d', async (answer, within, given, verdict) => {
  expect(await verdictOn(await stepWith(`answer: ${answer}\nwithin: ${within}`), given)).toBe(verdict);
});

test('typed prices keep their digits in a text, and the solver’s numbers get four', async () => {
  expect(
    (await stepWith('ask: A {{ 129.95 }}, {{ 129.95 - 124.45 }}, {{ 1234.56 }}, {{ 2 / 3 }}\nanswer: 1')).ask,
  ).toBe('A 129.95, 5.5, 1234.56, 0.6667');
});

test('two choices that come out the same are both right', async () => {
  const { isRight } = await stepWith("choices: ['{{ 2 + 2 }}', 4, 5]\ncorrect: 4");
  expect(await Promise.all([0, 1, 2].map(isRight))).toEqual([true, true, false]);
});
