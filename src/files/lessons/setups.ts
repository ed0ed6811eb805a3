import { InputError } from '../../core/errors.ts';
import type { Shift } from '../../core/experiments/split.ts';
import type { TraceInput } from '../../core/experiments/trace.ts';
import { plural } from '../../core/format.ts';
import { LIMITS } from '../../core/limits.ts';
import { METHODS } from '../../core/methods.ts';
import { type Model, MODELS } from '../../core/models.ts';
import { paperProducts } from '../../core/newsvendor/paper.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import { parseScenario } from '../../core/newsvendor/schema.ts';
import { PRICE_FIELD } from '../../core/settings/product-settings.ts';
import { type Changes, type Lesson, LessonError, type LessonStep, mistake, type Placed } from './lesson.ts';
import { namesFrom } from './parse-step.ts';
import { descriptionOf, subjectOf, suitsProducts } from '../pictures.ts';
import type { Variant } from './variants.ts';

export interface Setup extends TraceInput {
  /** How unseen days differ from past ones. */
  shift?: Shift;
}

/** What a step solves: before the answer, and after its `then`. */
export interface Setups {
  before: Setup;
  after: Setup;
}

type Data = Record<string | number, unknown>;
const isData = (value: unknown): value is Data => typeof value === 'object' && value !== null;

export const modelsFrom = (value: unknown, line: number): Model[] | undefined => {
  const models = [...new Set(namesFrom('model', MODELS)(value, line))];
  return models.length > 0 ? models : undefined;
};

/** A copy with one value replaced. A name must already lead somewhere, but for the last. */
function withValue(
  data: unknown,
  [key, ...rest]: (string | number)[],
  value: unknown,
  fail: () => never,
): unknown {
  if (key === undefined) return value;
  if (
    !isData(data) ||
    Array.isArray(data) !== (typeof key === 'number') ||
    (!Object.hasOwn(data, key) && (rest.length > 0 || Array.isArray(data)))
  )
    fail();
  const inner = withValue(Object.hasOwn(data, key) ? data[key] : undefined, rest, value, fail);
  return Array.isArray(data) ? data.with(key as number, inner) : { ...data, [key]: inner };
}

/** `products: 6` stands for six at the paper's prices. */
function spelledOut(scenario: unknown): unknown {
  if (!isData(scenario) || Array.isArray(scenario)) return scenario;
  const { products } = scenario;
  const counted =
    typeof products === 'number' && Number.isInteger(products) && products > 0 && products <= LIMITS.products;
  return { version: 1, ...scenario, ...(counted && { products: paperProducts(products) }) };
}

interface Draft extends Omit<Setup, 'scenario'> {
  scenario: unknown;
  /** Where each field was last given. */
  lines: [field: string, line: number][];
}

function changed(draft: Draft, changes: Changes): Draft {
  return changes.reduce((from, { value: [field, value], line }): Draft => {
    if (field === 'method')
      return { ...from, method: namesFrom('method', METHODS)(value, line)[0] ?? from.method };
    if (field === 'models') return { ...from, models: modelsFrom(value, line) ?? from.models };
    if (field === 'shift')
      return typeof value === 'number' && value >= -100 && value <= 1000
        ? { ...from, shift: { mean: value / 100, spread: 0 } }
        : mistake(line, 'shift is the per cent by which unseen demand is higher, from -100 to 1000.');
    const fail = (): never =>
      mistake(
        line,
        `the scenario has no place “${field.slice(0, 60)}”. Products count from 0, as in products[0].price.`,
      );
    if (!/^[a-z]\w*(\.[a-z]\w*|\[\d+\]){0,4}$/i.test(field)) fail();
    const path = (field.match(/\w+/g) ?? []).map((part) => (/^\d/.test(part) ? Number(part) : part));
    return {
      ...from,
      scenario: spelledOut(withValue(from.scenario, path, value, fail)),
      lines: [[field, line], ...from.lines],
    };
  }, draft);
}

function settled({ scenario: given, lines, ...rest }: Draft, onGrid: boolean): Setup {
  const [, latest] = lines[0];
  try {
    const scenario = parseScenario(given);
    return { ...rest, scenario, onGrid: onGrid || scenario.stockEffect !== 0 };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lineOf = (field: string): number =>
      lines.find(([changedField]) => field.startsWith(changedField) || changedField.startsWith(field))?.[1] ??
      latest;
    // The scenario as first written matches every field, so it has the last word only if nothing was changed.
    const blame = (field: string): number =>
      lineOf(field) === lines[lines.length - 1][1] ? latest : lineOf(field);
    throw new LessonError(
      error.faults.map(({ field, message }) => ({
        line: blame(field),
        value: `${field}: ${message}${/[.?]$/.test(message) ? '' : '.'}`,
      })),
    );
  }
}

function lessonSetup(lesson: Lesson, variant: Variant, own?: Placed<unknown>): Draft {
  const { value, line } = own ?? lesson.scenario;
  const base: Draft = {
    scenario: spelledOut(value),
    models: lesson.models,
    method: lesson.method,
    lines: [['', line]],
  };
  settled(base, false);
  const picks = lesson.vary.map(({ value: [field, values], line: at }, i): Changes[number] => ({
    value: [field, values[variant[i]]],
    line: at,
  }));
  return own ? base : changed(base, picks);
}

export const scenarioOfLesson = (lesson: Lesson, variant: Variant): FullScenario =>
  settled(lessonSetup(lesson, variant), false).scenario;

export function setupsOf(lesson: Lesson, step: LessonStep, variant: Variant): Setups {
  const onGrid = step.grid || [...step.show, ...step.reveal].some((name) => subjectOf(name) === 'grid');
  const draft = changed(lessonSetup(lesson, variant, step.scenario), step.set);
  const before = settled(draft, onGrid);
  for (const { value, line } of [...step.controls, { value: step.sweep, line: step.line }]) {
    const { products, demand } = before.scenario;
    const [, index] = value.match(PRICE_FIELD) ?? [];
    if (
      Number(index) >= products.length ||
      (value.startsWith('demand.') && !Object.hasOwn(demand, value.slice(7)))
    )
      mistake(line, `this scenario has no ${value} to turn.`);
  }
  const { task } = step;
  if (task?.kind === 'order' && !before.scenario.products[task.product.value])
    mistake(task.product.line, `there is no product ${task.product.value}; they count from 0.`);
  const after = step.then.length > 0 ? settled(changed(draft, step.then), onGrid) : before;
  for (const [{ scenario }, names] of [
    [before, step.show],
    [after, step.reveal],
  ] as const) {
    const count = scenario.products.length;
    const unfit = names.find((name) => !suitsProducts(name, count));
    if (unfit)
      mistake(
        step.line,
        `the picture “${unfit}” needs exactly ${plural(descriptionOf(unfit).products ?? 1, 'product')}, and this step has ${count}. Choose another, or give the step a scenario of its own.`,
      );
  }
  return { before, after };
}
