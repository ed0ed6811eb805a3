import { drain } from '../core/algorithm/alternate.ts';
import { InputError } from '../core/errors.ts';
import { assembleTrace, type Trace } from '../core/experiments/assemble.ts';
import { dependence } from '../core/experiments/dependence.ts';
import { holdout } from '../core/experiments/holdout.ts';
import { probe } from '../core/experiments/landscape.ts';
import { trace, type TraceEvent } from '../core/experiments/trace.ts';
import { loadLpSolver } from '../core/numerics/lp.ts';
import { remembering, type Solver } from '../files/lessons/facts.ts';
import { type Lesson, LessonError } from '../files/lessons/lesson.ts';
import { parseLesson } from '../files/lessons/parse.ts';
import { lessonText } from '../files/lessons/read-lesson.ts';
import { printable, readBytes } from './input.ts';

/** Solves on this thread. */
export async function localSolver(): Promise<Solver> {
  const solveLp = await loadLpSolver();
  return remembering({
    async trace(input) {
      const events: TraceEvent[] = [];
      drain(trace(input, solveLp), (event) => event && events.push(event));
      return assembleTrace(input, events) as Trace;
    },
    holdout: async (input) => drain(holdout(input, solveLp)),
    dependence: async (input) => drain(dependence(input, solveLp)),
    probe: async (input) => drain(probe(input)),
  });
}

/** Names the file before each mistake's line. */
export async function inFile<Result>(
  path: string,
  action: (lesson: Lesson, text: string) => Promise<Result>,
): Promise<Result> {
  try {
    const text = lessonText(readBytes(path));
    const lesson = parseLesson(text);
    for (const warning of lesson.warnings) console.error(printable(`Warning: ${path}: ${warning}`));
    return await action(lesson, text);
  } catch (error) {
    throw error instanceof LessonError
      ? new InputError(error.message.replace(/^Line/gm, () => `${path}: Line`))
      : error;
  }
}
