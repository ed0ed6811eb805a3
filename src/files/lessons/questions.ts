import type { Changes, Expression, Lesson, LessonStep, Template } from './lesson.ts';
import { hashText, variantFor } from './variants.ts';

/** What tells a question from the others, and from its own earlier forms. Stored answers hold these codes, so they never change. */
export interface Question {
  /** Its step, from 0. */
  index: number;
  /** The names that it answers to. New answers carry the first. */
  keys: string[];
  /** Changes with anything that bears on the answer: the question, its choices, and the student's own scenario. */
  print: string;
  /** Changes with the text above it too. */
  wording: string;
  /** Changes only with what decides the right answer: its expression and the student's numbers. No word or name is in it. */
  basis: string;
  /** The print and the wording that it would have with other choices. */
  codesWith(choices: string[]): { print: string; wording: string };
  /** A code for the text of each choice; null if a number is asked for. */
  choices: string[] | null;
  /** The start of the question, for people. */
  ask: string;
}

/** The letters in each kind of code. All must fit into what a course system stores. */
export const CODE = { key: 5, print: 3, wording: 3, basis: 3, choice: 4 };
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_';

/** The order of a scenario's fields does not count. */
export function codeOf(length: number, ...parts: unknown[]): string {
  const hash = hashText(
    JSON.stringify(parts, (_, value: unknown) =>
      value?.constructor === Object ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value,
    ),
  );
  return Array.from({ length }, (_, i) => LETTERS[(hash >>> (6 * i)) & 63]).join('');
}

function spelt(expression: Expression): string {
  if (expression.kind === 'number') return String(expression.value);
  if (expression.kind === 'call') return `${expression.name}(${expression.operands.map(spelt)})`;
  return expression.path.map((part) => (typeof part === 'string' ? part : spelt(part))).join('.');
}

const textOf = (template: Template = [], spell = spelt): string =>
  template
    .map((part) => (typeof part === 'string' ? part : spell(part.value)))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

const changesIn = (changes: Changes): object => Object.fromEntries(changes.map(({ value }) => value));

/** What a step asks, and about what. Its place, heading, pictures, margin and explanation are no part of that. */
function asked({ ask, before, task, scenario, set, then }: LessonStep): unknown[] {
  const target =
    task?.kind === 'number'
      ? spelt(task.answer.value)
      : task?.kind === 'order'
        ? [task.model, task.product.value]
        : null;
  return [textOf(ask ?? before), target, scenario?.value, changesIn(set), changesIn(then)];
}

/** A scenario, or changes to one, without the names of products. */
const unnamed = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value, (key, part: unknown) => (/(^|\.)name$/.test(key) ? undefined : part)));

/** An id that stands for a key itself, and so keeps the answers that were given under that key. */
export const idFor = (key: string): string => `was-${key}`;

function keysOf(id: string): string[] {
  const key = id.slice(-CODE.key);
  return id === idFor(key) ? [key, codeOf(CODE.key, id)] : [codeOf(CODE.key, id)];
}

/** A lesson's questions, as one student gets them. */
export function questionsOf(lesson: Lesson, student = ''): Question[] {
  const variant = variantFor(lesson, student);
  const picks = Object.fromEntries(
    lesson.vary.map(({ value: [field, values] }, i) => [field, values[variant[i]]]),
  );
  const found = lesson.steps.flatMap((step, index) => {
    if (!step.task) return [];
    const choices =
      step.task.kind === 'choice' ? step.task.choices.map((text) => codeOf(CODE.choice, textOf(text))) : null;
    const [, ...numbers] = asked(step);
    const scenario = step.scenario ? null : [lesson.scenario.value, picks];
    const codesWith = (offered: string[] | null) => ({
      print: codeOf(CODE.print, asked(step), offered?.toSorted(), scenario),
      wording: codeOf(CODE.wording, textOf(step.before), offered?.toSorted()),
    });
    return {
      ...codesWith(choices),
      codesWith,
      index,
      choices,
      named: step.ids.flatMap(({ value }) => keysOf(value)),
      plain: codeOf(CODE.key, asked(step)),
      basis: codeOf(CODE.basis, unnamed([numbers, scenario])),
      ask: textOf(step.ask ?? step.title, () => '…').slice(0, 100),
    };
  });
  return found.map(({ named, plain, ...question }, i) => {
    // Two that ask the same, such as “True or false?”, differ in their wording, or failing that in their turn.
    const twins = found.filter((other) => other.plain === plain);
    const turn = twins.filter(({ wording }) => wording === question.wording).indexOf(found[i]);
    const exact = codeOf(CODE.key, plain, question.wording, turn);
    return {
      ...question,
      keys: [...named, ...(twins.length > 1 ? [exact, plain] : [plain, exact])],
    };
  });
}
