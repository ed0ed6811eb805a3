import { drain } from '../core/algorithm/alternate.ts';
import { InputError } from '../core/errors.ts';
import { loadLpSolver, type LpSolver } from '../core/numerics/lp.ts';
import type { Solver } from '../files/lessons/facts.ts';
import { type Lesson, LessonError } from '../files/lessons/lesson.ts';
import { parseLesson } from '../files/lessons/parse.ts';
import { lessonText } from '../files/lessons/lesson-text.ts';
import { JOBS } from '../worker/jobs.ts';
import { lessonSolverOn } from '../worker/lesson-solver.ts';
import type { ItemOf, ResultOf } from '../worker/protocol.ts';
import { printable, readBytes } from './input.ts';

/** Solves on this thread. */
export async function localSolver(): Promise<Solver> {
  const solveLp = await loadLpSolver();
  return lessonSolverOn({
    submit(name, input, listen) {
      const start = JOBS[name] as (input: unknown, solveLp: LpSolver) => Generator<unknown, unknown>;
      const items: unknown[] = [];
      const result = drain(start(input, solveLp), (item) => item !== undefined && items.push(item));
      listen(items as ItemOf<typeof name>[], { state: 'done', result: result as ResultOf<typeof name> });
      // The job has ended, so there is nothing to cancel.
      return () => {};
    },
  });
}

export function warnOf(path: string, warnings: string[]): void {
  for (const warning of warnings) console.error(printable(`Warning: ${path}: ${warning}`));
}

/** Names the file before each mistake's line. */
export async function inFile<Result>(
  path: string,
  action: (lesson: Lesson, text: string) => Promise<Result>,
): Promise<Result> {
  try {
    const text = lessonText(readBytes(path));
    const lesson = parseLesson(text);
    warnOf(path, lesson.warnings);
    return await action(lesson, text);
  } catch (error) {
    throw error instanceof LessonError
      ? new InputError(error.message.replace(/^Line/gm, () => `${path}: Line`))
      : error;
  }
}
