import * as z from 'zod/mini';
import { InputError } from '../../core/errors.ts';
import { decodeUnicode } from '../text.ts';
import { type Attempt, fromPlaces, standingsOf } from './attempt.ts';
import type { Lesson } from './lesson.ts';
import { questionsOf } from './questions.ts';
import { folded, isTypoApart } from './typos.ts';
import { studentKey } from './variants.ts';

const FORMAT = 'robust-newsvendor answers';
const MOST_ANSWER_BYTES = 100_000;

export const attemptSchema = z.readonly(
  z.array(
    z.object({
      question: z.string(),
      print: z.string(),
      wording: z.string(),
      value: z.nullable(z.union([z.number(), z.string()])),
      final: z.boolean(),
      ask: z.optional(z.string()),
      basis: z.optional(z.string()),
    }),
  ),
);

/** It holds no marks. `answers` has what was given at each step; the earliest files have no `attempt` to say what was asked. */
const answersFile = z.object({
  format: z.literal(FORMAT),
  version: z.literal(1),
  lesson: z.object({ title: z.string(), hash: z.string() }),
  student: z.string().check(z.maxLength(200)),
  /** The time of the download, in ISO 8601. Files from earlier releases lack it. */
  saved: z.optional(z.string()),
  answers: z.array(z.object({ step: z.int(), answer: z.nullable(z.number()) })),
  attempt: z.optional(attemptSchema),
});

export function writeAnswers(lesson: Lesson, student: string, attempt: Attempt, saved = new Date()): string {
  const questions = questionsOf(lesson, student);
  const file: z.input<typeof answersFile> = {
    format: FORMAT,
    version: 1,
    lesson: { title: lesson.title, hash: lesson.hashes[0] },
    student: student.trim(),
    saved: saved.toISOString(),
    answers: standingsOf(attempt, questions).flatMap((standing, i) =>
      standing ? { step: questions[i].index + 1, answer: standing.given } : [],
    ),
    attempt,
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

const DAMAGED = 'it is damaged, or no answers file.';

export interface Answers {
  student: string;
  attempt: Attempt;
  /** In milliseconds; undefined if the file does not say. */
  saved?: number;
  /** The answers could only be matched by their steps, to a lesson that has been edited since. */
  byPlace: boolean;
  /** The title in the file, if it differs from the lesson's by a typo. */
  otherTitle?: string;
}

function parsed(bytes: Uint8Array): z.output<typeof answersFile> {
  let json: unknown;
  try {
    json = bytes.length > MOST_ANSWER_BYTES ? null : JSON.parse(decodeUnicode(bytes) ?? '');
  } catch {
    throw new InputError(DAMAGED);
  }
  if (Number((json as { version?: unknown } | null)?.version) > 1)
    throw new InputError('it is from a newer release.');
  const { data } = answersFile.safeParse(json);
  if (!data || new Set(data.answers.map(({ step }) => step)).size < data.answers.length)
    throw new InputError(DAMAGED);
  return data;
}

/** The one of these lessons that a file answers, or else the first. An equal title goes before one that is a typo apart. */
export function lessonOfAnswers(bytes: Uint8Array, lessons: Lesson[]): Lesson {
  const { title } = parsed(bytes).lesson;
  return (
    lessons.find((one) => one.title === title) ??
    lessons.find((one) => isTypoApart(one.title, title)) ??
    lessons[0]
  );
}

export function readAnswers(bytes: Uint8Array, lesson: Lesson): Answers {
  const data = parsed(bytes);
  const { student } = data;
  if (!isTypoApart(data.lesson.title, lesson.title))
    throw new InputError(`it answers another lesson, “${data.lesson.title.slice(0, 80)}”.`);
  if (!studentKey(student)) throw new InputError('it has no student id.');

  const saved = Date.parse(data.saved ?? '');
  const about = {
    student,
    saved: Number.isNaN(saved) ? undefined : saved,
    otherTitle: folded(data.lesson.title) === folded(lesson.title) ? undefined : data.lesson.title,
  };
  const questions = questionsOf(lesson, student);
  const places = data.answers.map(({ step, answer }): [number, number | null] => [step - 1, answer]);
  const same = lesson.hashes.includes(data.lesson.hash);
  const placed = places.flatMap((place) => fromPlaces([place], questions) ?? []);
  if (data.attempt) {
    // A program may have written `answers`, and for the very lesson that they name those leave no doubt.
    const agree = JSON.parse(writeAnswers(lesson, student, data.attempt)) as typeof data;
    const edited = same && JSON.stringify(agree.answers) !== JSON.stringify(data.answers);
    return { ...about, attempt: edited ? placed : data.attempt, byPlace: false };
  }
  if (!same && (placed.length < places.length || placed.length < questions.length))
    throw new InputError(
      'it knows its answers only by their steps, and the lesson has been edited since. Mark it with the lesson as it was handed out.',
    );
  return { ...about, attempt: placed, byPlace: !same };
}

/** No more is read than shows that a file is too large. */
export const bytesOfAnswers = async (file: Blob): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(0, MOST_ANSWER_BYTES + 1).arrayBuffer());
