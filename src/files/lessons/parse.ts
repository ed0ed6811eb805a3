import { formatCount } from '../../core/format.ts';
import { METHODS } from '../../core/methods.ts';
import { Block } from './block.ts';
import { type Lesson, LESSON_LIMITS, LessonError, mistake, type Placed } from './lesson.ts';
import { namesFrom, parseStep, type StepText, textOf, unitsSetting } from './parse-step.ts';
import { modelsFrom, setupsOf } from './setups.ts';
import { firstVariant, hashText } from './variants.ts';
import { warningsOn } from './warnings.ts';
import { checkWorkload } from './workload.ts';

/** Cuts the body into steps at each ## heading that is not inside a fence. `first` is the line of `lines[0]`. */
function splitSteps(lines: string[], first: number): StepText[] {
  const steps: StepText[] = [];
  let target: Placed<string> = { value: '', line: first };
  const preamble = target;
  let fence: { mark: string; line: number; step: boolean } | undefined;
  lines.forEach((text, i) => {
    const line = first + i;
    const step = steps.at(-1);
    const [, mark, info] = text.match(/^ {0,3}(`{3,}|~{3,})([^`]*)$/) ?? [];
    if (fence && mark?.startsWith(fence.mark) && !info.trim()) {
      if (fence.step && step) target = step.after = { value: '', line: line + 1 };
      else target.value += `${text}\n`;
      fence = undefined;
    } else if (!fence && mark && info.trim() === 'step') {
      if (!step) mistake(line, 'a step block needs a “## ” heading above it.');
      if (step.block) mistake(line, 'a step has one block; start a new step with a “## ” heading.');
      fence = { mark, line, step: true };
      target = step.block = { value: '', line: line + 1 };
    } else if (!fence && /^##(\s|$)/.test(text)) {
      target = { value: '', line: line + 1 };
      steps.push({ title: { value: text.slice(2).trim(), line }, before: target });
      if (steps.length > LESSON_LIMITS.steps)
        mistake(line, `a lesson may have at most ${LESSON_LIMITS.steps} steps.`);
    } else {
      if (!fence && mark) fence = { mark, line, step: false };
      target.value += `${text}\n`;
    }
  });
  if (fence) mistake(fence.line, `this block is never closed; end it with a line of ${fence.mark}.`);
  if (steps.length === 0) mistake(first, 'a lesson needs at least one step; start one with a “## ” heading.');
  // What stands above the first heading opens the first step. The heading's line stays, empty, so that lines count on.
  steps[0].before = { value: `${preamble.value}\n${steps[0].before.value}`, line: first };
  return steps;
}

/** Reads a lesson and checks all that can be checked without solving. Throws a `LessonError` with the lines at fault. */
export function parseLesson(source: string): Lesson {
  if (source.length > LESSON_LIMITS.characters)
    mistake(1, `the lesson is too long; the limit is ${formatCount(LESSON_LIMITS.characters)} characters.`);
  const lines = source.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  const [open, close] = lines.flatMap((line, i) => (line.trimEnd() === '---' ? [i] : []));
  if (close === undefined || lines.slice(0, open).some((line) => line.trim()))
    mistake(1, 'a lesson starts with “---”, then its version, title and scenario, then “---” again.');
  const warnings: string[] = [];
  const warn = (line: number, message: string): void => void warnings.push(`Line ${line}: ${message}`);
  const front = new Block(
    lines.slice(open + 1, close).join('\n'),
    open + 2,
    ['version', 'title', 'scenario', 'models', 'method', 'vary', 'units', 'answers', 'pass', 'formerly'],
    warn,
  );
  const needed = (name: string, example: string): Placed<unknown> =>
    front.get(name) ?? mistake(open + 1, `the lesson needs a line such as “${name}: ${example}”.`);
  const version = needed('version', '1');
  if (version.value !== 1)
    mistake(
      version.line,
      Number(version.value) > 1
        ? `version ${Number(version.value)} is newer than this release reads (1); update robust-newsvendor.`
        : 'version must be 1.',
    );
  needed('title', 'My lesson');
  const title =
    front.read(
      'title',
      'a text of 1 to 200 characters',
      (value) => textOf(value)?.match(/^.{1,200}$/s)?.[0],
    ) ?? '';
  const vary = front.fields('vary').map(({ value: [field, values], line }, i): Lesson['vary'][number] => {
    if (i >= LESSON_LIMITS.varied) mistake(line, `at most ${LESSON_LIMITS.varied} fields can vary.`);
    if (!Array.isArray(values) || values.length === 0 || values.length > LESSON_LIMITS.values)
      mistake(line, `${field} needs a list of 1 to ${LESSON_LIMITS.values} values, such as [11, 12, 14].`);
    return { value: [field, values], line };
  });
  const utility = unitsSetting(front);
  const lesson: Lesson = {
    title,
    hashes: [
      ...new Set(
        [lines, lines.filter((line) => !/^(id|answers|pass):/.test(line))].map((kept) =>
          hashText(kept.join('\n').trim()).toString(36),
        ),
      ),
      ...(front
        .read('formerly', 'the hash of an earlier text, as its answers files have it', textOf)
        ?.split(' ') ?? []),
    ],
    hidden:
      front.read('answers', 'shown or hidden', (value) =>
        value === 'hidden' ? true : value === 'shown' ? false : undefined,
      ) ?? false,
    pass: front.read('pass', 'a score from 0 to 100', (value) =>
      typeof value === 'number' && value >= 0 && value <= 100 ? value : undefined,
    ),
    scenario: needed('scenario', '{ products: 2, demand: { kind: lognormal } }'),
    models: front.read('models', 'a list of models', modelsFrom) ?? ['h1'],
    method: front.read('method', 'a method', namesFrom('method', METHODS))?.[0] ?? 'accelerated',
    vary,
    steps: [],
    warnings,
  };

  // One step's mistake does not hide another's.
  const mistakes = new Map<string, Placed<string>>();
  function attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof LessonError)) throw error;
      for (const one of error.mistakes) mistakes.set(`${one.line} ${one.value}`, one);
    }
  }
  for (const text of splitSteps(lines.slice(close + 1), close + 2))
    attempt(() =>
      setupsOf(
        lesson,
        lesson.steps[lesson.steps.push(parseStep(text, utility, warn)) - 1],
        firstVariant(lesson),
      ),
    );
  const ids = lesson.steps.flatMap((step) => step.ids);
  for (const id of ids) {
    const first = ids.find(({ value }) => value === id.value);
    if (first && first !== id)
      attempt(() => mistake(id.line, `line ${first.line} has this id too; give each question its own.`));
  }
  if (mistakes.size === 0) attempt(() => checkWorkload(lesson, firstVariant(lesson)));
  if (mistakes.size > 0) throw new LessonError([...mistakes.values()].sort((a, b) => a.line - b.line));
  return { ...lesson, warnings: [...warnings, ...warningsOn(lesson)] };
}
