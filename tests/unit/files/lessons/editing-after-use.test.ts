import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { storeAttempt, storedAttempt } from '../../../../src/app/views/lessons/stored-attempts.ts';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { writeAnswers } from '../../../../src/files/lessons/answers-file.ts';
import { answered, fromPlaces, restored, standingsOf } from '../../../../src/files/lessons/attempt.ts';
import { missingIds, withIds, withKeys } from '../../../../src/files/lessons/ids.ts';
import { markClass } from '../../../../src/files/lessons/marking.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { questionsOf } from '../../../../src/files/lessons/questions.ts';
import { readSuspended } from '../../../../src/files/lessons/suspend-data.ts';
import { isTypoApart } from '../../../../src/files/lessons/typos.ts';
import { fixture } from '../../support/fixtures.ts';
import { stubStorage } from '../../support/storage.ts';

stubStorage();
const solver = await localSolver();
const TEXT = readFileSync(fixture('v1/lesson.md'), 'utf8').replace(
  'How many should you order?',
  'What does Scarfs rule order?',
);

const attemptAt = (text, order = 110.5, choice = 2) =>
  fromPlaces(
    [
      [0, order],
      [1, choice],
    ],
    questionsOf(parseLesson(text), 'ann'),
  );
/** As the release before wrote it. */
const withoutBases = (attempt) => attempt.map((answer) => ({ ...answer, basis: undefined }));
const fileOf = (text, attempt, saved) => writeAnswers(parseLesson(text), 'ann', attempt, saved);
const undated = (file) => JSON.stringify({ ...JSON.parse(file), saved: undefined });

async function mark(lesson, files) {
  const handed = Object.entries(files).map(([name, text]) => ({
    name,
    read: () => new TextEncoder().encode(text),
  }));
  const { table, orphans } = await markClass(
    typeof lesson === 'string' ? parseLesson(lesson) : lesson,
    handed,
    solver,
  );
  return {
    marks: table.rows.map((row) => row.slice(1, -3).join('')).join(),
    notes: table.rows[0]?.at(-1),
    orphans,
  };
}

const WRONG_KEY = TEXT.replace('textbook[0].known.order', 'textbook[0].known.profit');

test.each([
  [
    'a typo in a question without an id',
    TEXT,
    TEXT.replace('Scarfs', 'Scarf’s'),
    /^Q1 has changed since it was answered/,
  ],
  [
    'the same, with an id in the same edit',
    TEXT,
    TEXT.replace('ask: What does Scarfs', 'id: a\nask: What does Scarf’s'),
    /^Q1 has changed/,
  ],
  ['a wrong key', WRONG_KEY, TEXT, /^Q1 has changed/],
  [
    'the right choice and the order of all',
    TEXT,
    TEXT.replace('[It falls, It stays, It rises]', '[Up, It falls, It stays]').replace('It rises', 'Up'),
    /^Q2 has changed/,
  ],
  ['the case of the title', TEXT, TEXT.replace('title: The', 'title: THE'), /^$/],
  ['a typo in the title', TEXT, TEXT.replace('title: The', 'title: Teh'), /title was “The/],
])('correcting %s costs no mark, also in a file of the release before', async (_, before, after, note) => {
  for (const attempt of [attemptAt(before), withoutBases(attemptAt(before))])
    expect(await mark(after, { f: fileOf(before, attempt) })).toMatchObject({
      marks: '11',
      notes: expect.stringMatching(note),
    });
});

test('a wrong choice that is reworded and moved stays wrong', async () => {
  const after = TEXT.replace('[It falls, It stays, It rises]', '[It rises, It stays, Down]');
  expect((await mark(after, { f: fileOf(TEXT, attemptAt(TEXT, 110.5, 0)) })).marks).toBe('10');
});

test.each([
  ['Homework 1', 'Homework 2'],
  ['Bread, part A', 'Bread, part B'],
  ['Newsvendor II', 'Newsvendor III'],
  ['Does it rise?', 'Does it fall?'],
])('“%s” is no typo for “%s”', (first, second) => {
  expect(isTypoApart(first, second)).toBe(false);
});

const REASKED = (text) => text.replace('What does Scarfs rule order?', 'Give the textbook’s order.');

test('the editor’s ids keep the answers that were given before them, through any later edit', async () => {
  const named = withIds(TEXT);
  expect(missingIds(parseLesson(named))).toEqual([]);
  expect(parseLesson(named).hashes).toContain(parseLesson(TEXT).hashes[0]);
  const file = fileOf(TEXT, withoutBases(attemptAt(TEXT)));
  expect(await mark(named, { file })).toMatchObject({ marks: '11', notes: '' });
  expect((await mark(REASKED(named), { file })).marks).toBe('11');
});

test('for an orphaned answer the teacher is shown both wordings, and can say that they are one question', async () => {
  const file = fileOf(TEXT, attemptAt(TEXT));
  const after = REASKED(TEXT).replace('ask: Give', 'id: mine\nask: Give');
  const { marks, notes, orphans } = await mark(after, { file });
  expect(marks).toBe('01');
  expect(notes).toMatch(/“What does Scarfs rule order\?”.*Q1, “Give the textbook’s order.”/);
  const [id] = notes.match(/was-\S+/);
  expect((await mark(after.replace('id: mine', `id: [mine, ${id}]`), { file })).marks).toBe('11');
  const owners = new Map([[orphans[0].answer.question, orphans[0].likely.index]]);
  expect((await mark(withKeys(parseLesson(after), owners), { file })).marks).toBe('11');
});

test('renaming a product unlocks no answer whose solution was shown, but new prices do', () => {
  const lockedAfter = (text) => {
    const lesson = parseLesson(text);
    return standingsOf(storedAttempt(lesson, 'ann'), questionsOf(lesson, 'ann')).map(({ locked }) => locked);
  };
  storeAttempt(parseLesson(TEXT), 'ann', withoutBases(attemptAt(TEXT)));
  expect(lockedAfter(TEXT)).toEqual([true, true]);
  expect(lockedAfter(TEXT.replaceAll('Umbrella', 'Parasol'))).toEqual([true, true]);
  expect(lockedAfter(TEXT.replace('cost: 5', 'cost: 6'))).toEqual([false, false]);
});

test('a course system’s record from the release before opens as it was', () => {
  const [attempt] = readSuspended('2|title rAWlukOOTP7=110.5 k3UvcP4Jj0G=*NAb1').values();
  const questions = questionsOf(parseLesson(readFileSync(fixture('v1/lesson.md'), 'utf8')), 'ann');
  expect(standingsOf(attempt, questions)).toMatchObject([
    { given: 110.5, locked: true, changed: false },
    { given: 2, locked: true, changed: false },
  ]);
});

test('of one student’s files the latest counts, whatever their names and order', async () => {
  const right = fileOf(TEXT, attemptAt(TEXT), new Date('2026-03-01T10:00Z'));
  const wrong = fileOf(TEXT, attemptAt(TEXT, 5), new Date('2026-03-02T10:00Z'));
  expect(JSON.parse(right).saved).toBe('2026-03-01T10:00:00.000Z');
  for (const files of [
    { a: right, b: wrong },
    { a: wrong, b: right },
  ])
    expect(await mark(TEXT, files)).toMatchObject({
      marks: '01',
      notes: expect.stringMatching(/Of 2 files.*the latest. An earlier file earns 2/),
    });
  for (const files of [
    { a: undated(right), b: undated(wrong) },
    { a: wrong, b: undated(right) },
  ])
    expect(await mark(TEXT, files)).toMatchObject({
      marks: '11',
      notes: expect.stringMatching(/do not say which is the latest/),
    });
});

test('a file that is put back fills in what is missing, and replaces nothing', () => {
  const questions = questionsOf(parseLesson(TEXT), 'ann');
  const here = answered([], questions, 0, 5, true);
  expect(
    standingsOf(restored(here, attemptAt(TEXT), questions), questions).map(({ given }) => given),
  ).toEqual([5, 2]);
});
