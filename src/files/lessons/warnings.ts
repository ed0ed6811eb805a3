import { MODELS } from '../../core/models.ts';
import { namesIn } from './expression.ts';
import type { Expression, Lesson, Placed } from './lesson.ts';
import { givesNothingAway } from '../pictures.ts';

const UNSTEADY = ['iterations', 'tried', 't', 'v', 'hoped', 'found', 'setbacks', 'gap'];

const mentions = (expression: Placed<Expression>, ...kinds: (readonly string[])[]): boolean =>
  namesIn(expression.value).some((path) => kinds.every((names) => names.some((name) => path.includes(name))));

/** What is allowed, but may make marks unfair or surprise the author. */
export function* warningsOn({ steps, vary, hidden }: Lesson): Generator<string> {
  for (const { line, task, check, show, before, after } of steps) {
    const answer = task?.kind === 'number' ? task.answer : undefined;
    const marked = answer ?? (task && vary.length > 0 ? check : undefined);
    if (marked && mentions(marked, UNSTEADY))
      yield `Line ${marked.line}: this marks on the iterations of a run, which can differ between browsers. Ask about a profit instead.`;
    if (answer && mentions(answer, ['order'], MODELS))
      yield `Line ${answer.line}: a model’s best order need not be unique. “judge:” accepts any order that is nearly as good.`;
    if ([...before, ...after].some((part) => typeof part === 'string' && part.includes('<!--')))
      yield `Line ${line}: HTML stays text, so students will see this step’s <!-- comment -->. Put it in the step block, after a “#”.`;
    const withheld = hidden && task && show.find((name) => !givesNothingAway(name));
    if (withheld)
      yield `Line ${line}: answers are hidden, so students will not see “${withheld}”, which draws a solution. To show it, give it a step without a question.`;
  }
}
