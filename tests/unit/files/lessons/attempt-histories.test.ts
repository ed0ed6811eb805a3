import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storeAttempt, storedAttempt } from '../../../../src/app/views/lessons/stored-attempts.ts';
import { readAnswers, writeAnswers } from '../../../../src/files/lessons/answers-file.ts';
import {
  answered,
  handedIn,
  restored,
  standingsOf,
  takenBack,
} from '../../../../src/files/lessons/attempt.ts';
import { withIds } from '../../../../src/files/lessons/ids.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { questionsOf } from '../../../../src/files/lessons/questions.ts';
import { readSuspended, writeSuspended } from '../../../../src/files/lessons/suspend-data.ts';
import { seeded } from '../../support/generators.ts';
import { stubStorage } from '../../support/storage.ts';

const stored = stubStorage();

/** A question of the model has a name, which no edit touches. Some ask the same as others, and some have an id. */
function stepOf({ name, kind, id, edition, flipped, typo, key = 1, right = 'A' }, place) {
  const choices = flipped ? ['B', right] : [right, 'B'];
  return [
    `## Step ${place}`,
    `Statement ${name}.`,
    '```step',
    id ? `id: ${id}` : '',
    kind === 'twin'
      ? 'ask: True or false?'
      : `ask: ${typo ? 'Qeustion' : 'Question'} ${name}, edition ${edition}?`,
    kind === 'number' ? `answer: ${key}` : `choices: [${choices}]\ncorrect: ${right}`,
    '```',
  ].join('\n');
}

const textOf = ({ steps, mean, title, product }) => `---
version: 1
title: ${title}
scenario:
  products: [{ name: ${product}, cost: 1, price: 2, salvage: 0 }]
  demand: { kind: lognormal, mean: ${mean} }
---
${steps.map(stepOf).join('\n')}`;

/** What a teacher can do to a lesson. `serial` is a number that has not been used before. */
const EDITS = {
  add: (lesson, i, { serial, kind, flag }) => ({
    steps: lesson.steps.toSpliced(i, 0, { name: serial, kind, id: flag && `q${serial}`, edition: 0 }),
  }),
  // The first two twins stay: a lone “True or false?” with a new statement cannot be told from an edit.
  remove: ({ steps }, i) => ({ steps: steps[i].name > 2 ? steps.toSpliced(i, 1) : steps }),
  move: ({ steps }, i) => ({ steps: [...steps.toSpliced(i, 1), steps[i]] }),
  reask: ({ steps }, i, { serial }) => ({ steps: steps.with(i, { ...steps[i], edition: serial }) }),
  flip: ({ steps }, i) => ({ steps: steps.with(i, { ...steps[i], flipped: !steps[i].flipped }) }),
  typo: ({ steps }, i) => ({ steps: steps.with(i, { ...steps[i], typo: !steps[i].typo }) }),
  rekey: ({ steps }, i, { serial }) => ({ steps: steps.with(i, { ...steps[i], key: serial }) }),
  reword: ({ steps }, i, { serial }) => ({
    steps: steps[i].kind === 'choice' ? steps.with(i, { ...steps[i], right: `A${serial}` }) : steps,
  }),
  'give ids': (lesson) => {
    const named = parseLesson(withIds(textOf(lesson))).steps;
    return { steps: lesson.steps.map((step, i) => ({ ...step, id: named[i].ids[0].value })) };
  },
  scenario: (_, i) => ({ mean: 2 + (i % 2) }),
  rename: (_, __, { serial }) => ({ product: `P${serial}` }),
  recase: ({ title }) => ({ title: title === 'Bread' ? 'BREAD' : 'Bread' }),
};

const action = fc.record({
  does: fc.constantFrom(
    'answer',
    'answer',
    'answer',
    'answer',
    'id',
    'hand in',
    'take back',
    ...Object.keys(EDITS),
  ),
  at: fc.noBias(fc.nat(20)),
  kind: fc.constantFrom('number', 'choice', 'twin'),
  flag: fc.boolean(),
});

const valueOf = ({ kind, flipped }, given) => (kind === 'number' ? given : (flipped ? 'BA' : 'AB')[given]);
const numbersOf = ({ kind, key = 1 }, { mean }) => `${kind === 'number' ? key : ''} ${mean}`;

/** What was said last to each question must be found there, and be locked just if it was final and its numbers are the same. */
function expectSaid(lesson, standings, said, isByIdAlone) {
  lesson.steps.forEach((step, place) => {
    const standing = standings[place];
    const all = said.filter(({ name }) => name === step.name);
    const given = standing?.given ?? undefined;
    if (given !== undefined) expect(all.map(({ value }) => value)).toContain(valueOf(step, given));
    const [only, other] = all;
    if (!only || other) return;
    // Without an id, a question that is asked anew is another question. A typo is known by what has stayed: the choices or the numbers.
    const isAnchored =
      only.typo === step.typo || only.right === step.right || only.numbers === numbersOf(step, lesson);
    const isRecognisable = step.kind === 'twin' || (only.edition === step.edition && isAnchored);
    if (!only.hasId && (isByIdAlone || !isRecognisable)) return;
    expect(valueOf(step, given)).toBe(only.value);
    expect(standing.locked).toBe(only.final && only.numbers === numbersOf(step, lesson));
  });
}

test('answering, reloading, changing id, editing and handing in never lose an answer, move it or unlock it', () =>
  fc.assert(
    fc.property(fc.array(action, { maxLength: 30, size: 'max' }), (actions) => {
      stored.clear();
      const first = ['number', 'twin', 'twin', 'choice'].map((kind, name) => ({ name, kind, edition: 0 }));
      let lesson = { steps: first, mean: 2, title: 'Bread', product: 'Loaf' };
      let student = '';
      let serial = first.length;
      /** For each student, all that they have said, with the form of the question at the time. */
      const sayings = new Map();

      for (const { does, at, kind, flag } of actions) {
        const i = at % lesson.steps.length;
        const step = lesson.steps[i];
        const before = parseLesson(textOf(lesson));
        const questions = questionsOf(before, student);
        const attempt = storedAttempt(before, student);
        const mine = sayings.get(student) ?? sayings.set(student, []).get(student);
        if (does === 'answer' && !standingsOf(attempt, questions)[i]?.locked) {
          const given = step.kind === 'number' ? serial++ : at % 2;
          storeAttempt(before, student, answered(attempt, questions, i, given, flag));
          const { name, edition, typo, right, id } = step;
          const numbers = numbersOf(step, lesson);
          const replaced = mine.findIndex(
            (one) => one.name === name && one.numbers === numbers && one.edition === edition,
          );
          if (replaced >= 0) mine.splice(replaced, 1);
          mine.push({
            name,
            edition,
            typo,
            right,
            numbers,
            hasId: Boolean(id),
            final: flag,
            value: valueOf(step, given),
          });
        } else if (does === 'hand in' || does === 'take back') {
          storeAttempt(
            before,
            student,
            does === 'hand in' ? handedIn(attempt, questions) : takenBack(attempt),
          );
          for (const one of mine) one.final = does === 'hand in';
        } else if (does === 'id') {
          if (student === '') sayings.set(flag ? 'ann' : 'bob', mine);
          student = flag ? 'ann' : 'bob';
        } else if (does in EDITS) {
          lesson = { ...lesson, ...EDITS[does](lesson, i, { serial: serial++, kind, flag }) };
        }

        const after = parseLesson(textOf(lesson));
        const asked = questionsOf(after, student);
        const reloaded = storedAttempt(after, student);
        const said = sayings.get(student) ?? [];
        const file = new TextEncoder().encode(writeAnswers(after, student || 'x', reloaded));
        const inFile = readAnswers(file, after).attempt;
        const inCourseSystem = readSuspended(writeSuspended(new Map([['title', reloaded]]), 15)).get('title');
        for (const carried of [reloaded, inFile, restored([], inFile, asked), inCourseSystem])
          expectSaid(lesson, standingsOf(carried, asked), said, carried === inCourseSystem);
      }
    }),
    seeded(150),
  ));
