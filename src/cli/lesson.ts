import { formatShort, plural } from '../core/format.ts';
import { warningsOnIds } from '../files/lessons/ids.ts';
import { isHomework } from '../files/lessons/lesson.ts';
import { scenarioOfLesson } from '../files/lessons/setups.ts';
import { variantFor, variantInWords } from '../files/lessons/variants.ts';
import { checkLesson, solveStep } from '../files/lessons/solve-step.ts';
import { checkWorkload } from '../files/lessons/workload.ts';
import { printable, readArguments } from './input.ts';
import { inFile, localSolver, warnOf } from './lesson-files.ts';

export async function lessonCommand(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(
    args,
    { student: { type: 'string' }, json: { type: 'boolean' } },
    [1, 1],
  );
  const solver = await localSolver();
  await inFile(positionals[0], async (lesson) => {
    const variant = variantFor(lesson, values.student ?? '');
    checkWorkload(lesson, variant);
    const tried = values.student === undefined ? await checkLesson(lesson, solver) : 1;
    if (isHomework(lesson)) warnOf(positionals[0], warningsOnIds(lesson));
    const steps = [];
    for (const index of lesson.steps.keys()) {
      const { title, text, ask, explanation, choices, answer } = await solveStep(
        lesson,
        index,
        variant,
        solver,
        String,
      );
      steps.push({
        title,
        text: [text, ask, explanation].filter(Boolean).join('\n\n'),
        answer: choices[answer ?? -1] ?? answer,
      });
    }
    if (values.json)
      return console.log(
        JSON.stringify({ title: lesson.title, scenario: scenarioOfLesson(lesson, variant), steps }),
      );
    const lines = steps.map(
      ({ title, answer }, i) =>
        `  ${i + 1}. ${title}${answer === null ? '' : `: ${typeof answer === 'number' ? formatShort(answer, 6) : answer}`}`,
    );
    const which = variant.length > 0 ? [`The answers are for ${variantInWords(lesson, variant)}.`] : [];
    console.log(
      [
        `${lesson.title}: no mistakes in ${plural(steps.length, 'step')} and ${plural(tried, 'variant')}.`,
        ...lines,
        ...which,
      ]
        .map(printable)
        .join('\n'),
    );
  });
}
