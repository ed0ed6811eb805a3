import { InputError } from '../../../core/errors.ts';
import type { Lesson } from '../../../files/lessons/lesson.ts';
import { PACK_ID } from '../../../files/lessons/pack-id.ts';
import { parseLesson } from '../../../files/lessons/parse.ts';
import { FIRST_LESSON } from '../../state/options.ts';
import { OUR_PARTS, type Part } from './parts.ts';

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

const ours = (number: number): string =>
  Object.entries(BUILT_IN).find(([path]) => Number(path.match(/(\d+)-[^/]*$/)?.[1]) === number)?.[1] ?? '';

/** The lessons on offer, a pack's or else our own, and their numbers in links. */
export const COURSE: string[] = packed() ?? OUR_PARTS.flatMap(({ lessons }) => lessons.map(ours));
export const PARTS: Part[] = IN_PACK ? [{ lessons: COURSE.map((_, i) => i + 1) }] : OUR_PARTS;
export const NUMBERS: number[] = PARTS.flatMap(({ lessons }) => lessons);

/** A number beyond a pack's lessons means its last, as it always has; but the opening page asks for our first. */
export const indexOfLesson = (number: number): number =>
  NUMBERS.includes(number) ? NUMBERS.indexOf(number) : number === FIRST_LESSON ? 0 : COURSE.length - 1;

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
