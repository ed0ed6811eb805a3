import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { InputError } from '../core/errors.ts';
import { warningsOnIds } from '../files/lessons/ids.ts';
import { isHomework, type Lesson } from '../files/lessons/lesson.ts';
import { packHtml, packScorm } from '../files/lessons/pack.ts';
import { checkLesson } from '../files/lessons/solve-step.ts';
import { causeOf, readArguments } from './input.ts';
import { inFile, localSolver, warnOf } from './lesson-files.ts';

/** This file is built into dist/node, and the page into dist. */
const PAGE = new URL(/* @vite-ignore */ '../robust-newsvendor.html', import.meta.url);

export async function packCommand(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(
    args,
    { out: { type: 'string' }, scorm: { type: 'boolean' } },
    [1, Infinity],
  );
  const { out, scorm } = values;
  if (out === undefined) throw new InputError('Name the file to write with --out. See --help.');
  if (positionals.includes(out))
    throw new InputError(`--out would overwrite the lesson ${out}. Choose another name.`);
  const solver = await localSolver();
  const checked: [Lesson, string][] = [];
  for (const path of positionals) {
    await inFile(path, async (lesson, text) => {
      await checkLesson(lesson, solver);
      if (scorm || isHomework(lesson)) warnOf(path, warningsOnIds(lesson));
      checked.push([lesson, text]);
    });
  }
  const html = packHtml(
    existsSync(PAGE) ? readFileSync(PAGE, 'utf8') : '',
    checked.map(([, text]) => text),
  );
  const content = scorm
    ? packScorm(
        html,
        checked.map(([lesson]) => lesson),
      )
    : html;
  try {
    writeFileSync(out, content);
  } catch (error) {
    throw new InputError(`Cannot write ${out}: ${causeOf(error)}.`);
  }
  console.log(`Wrote ${out}`);
}
