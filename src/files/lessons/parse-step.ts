import { MODELS } from '../../core/models.ts';
import { PRICE_FIELD } from '../../core/settings/product-settings.ts';
import { Block, checkNesting } from './block.ts';
import { parseExpression } from './expression.ts';
import {
  type Expression,
  LESSON_LIMITS,
  type LessonStep,
  type Margin,
  mistake,
  type Placed,
  type Task,
  type Template,
  unknownName,
} from './lesson.ts';
import { KNOB_FIELDS } from './names.ts';
import { PICTURE_NAMES, type PictureName } from '../pictures.ts';
import { parseTemplate } from './template.ts';
import type { Origin } from './yaml-values.ts';

const SETTINGS_OF_STEP =
  'id ask choices correct answer within judge product check scenario set then show reveal at revealAt controls sweep grid units'.split(
    ' ',
  );

/** Markdown's emphasis is matched in time that grows with the square of this. */
const MOST_MARKS_IN_PARAGRAPH = 400;

export const textOf = (value: unknown): string | undefined =>
  ['string', 'number', 'boolean'].includes(typeof value) ? String(value) : undefined;

/** One name or a list of them, each of which must be known. */
export function namesFrom<Name extends string>(kind: string, known: readonly Name[]) {
  return (value: unknown, line: number): Name[] =>
    [value]
      .flat()
      .map(
        (name) =>
          known.find((one) => one === name) ?? mistake(line, unknownName(kind, textOf(name) ?? '', known)),
      );
}

function marginOf(value: unknown): Margin | undefined {
  const [, amount, percent] = textOf(value)?.match(/^(\d*\.?\d+(?:e-?\d+)?) ?(%?)$/) ?? [];
  return amount ? { amount: Number(amount) / (percent ? 100 : 1), relative: percent === '%' } : undefined;
}

const positionOf = (value: unknown): number | 'end' | undefined =>
  value === 'end' || (Number.isInteger(value) && Number(value) >= 0) ? (value as number | 'end') : undefined;

function knobOf(value: unknown, line: number): Placed<string> {
  const name = textOf(value) ?? '';
  const field = [name, `demand.${name}`].find((one) => KNOB_FIELDS.includes(one) || PRICE_FIELD.test(one));
  return {
    value: field ?? mistake(line, unknownName('slider', name, [...KNOB_FIELDS, 'products[0].price'])),
    line,
  };
}

function prose(text: string, line: number): Template {
  let at = line;
  for (const paragraph of text.split('\n\n')) {
    checkNesting(paragraph, at, /[[{]/g, /[\]}]/g);
    if (paragraph.replace(/[^*_[\]<`$]/g, '').length > MOST_MARKS_IN_PARAGRAPH)
      mistake(at, `this paragraph has more than ${MOST_MARKS_IN_PARAGRAPH} marks of Markdown; split it.`);
    at += paragraph.split('\n').length + 1;
  }
  return parseTemplate(text, line);
}

const QUOTED = 'a text (in quotes, if it starts with “{{” or has “: ” in it)';
const templateOf = (value: unknown, line: number): Template | undefined =>
  textOf(value) === undefined ? undefined : prose(String(value).replaceAll('\n', ' '), line);
const expressionOf = (value: unknown, line: number): Placed<Expression> | undefined =>
  textOf(value) === undefined ? undefined : parseExpression(String(value), line);

function taskOf(block: Block): Task | undefined {
  const [first, second] = ['choices', 'answer', 'judge'].filter((name) => block.get(name));
  const lineOf = (name: string): number => block.get(name)?.line ?? 0;
  if (second) mistake(lineOf(second), `a question has ${first} or ${second}, not both.`);
  for (const [name, needs] of [
    ['correct', ['choices']],
    ['within', ['answer', 'judge']],
    ['product', ['judge']],
    ['ask', ['choices', 'answer', 'judge']],
  ] as const)
    if (block.get(name) && !needs.some((one) => one === first))
      mistake(lineOf(name), `${name} needs ${needs.join(' or ')} beside it.`);
  const within = block.read('within', 'a number, or a share such as 1%', marginOf) ?? {
    amount: 0.01,
    relative: true,
  };
  const answer = block.read('answer', 'an expression', expressionOf);
  if (answer) return { kind: 'number', answer, within };
  const [model] = block.read('judge', 'a model', namesFrom('model', MODELS)) ?? [];
  if (model) {
    const value =
      block.read('product', 'a product’s place, from 0', (place) =>
        Number.isInteger(place) ? Number(place) : undefined,
      ) ?? 0;
    return { kind: 'order', model, product: { value, line: lineOf('product') || lineOf('judge') }, within };
  }
  const texts = block.read('choices', `a list of 2 to ${LESSON_LIMITS.choices} different texts`, (value) => {
    const all = Array.isArray(value) ? value.map(textOf) : [];
    return all.length >= 2 &&
      all.length <= LESSON_LIMITS.choices &&
      !all.includes(undefined) &&
      new Set(all).size === all.length
      ? (all as string[])
      : undefined;
  });
  if (!texts) return first ? mistake(lineOf(first), `${first} is empty.`) : undefined;
  const correct =
    block.read('correct', 'one of the choices', textOf) ??
    mistake(lineOf('choices'), 'choices need “correct:”, with one of them spelt the same.');
  // 0.5 names the choice 0.50, and true names True.
  const alike = (text: string): boolean =>
    Number(text) === Number(correct) ||
    (/^(true|false)$/i.test(text) && text.toLowerCase() === correct.toLowerCase());
  const place = texts.includes(correct) ? texts.indexOf(correct) : texts.findIndex(alike);
  if (place < 0)
    mistake(
      lineOf('correct'),
      `${unknownName('choice', correct, texts)}${correct.includes(',') ? ' Put a choice that has a comma in quotes.' : ''}`,
    );
  return {
    kind: 'choice',
    choices: texts.map((text) => prose(text, lineOf('choices'))),
    correct: place,
  };
}

function idsOf(value: unknown, line: number): Placed<string>[] | undefined {
  const names = [value].flat().map((name) => textOf(name)?.trim() ?? '');
  return names.includes('') ? undefined : names.map((name) => ({ value: name, line }));
}

export const unitsSetting = (block: Block): boolean | undefined =>
  block.read('units', 'profit or utility', (value) =>
    value === 'utility' ? true : value === 'profit' ? false : undefined,
  );

export interface StepText {
  title: Placed<string>;
  before: Placed<string>;
  block?: Placed<string>;
  after?: Placed<string>;
}

export function parseStep(
  { title, before, block: settings, after }: StepText,
  utility: boolean | undefined,
  warn: Origin['warn'],
): LessonStep {
  const block = new Block(settings?.value ?? '', settings?.line ?? title.line, SETTINGS_OF_STEP, warn);
  const pictures = (name: string): PictureName[] | undefined =>
    block.read(name, `a list of at most ${LESSON_LIMITS.pictures} pictures`, (value, line) => {
      const names = [...new Set(namesFrom('picture', PICTURE_NAMES)(value, line))];
      return names.length <= LESSON_LIMITS.pictures ? names : undefined;
    });
  const position = (name: string) => block.read(name, 'a whole number from 0, or end', positionOf);
  const show = pictures('show') ?? [];
  const then = block.fields('then');
  const at = position('at') ?? 'end';
  const revealAt = position('revealAt') ?? at;
  return {
    line: title.line,
    blockLine: settings?.line,
    ids: block.read('id', 'a short name, such as order-1, or a list of names', idsOf) ?? [],
    title: parseTemplate(title.value, title.line),
    before: prose(before.value, before.line),
    after: after ? prose(after.value, after.line) : [],
    ask: block.read('ask', QUOTED, templateOf),
    task: taskOf(block),
    check: block.read('check', 'an expression', expressionOf),
    scenario: block.get('scenario'),
    set: block.fields('set'),
    then,
    show,
    reveal: pictures('reveal') ?? (then.length > 0 || revealAt !== at ? show : []),
    at: at === 'end' ? null : at,
    revealAt: revealAt === 'end' ? null : revealAt,
    controls:
      block.read('controls', 'a list of at most 6 sliders', (value, line) =>
        [value].flat().length > 6 ? undefined : [value].flat().map((name) => knobOf(name, line)),
      ) ?? [],
    sweep: block.read('sweep', 'a field', knobOf)?.value ?? 'gamma1',
    grid:
      block.read('grid', 'true or false', (value) => (typeof value === 'boolean' ? value : undefined)) ??
      false,
    utility: unitsSetting(block) ?? utility,
  };
}
