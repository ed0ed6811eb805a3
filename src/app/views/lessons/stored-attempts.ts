import * as z from 'zod/mini';
import { attemptSchema } from '../../../files/lessons/answers-file.ts';
import { type Attempt, fromPlaces, seemsFor, withBases } from '../../../files/lessons/attempt.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { questionsOf } from '../../../files/lessons/questions.ts';
import { folded } from '../../../files/lessons/typos.ts';
import { studentKey } from '../../../files/lessons/variants.ts';
import { keysFrom, readStored, removeStored, writeStored } from '../../state/local-storage.ts';

/** Attempts in the browser, one for each student and title. */

const prefixOf = (student: string): string =>
  `robust-newsvendor.attempt.${JSON.stringify(studentKey(student))}.`;

function parsed<Value>(key: string, schema: z.ZodMiniType<Value>): Value | undefined {
  try {
    return schema.parse(JSON.parse(readStored(key) ?? ''));
  } catch {
    return undefined;
  }
}

/** False if the browser would not store it. */
export const storeAttempt = ({ title }: Lesson, student: string, attempt: Attempt): boolean =>
  writeStored(prefixOf(student) + title, JSON.stringify(attempt));

/** Version 1 kept answers by step, under the hash of the lesson's text. */
function earlierOf(lesson: Lesson, student: string): [key: string, Attempt | null | undefined][] {
  return lesson.hashes.map((hash) => {
    const key = `robust-newsvendor.answers.${hash}.${studentKey(student)}`;
    const given = parsed(key, z.record(z.string(), z.nullable(z.number())));
    const places = Object.entries(given ?? {}).map(([step, value]): [number, number | null] => [
      Number(step),
      value,
    ]);
    return [key, given && fromPlaces(places, questionsOf(lesson, student))];
  });
}

/** The attempts under the lesson's title in another letter case. */
function underOtherCase({ title }: Lesson, student: string): [key: string, Attempt | undefined][] {
  const prefix = prefixOf(student);
  return keysFrom(prefix)
    .filter((key) => key !== prefix + title && folded(key.slice(prefix.length)) === folded(title))
    .map((key) => [key, parsed(key, attemptSchema)]);
}

/** What was answered before any id was given, in version 1, or before the title's case changed, becomes this student's as it is read. */
export function storedAttempt(lesson: Lesson, student: string): Attempt {
  const found = parsed(prefixOf(student) + lesson.title, attemptSchema) ?? [];
  const own = found.every(({ basis }) => basis) ? found : withBases(found, questionsOf(lesson, student));
  if (own !== found) storeAttempt(lesson, student, own);
  const nameless = prefixOf('') + lesson.title;
  const others = [...earlierOf(lesson, student), ...underOtherCase(lesson, student)];
  if (studentKey(student))
    others.unshift(...earlierOf(lesson, ''), [nameless, parsed(nameless, attemptSchema)]);
  const taken = others.filter(([, attempt]) => attempt);
  if (taken.length === 0) return own;
  const all = [...taken.flatMap(([, attempt]) => attempt ?? []), ...own];
  const joined = [...new Map(all.map((answer) => [JSON.stringify(answer), answer])).values()];
  if (storeAttempt(lesson, student, joined)) for (const [key] of taken) removeStored(key);
  return joined;
}

/** Answers that may be this student's, under the id that was given before or another title. Only they can tell. */
export function likelyAttempt(
  lesson: Lesson,
  student: string,
  formerId: string,
): { under: string; attempt: Attempt } | undefined {
  const prefix = prefixOf(student);
  const former = formerId ? parsed(prefixOf(formerId) + lesson.title, attemptSchema) : undefined;
  if (former?.length) return { under: `the id “${formerId}”`, attempt: former };
  return keysFrom(prefix)
    .map((key) => ({
      under: `the title “${key.slice(prefix.length)}”`,
      attempt: parsed(key, attemptSchema) ?? [],
    }))
    .find(({ attempt }) => seemsFor(attempt, questionsOf(lesson, student)));
}
