import { withinBudget } from '../../core/algorithm/region.ts';
import { formatShort } from '../../core/format.ts';
import { LIMITS } from '../../core/limits.ts';
import { evaluateNumber, type Names } from './expression.ts';
import { answerFor, namesOf, type Solver, withoutSettling } from './facts.ts';
import {
  atLine,
  type Lesson,
  LESSON_LIMITS,
  LessonError,
  type Margin,
  mistake,
  type Task,
} from './lesson.ts';
import { isPictureOf } from '../pictures.ts';
import { type Setups, setupsOf } from './setups.ts';
import { fill } from './template.ts';
import { firstVariant, type Variant, variantInWords, variantsToTry } from './variants.ts';
import { checkWorkload } from './workload.ts';

/** A step with the solver's numbers filled in. */
export interface SolvedStep extends Setups {
  title: string;
  /** These are Markdown. */
  text: string;
  ask: string;
  explanation: string;
  choices: string[];
  /** A number, or the place of the right choice; null without a question. */
  answer: number | null;
  isRight(given: number): Promise<boolean>;
}

export const escapeMarkdown = (text: string): string =>
  text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replaceAll('\n', ' ');

const allowance = ({ amount, relative }: Margin, of: number): number =>
  (relative ? amount * Math.abs(of) : amount) + 1e-12 * Math.abs(of);

async function marking(
  task: Task | undefined,
  { before }: Setups,
  names: Names,
  choices: string[],
  solver: Solver,
): Promise<Pick<SolvedStep, 'answer' | 'isRight'>> {
  if (task?.kind === 'number') {
    const answer = await evaluateNumber(task.answer, names);
    return { answer, isRight: async (given) => Math.abs(given - answer) <= allowance(task.within, answer) };
  }
  // Two choices may come out the same in some variant, and then both are right.
  if (task?.kind !== 'order')
    return {
      answer: task?.correct ?? null,
      isRight: async (given) => task !== undefined && choices[given] === choices[task.correct],
    };
  const { model, product, within } = task;
  const { best, instance } = await atLine(product.line, () => answerFor(before, model, solver));
  return {
    answer: best.x[product.value],
    // The other products stay at their best.
    async isRight(given) {
      const order = best.x.with(product.value, given);
      const { minOrder = 0, maxOrder = LIMITS.magnitude } = before.scenario.products[product.value];
      const { budget, whole } = instance.region;
      // An amount is typed with few digits, so it may overspend by as little.
      const affordable = withinBudget({ budget }, order.with(product.value, whole ? given : 0.999 * given));
      if (!(given >= minOrder && given <= maxOrder) || !affordable || (whole && !Number.isInteger(given)))
        return false;
      const { judged } = await solver.probe({ scenario: before.scenario, model, order });
      return Boolean(
        judged &&
        judged.upper - best.upper <=
          allowance(within, best.upper) + before.scenario.tolerance * instance.scale,
      );
    },
  };
}

/** Throws a `LessonError` if a number cannot be had, or the step's `check` is false. */
export async function solveStep(
  lesson: Lesson,
  index: number,
  variant: Variant,
  solver: Solver,
  escape = escapeMarkdown,
): Promise<SolvedStep> {
  const step = lesson.steps[index];
  const setups = setupsOf(lesson, step, variant);
  const names = namesOf(setups, solver);
  const earlier = withoutSettling(solver);
  const earlierNames = namesOf(setups, earlier);
  const { task, check } = step;
  if (check && !(await evaluateNumber(check, names)) && !(await evaluateNumber(check, earlierNames)))
    mistake(
      check.line,
      'the check is false, so the step would teach something that the solver does not find.',
    );
  const choicesBy = (some: Names): Promise<string[]> =>
    Promise.all(task?.kind === 'choice' ? task.choices.map((choice) => fill(choice, some, escape)) : []);
  const choices = await choicesBy(names);
  const { answer, isRight } = await marking(task, setups, names, choices, solver);
  const wasRight = async (given: number): Promise<boolean> =>
    (await marking(task, setups, earlierNames, await choicesBy(earlierNames), earlier)).isRight(given);
  return {
    ...setups,
    title: await fill(step.title, names),
    text: await fill(step.before, names, escape),
    ask: await fill(step.ask ?? [], names, escape),
    explanation: await fill(step.after, names, escape),
    choices,
    answer,
    isRight: async (given) => (await isRight(given)) || wasRight(given),
  };
}

/** In Markdown. A number gets digits until it is itself a right answer, so it is never the student's wrong one. */
export async function verdictOn(
  { answer, choices, isRight }: SolvedStep,
  given: number | null,
): Promise<string> {
  const right = given !== null && (await isRight(given));
  const opening = given === null ? '' : right ? 'Right. ' : 'Not quite. ';
  const value = answer ?? NaN;
  if (choices.length > 0) return `${opening}${choices[value]}.`;
  let digits = 4;
  const shown = (): number => Number(formatShort(value, digits).replace('−', '-').replaceAll(',', ''));
  while (digits < 15 && !(await isRight(shown()))) digits++;
  return `${opening}The answer is ${formatShort(value, digits)}.`;
}

const MOST_VARIANTS = 64;

/** Works out every step of every variant, or of a sample of many, and returns how many variants that was. */
export async function checkLesson(lesson: Lesson, solver: Solver, wanted = () => true): Promise<number> {
  const affordable = Math.floor((2 * LESSON_LIMITS.work) / (checkWorkload(lesson, firstVariant(lesson)) + 1));
  const variants = variantsToTry(lesson, Math.min(MOST_VARIANTS, affordable));
  async function forEachVariant(action: (variant: Variant) => unknown): Promise<void> {
    for (const variant of variants) {
      try {
        if (wanted()) await action(variant);
      } catch (error) {
        if (!(error instanceof LessonError) || variant.length === 0) throw error;
        throw new LessonError(
          error.mistakes.map(({ line, value }) => ({
            line,
            value: `${value} (With ${variantInWords(lesson, variant)}.)`,
          })),
        );
      }
    }
  }
  let work = 0;
  await forEachVariant((variant) => {
    if ((work += checkWorkload(lesson, variant)) > 4 * LESSON_LIMITS.work)
      mistake(lesson.vary[0].line, 'trying every value asks for too much solving. Give fewer values.');
  });
  await forEachVariant(async (variant) => {
    for (const [index, step] of lesson.steps.entries()) {
      if (!wanted()) return;
      const { before, after } = await solveStep(lesson, index, variant, solver);
      // A picture whose model does not suit the scenario would be blank.
      for (const [setup, names] of [
        [before, step.show],
        [after, step.reveal],
      ] as const)
        if (names.some((name) => isPictureOf(name, 'run', 'grid')))
          for (const model of setup.models)
            await atLine(step.line, () => solver.trace({ ...setup, models: [model] }));
    }
  });
  return variants.length;
}
