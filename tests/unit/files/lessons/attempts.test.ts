import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import {
  likelyAttempt,
  storeAttempt,
  storedAttempt,
} from '../../../../src/app/views/lessons/stored-attempts.ts';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { readAnswers, writeAnswers } from '../../../../src/files/lessons/answers-file.ts';
import {
  answered,
  fromPlaces,
  handedIn,
  standingsOf,
  takenBack,
} from '../../../../src/files/lessons/attempt.ts';
import { markClass } from '../../../../src/files/lessons/marking.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { questionsOf } from '../../../../src/files/lessons/questions.ts';
import { readSuspended, writeSuspended } from '../../../../src/files/lessons/suspend-data.ts';
import { fixture } from '../../support/fixtures.ts';
import { seeded } from '../../support/generators.ts';

const TEXT = readFileSync(fixture('v1/lesson.md'), 'utf8');
const V1_FILE = readFileSync(fixture('v1/answers.json'), 'utf8');
const NEW_STEP = ['## If you', '## New\n```step\nask: Two?\nanswer: 2\n```\n## If you'];
const solver = await localSolver();
const stored = new Map();
vi.stubGlobal('localStorage', {
  getItem: (key) => stored.get(key) ?? null,
  setItem: (key, text) => stored.set(key, text),
  removeItem: (key) => stored.delete(key),
  key: (i) => [...stored.keys()][i],
  get length() {
    return stored.size;
  },
});
beforeEach(() => stored.clear());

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
  return [table.rows[0]?.slice(1, -2).join(''), problems.join()];
}

test('the codes of a question never change', () => {
  expect(writeSuspended(new Map([['title', annsAttempt]]), 15)).toMatchInlineSnapshot(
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
  ['the chosen choice', [/It rises/g, 'Up'], '10', /Q2 has changed.*no longer fits/],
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

/** A question of the model has a name, which no edit touches. Some ask the same as others, and some have an id. */
const stepOf = ({ name, kind, id, edition, flipped }, place) =>
  [
    `## Step ${place}`,
    `Statement ${name}.`,
    '```step',
    id ? `id: q${name}` : '',
    kind === 'twin' ? 'ask: True or false?' : `ask: Question ${name}, edition ${edition}?`,
    kind === 'number' ? 'answer: 1' : `choices: ${flipped ? '[B, A]' : '[A, B]'}\ncorrect: A`,
    '```',
  ].join('\n');
const textOf = (steps, mean) =>
  `---\nversion: 1\ntitle: T\nscenario: { products: 1, demand: { kind: lognormal, mean: ${mean} } }\n---\n${steps.map(stepOf).join('\n')}`;

const action = fc.record({
  does: fc.constantFrom(
    'answer',
    'answer',
    'answer',
    'id',
    'add',
    'remove',
    'move',
    'reask',
    'flip',
    'name',
    'scenario',
    'hand in',
    'take back',
  ),
  at: fc.noBias(fc.nat(20)),
  kind: fc.constantFrom('number', 'choice', 'twin'),
  flag: fc.boolean(),
});

test('answering, reloading, changing id, editing and handing in never lose an answer or move it', () =>
  fc.assert(
    fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      stored.clear();
      let steps = ['number', 'twin', 'twin'].map((kind, name) => ({ name, kind, edition: 0 }));
      let student = '';
      let mean = 2;
      let serial = 3;
      /** For each student, all that they have said and not replaced, with the form of the question at the time. */
      const said = new Map();
      const formOf = ({ name, kind, edition }) => `${name} ${kind === 'twin' ? 0 : edition} ${mean}`;

      for (const { does, at, kind, flag } of actions) {
        const i = at % steps.length;
        const step = steps[i];
        const before = parseLesson(textOf(steps, mean));
        const questions = questionsOf(before, student);
        const attempt = storedAttempt(before, student);
        const mine = said.get(student) ?? said.set(student, new Map()).get(student);
        if (does === 'answer' && !standingsOf(attempt, questions)[i]?.locked) {
          const given = step.kind === 'number' ? serial++ : at % 2;
          storeAttempt(before, student, answered(attempt, questions, i, given, flag));
          mine.set(formOf(step), {
            name: step.name,
            value: step.kind === 'number' ? given : (step.flipped ? 'BA' : 'AB')[given],
          });
        }
        if (does === 'hand in') storeAttempt(before, student, handedIn(attempt, questions));
        if (does === 'take back') storeAttempt(before, student, takenBack(attempt));
        if (does === 'id') {
          if (student === '') said.set(flag ? 'ann' : 'bob', mine);
          student = flag ? 'ann' : 'bob';
        }
        if (does === 'add') steps = steps.toSpliced(i, 0, { name: serial++, kind, id: flag, edition: 0 });
        // The first two twins stay: a lone “True or false?” with a new statement cannot be told from an edit.
        if (does === 'remove' && step.name > 2) steps = steps.toSpliced(i, 1);
        if (does === 'move') steps = [...steps.toSpliced(i, 1), step];
        if (does === 'reask') steps = steps.with(i, { ...step, edition: serial++ });
        if (does === 'flip') steps = steps.with(i, { ...step, flipped: !step.flipped });
        if (does === 'name') steps = steps.with(i, { ...step, id: true });
        if (does === 'scenario') mean = 2 + (at % 2);

        const lesson = parseLesson(textOf(steps, mean));
        const reloaded = storedAttempt(lesson, student);
        const expected = said.get(student) ?? new Map();
        for (const carried of [
          reloaded,
          readAnswers(bytesOf(writeAnswers(lesson, student || 'x', reloaded)), lesson).attempt,
          readSuspended(writeSuspended(new Map([['title', reloaded]]), 15)).get('title'),
        ]) {
          expect(carried.filter(({ value }) => value !== null).length).toBeGreaterThanOrEqual(expected.size);
          standingsOf(carried, questionsOf(lesson, student)).forEach((standing, place) => {
            const { name, kind: sort, flipped } = steps[place];
            const given = standing?.given ?? undefined;
            const value = sort === 'number' ? given : (flipped ? 'BA' : 'AB')[given];
            const exact = expected.get(formOf(steps[place]));
            if (exact) expect([value, standing.changed]).toEqual([exact.value, false]);
            else if (value !== undefined) {
              expect([...expected.values()]).toContainEqual({ name, value });
              expect(standing.changed).toBe(true);
            }
          });
        }
      }
    }),
    seeded(150),
  ));

test('answers stored for our lessons as first released still open', () => {
  const lesson = parseLesson(readFileSync('public/lessons/02-gammas.md', 'utf8'));
  stored.set('robust-newsvendor.answers.f5if3m.', '{"0":0,"2":1}');
  expect(givenIn(storedAttempt(lesson, ''), lesson, '')).toEqual([0, undefined, 1, undefined, undefined]);
});
