import { nearest } from '../../core/checks.ts';
import { InputError } from '../../core/errors.ts';
import type { Method } from '../../core/methods.ts';
import type { Model } from '../../core/models.ts';
import type { PictureName } from '../pictures.ts';

/** A lesson file, read. docs/lessons.md describes the format. */

/** Anything in the file, with the line that it stands on. */
export interface Placed<Value> {
  value: Value;
  line: number;
}

/** Expressions are parsed by jsep, turned into this small tree, and interpreted. Nothing is ever run as JavaScript. */
export type Expression =
  | { kind: 'number'; value: number }
  | { kind: 'name'; path: (string | Expression)[] }
  | { kind: 'call'; name: string; operands: Expression[] };

/** Text with {{ expressions }} in it. */
export type Template = (string | Placed<Expression>)[];

/** Fields of the scenario, or `method` or `models`, with their new values. */
export type Changes = Placed<[field: string, value: unknown]>[];

export type Task =
  | { kind: 'choice'; choices: Template[]; correct: number }
  | { kind: 'number'; answer: Placed<Expression>; within: Margin }
  /** An order for one product, judged by what it promises under a model. */
  | { kind: 'order'; model: Model; product: Placed<number>; within: Margin };

export interface Margin {
  amount: number;
  relative: boolean;
}

export interface LessonStep {
  line: number;
  /** The first line inside its block, if it has one. */
  blockLine?: number;
  /** Names for the question, so that its answers outlast any edit. */
  ids: Placed<string>[];
  title: Template;
  before: Template;
  /** Shown once the student has answered. */
  after: Template;
  ask?: Template;
  task?: Task;
  check?: Placed<Expression>;
  /** Replaces the lesson's own, for this step. */
  scenario?: Placed<unknown>;
  set: Changes;
  then: Changes;
  show: PictureName[];
  /** The pictures after the answer; none if they would only repeat `show`. */
  reveal: PictureName[];
  at: number | null;
  revealAt: number | null;
  controls: Placed<string>[];
  sweep: string;
  grid: boolean;
  utility?: boolean;
}

export interface Lesson {
  title: string;
  /** Of the text, of the text without the settings that version 1's answers never knew, and of texts that it was `formerly`. */
  hashes: string[];
  /** Whether students are shown no answers. */
  hidden: boolean;
  /** The mastery score. */
  pass?: number;
  scenario: Placed<unknown>;
  models: Model[];
  method: Method;
  vary: Placed<[field: string, values: unknown[]]>[];
  steps: LessonStep[];
  warnings: string[];
}

export const LESSON_LIMITS = {
  characters: 100_000,
  steps: 40,
  nesting: 20,
  expression: 400,
  choices: 10,
  pictures: 4,
  varied: 10,
  values: 100,
  products: 30,
  days: 5000,
  gridOrders: 3000,
  /** In the units of workload.ts: about half a minute of solving. */
  work: 4_000_000,
};

export class LessonError extends InputError {
  readonly mistakes: Placed<string>[];

  constructor(mistakes: Placed<string>[]) {
    super(mistakes.map(({ line, value }) => `Line ${line}: ${value}`).join('\n'));
    this.mistakes = mistakes;
  }
}

export function mistake(line: number, value: string): never {
  throw new LessonError([{ line, value }]);
}

/** “There is no X; did you mean Y?” */
export function unknownName(kind: string, name: string, known: readonly string[]): string {
  const guess = nearest(name, known);
  return `there is no ${kind} “${name.slice(0, 40)}”; ${guess ? `did you mean “${guess}”?` : `use one of ${known.join(', ')}.`}`;
}

/** Gives a line to whatever the solver refuses. */
export async function atLine<Result>(line: number, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof LessonError)) mistake(line, error.message);
    throw error;
  }
}

/** Whether its answers are meant to be marked. In a course system every lesson's are. */
export const isHomework = ({ hidden, vary }: Lesson): boolean => hidden || vary.length > 0;
