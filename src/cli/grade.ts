import { InputError } from '../core/errors.ts';
import { toCsv } from '../files/csv.ts';
import { markClass } from '../files/lessons/marking.ts';
import { printable, readArguments, readBytes } from './input.ts';
import { inFile, localSolver } from './lesson-files.ts';

export async function gradeCommand(args: string[]): Promise<void> {
  const [path, ...answers] = readArguments(args, {}, [1, Infinity]).positionals;
  if (answers.length === 0) throw new InputError('Name the answers files after the lesson. See --help.');
  const files = answers.map((name) => ({ name, read: () => readBytes(name) }));
  const { table, problems } = await inFile(path, async (lesson) =>
    markClass(lesson, files, await localSolver()),
  );
  for (const problem of problems) console.error(printable(problem));
  // Students' ids, and what the notes quote, are strangers' text, and this may be a terminal.
  const rows = table.rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? printable(cell) : cell)),
  );
  process.stdout.write(toCsv({ ...table, rows }));
}
