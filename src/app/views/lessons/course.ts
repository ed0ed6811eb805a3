import { InputError } from '../../../core/errors.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { PACK_ID } from '../../../files/lessons/pack-id.ts';
import { parseLesson } from '../../../files/lessons/parse.ts';

const BUILT_IN = import.meta.glob<string>('../../../../public/lessons/[0-9]*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function packed(): string[] | undefined {
  const json = document.getElementById(PACK_ID)?.textContent;
  return json ? (JSON.parse(json) as { lessons: string[] }).lessons : undefined;
}

export const IN_PACK = packed() !== undefined;

/** The lessons on offer: a pack's, or else our own. Links count them from 1, so ours keep their order. */
export const COURSE: string[] =
  packed() ??
  Object.keys(BUILT_IN)
    .sort()
    .map((path) => BUILT_IN[path]);

const known = new Map<string, Lesson | InputError>();

/** The lesson in a text, or what is wrong with it. */
export function lessonIn(text: string): Lesson | InputError {
  let lesson = known.get(text);
  try {
    lesson ??= parseLesson(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    lesson = error;
  }
  if (COURSE.includes(text)) known.set(text, lesson);
  return lesson;
}

export const courseLessons = (): Lesson[] =>
  COURSE.map(lessonIn).filter((lesson): lesson is Lesson => !(lesson instanceof InputError));
