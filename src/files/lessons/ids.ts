import { InputError } from '../../core/errors.ts';
import type { Lesson } from './lesson.ts';
import { parseLesson } from './parse.ts';
import { idFor, questionsOf } from './questions.ts';

/** Giving questions ids that keep the answers which they already have. */

/** Each question without an id: the line at which its block starts, and the id that it should get. */
export const missingIds = (lesson: Lesson): { line: number; id: string }[] =>
  questionsOf(lesson).flatMap(({ index, keys }) => {
    const { ids, blockLine } = lesson.steps[index];
    return ids.length === 0 && blockLine ? { line: blockLine, id: idFor(keys[0]) } : [];
  });

export const warningsOnIds = (lesson: Lesson): string[] =>
  missingIds(lesson).map(
    ({ line, id }) =>
      `Line ${line}: this question has no id, so an edit can part it from its answers. Add “id: ${id}” before you change it.`,
  );

/** The same text with an id for every question. */
export function withIds(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  for (const { line, id } of missingIds(parseLesson(text)).reverse()) {
    const first = lines.slice(line - 1).find((one) => /^\s*[^\s#]/.test(one)) ?? '';
    if (first.trimStart().startsWith('{'))
      throw new InputError(`The block at line ${line} is in braces, so add “id: ${id}” to it yourself.`);
    lines.splice(line - 1, 0, `${first.match(/^ */)?.[0]}id: ${id}`);
  }
  return lines.join('\n');
}

/** The lesson as if its questions also had the ids for these keys. `owners` gives each key's step. */
export const withKeys = (lesson: Lesson, owners: ReadonlyMap<string, number>): Lesson => ({
  ...lesson,
  steps: lesson.steps.map((step, index) => {
    const keys = [...owners].flatMap(([key, owner]) => (owner === index ? key : []));
    return { ...step, ids: [...step.ids, ...keys.map((key) => ({ value: idFor(key), line: step.line }))] };
  }),
});
