import { InputError } from '../core/errors.ts';
import { programOf } from '../core/experiments/program.ts';
import { MODELS } from '../core/models.ts';
import { buildProblem } from '../core/newsvendor/problem.ts';
import { solve } from '../core/newsvendor/solve.ts';
import { whyNoScript } from '../files/model/reach.ts';
import { writeScript } from '../files/model/script.ts';
import { oneOf, printable, readArguments } from './input.ts';
import { prepare, SCENARIO_FLAGS } from './own-demand.ts';

export async function modelCommand(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, SCENARIO_FLAGS, [0, 1]);
  const model = oneOf('model', values.model, MODELS) ?? 'h1';
  const { scenario, notes } = await prepare(positionals[0], values);
  const program = programOf(buildProblem(scenario), model);
  const refusal = whyNoScript(program);
  if (refusal) throw new InputError(refusal);
  const result = await solve(scenario, { model, settle: true });
  if (!('order' in result) || result.status !== 'optimal')
    throw new InputError(`There is no answer for a script to reproduce. ${result.notes[0]}`);
  for (const note of notes) console.error(printable(`Note: ${note}`));
  process.stdout.write(writeScript(program, result));
}
