import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { InputError, messageOf } from '../../core/errors.ts';
import { LESSON_LIMITS } from '../../files/lessons/lesson.ts';
import { lessonText } from '../../files/lessons/lesson-text.ts';
import { tell } from '../kit/messages.ts';
import { showLessons } from './draft.ts';
import { LONGEST_LINK } from './link.ts';
import type { Options } from './options.ts';

type Carried = NonNullable<Options['lessons']['file']>;

/** Deflated, in base 64 with letters that need no escape. One too long for a link goes in a list, and so into the table store. */
export function encodeLesson(text: string): Carried {
  const packed = btoa(strFromU8(deflateSync(strToU8(text)), true))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return packed.length < LONGEST_LINK - 2000 ? packed : [packed];
}

export function decodeLesson(file: Carried): string {
  try {
    const packed = strToU8(atob(String(file).replaceAll('-', '+').replaceAll('_', '/')), true);
    // What does not fit is dropped, and the rest is then refused as too long.
    return strFromU8(inflateSync(packed, { out: new Uint8Array(4 * LESSON_LIMITS.characters + 4) }));
  } catch {
    throw new InputError('This link is damaged: its lesson cannot be read.');
  }
}

export async function openLessonFile(
  file: File,
  open = (text: string) => showLessons({ file: encodeLesson(text) }),
): Promise<void> {
  try {
    const text = lessonText(
      new Uint8Array(await file.slice(0, 4 * LESSON_LIMITS.characters + 1).arrayBuffer()),
    );
    open(text);
  } catch (error) {
    tell({ text: `${file.name} was not opened.\n${messageOf(error)}`, error: true });
  }
}
