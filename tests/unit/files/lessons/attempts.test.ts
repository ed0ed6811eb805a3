import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  likelyAttempt,
  storeAttempt,
  storedAttempt,
} from '../../../../src/app/views/lessons/stored-attempts.ts';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { writeAnswers } from '../../../../src/files/lessons/answers-file.ts';
import { fromPlaces, standingsOf } from '../../../../src/files/lessons/attempt.ts';
import { markClass } from '../../../../src/files/lessons/marking.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { questionsOf } from '../../../../src/files/lessons/questions.ts';
import { writeSuspended } from '../../../../src/files/lessons/suspend-data.ts';
import { fixture } from '../../support/fixtures.ts';
import { stubStorage } from '../../support/storage.ts';

const TEXT = readFileSync(fixture('v1/lesson.md'), 'utf8');
const V1_FILE = readFileSync(fixture('v1/answers.json'), 'utf8');
const NEW_STEP = ['## If you', '## New\n```step\nask: Two?\nanswer: 2\n```\n## If you'];
const solver = await localSolver();
const stored = stubStorage();

const bytesOf = (text) => new TextEncoder().encode(text);
const givenIn = (attempt, lesson, student) =>
  standingsOf(attempt, questionsOf(lesson, student)).map((one) => one?.given);
const annsAttempt = fromPlaces(
  [
    [0, 110.5],
    [1, 2],
  ],
  questionsOf(parseLesson(TEXT), 'ann'),
);

async function mark(text, file) {
  const { table, problems } = await markClass(
    parseLesson(text),
    [{ name: 'f', read: () => bytesOf(file) }],
    solver,
  );
  return [table.rows[0]?.slice(1, -3).join(''), problems.join()];
}

test('the codes of a question never change', () => {
  const withoutBases = annsAttempt.map((answer) => ({ ...answer, basis: undefined }));
  expect(annsAttempt.map(({ basis }) => basis)).toMatchInlineSnapshot(`
    [
      "Bmp",
      "XTZ",
    ]
  `);
  expect(writeSuspended(new Map([['title', withoutBases]]), 15)).toMatchInlineSnapshot(
    `"2|title rAWlukOOTP7=110.5 k3UvcP4Jj0G=*NAb1"`,
  );
});

test.each([
  ['a new step', NEW_STEP, '011', /^$/],
  ['a heading', ['## A unit too few', '## 2. Too few'], '11', /^$/],
  ['a margin', ['within: 1%', 'within: 0'], '01', /^$/],
  ['an id', ['ask: How many', 'id: first\nask: How many'], '11', /^$/],
  ['the order of choices', ['[It falls, It stays, It rises]', '[It rises, It falls, It stays]'], '11', /^$/],
  ['another student’s price', ['[11, 12, 14]', '[10, 12, 15]'], '11', /^$/],
  ['the text', ['Umbrellas sell', 'They sell'], '11', /text above Q1 has been edited/],
  ['a choice', ['It stays', 'No change'], '11', /Q2 has changed/],
  ['the chosen choice', [/It rises/g, 'Up'], '11', /Q2 has changed.*only in its words/],
  ['every choice', [/It (?=falls|stays|rises)/g, 'That '], '10', /Q2 has changed.*no longer fits/],
  ['the scenario', ['sd: 20', 'sd: 40'], '01', /Q1 has changed.*Q2 has changed/],
  [
    'the question',
    ['How many should', 'How few should'],
    '01',
    /110.5 to “How many should you order\?” earns nothing/,
  ],
])('after an edit of %s, marks follow their questions', async (_, [from, to], marks, problem) => {
  const file = writeAnswers(parseLesson(TEXT), 'ann', annsAttempt);
  expect(await mark(TEXT.replace(from, to), file)).toEqual([marks, expect.stringMatching(problem)]);
});

test('a version-1 file keeps its marks, but is not matched to steps that have moved', async () => {
  expect(await mark(TEXT, V1_FILE)).toEqual(['11', '']);
  expect(
    await mark(
      TEXT.replace('vary:', 'answers: hidden\nvary:').replace('ask: How', 'id: a\nask: How'),
      V1_FILE,
    ),
  ).toEqual(['11', '']);
  expect(await mark(TEXT.replace('Umbrellas', 'They'), V1_FILE)).toEqual([
    '11',
    expect.stringMatching(/same order/),
  ]);
  expect(await mark(TEXT.replace(...NEW_STEP), V1_FILE)).toEqual([
    undefined,
    expect.stringMatching(/not marked.*as it was handed out/),
  ]);
  expect(JSON.parse(writeAnswers(parseLesson(TEXT), 'ann', annsAttempt))).toMatchObject(JSON.parse(V1_FILE));
});

test('version-1 stored answers open, also for our homework, and then outlast an edit', () => {
  stored.set('robust-newsvendor.answers.1v0p71j.ann', '{"0":110.5,"1":2}');
  expect(givenIn(storedAttempt(parseLesson(TEXT), 'Ann'), parseLesson(TEXT), 'ann')).toEqual([110.5, 2]);
  const edited = parseLesson(TEXT.replace(...NEW_STEP));
  expect(givenIn(storedAttempt(edited, 'ann'), edited, 'ann')).toEqual([undefined, 110.5, 2]);

  const ours = parseLesson(readFileSync('public/lessons/10-homework.md', 'utf8'));
  stored.set('robust-newsvendor.answers.drzsg1.ann', '{"0":0.7,"3":null}');
  expect(givenIn(storedAttempt(ours, 'ann'), ours, 'ann').slice(0, 4)).toEqual([
    0.7,
    undefined,
    undefined,
    null,
  ]);
});

test('answers under another title or the former id are offered, not taken', () => {
  storeAttempt(parseLesson(TEXT), 'ann', annsAttempt);
  const renamed = parseLesson(TEXT.replace('title: The', 'title: Week 2. The'));
  expect([storedAttempt(renamed, 'ann'), storedAttempt(parseLesson(TEXT), 'bob')]).toEqual([[], []]);
  expect(likelyAttempt(renamed, 'ann', '').attempt).toEqual(annsAttempt);
  expect(likelyAttempt(parseLesson(TEXT), 'bob', 'ann').attempt).toEqual(annsAttempt);
  expect(likelyAttempt(renamed, 'bob', '')).toBeUndefined();
});

test('answers stored for our lessons as first released still open', () => {
  const lesson = parseLesson(readFileSync('public/lessons/02-gammas.md', 'utf8'));
  stored.set('robust-newsvendor.answers.f5if3m.', '{"0":0,"2":1}');
  expect(givenIn(storedAttempt(lesson, ''), lesson, '')).toEqual([0, undefined, 1, undefined, undefined]);
});
