import { InputError } from '../core/errors.ts';
import { programOf } from '../core/experiments/program.ts';
import { type Model, MODELS } from '../core/models.ts';
import { buildProblem } from '../core/newsvendor/problem.ts';
import type { FullScenario } from '../core/newsvendor/scenario.ts';
import { solve } from '../core/newsvendor/solve.ts';
import { whyNoCvxpy } from '../files/model/cvxpy/reach.ts';
import { writeCvxpy } from '../files/model/cvxpy/script.ts';
import { whyNoScript } from '../files/model/reach.ts';
import { writeScript } from '../files/model/script.ts';
import { oneOf, printable, readArguments } from './input.ts';
import { prepare, SCENARIO_FLAGS } from './own-demand.ts';

const FLAGS = { ...SCENARIO_FLAGS, for: { type: 'string' } } as const;

const noAnswer = ([why]: string[]): InputError =>
  new InputError(`There is no answer for a script to reproduce. ${why}`);

async function forCvxpy(scenario: FullScenario, model: Model): Promise<string> {
  const program = programOf(buildProblem(scenario, false), model);
  const refusal = whyNoCvxpy(program);
  if (refusal) throw new InputError(refusal);
  // The script needs nothing of our answer, and one iteration shows whether the set is empty.
  const result = await solve({ ...scenario, maxIterations: 1 }, { model });
  if (!('order' in result)) throw noAnswer(result.notes);
  return writeCvxpy(program);
}

async function forPulpOrCvxopt(scenario: FullScenario, model: Model): Promise<string> {
  const program = programOf(buildProblem(scenario), model);
  const refusal = whyNoScript(program);
  if (refusal) throw new InputError(whyNoCvxpy(program) ? refusal : `${refusal} Or add --for cvxpy.`);
  const result = await solve(scenario, { model, settle: true });
  if (!('order' in result) || result.status !== 'optimal') throw noAnswer(result.notes);
  return writeScript(program, result);
}

export async function modelCommand(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, FLAGS, [0, 1]);
  const model = oneOf('model', values.model, MODELS) ?? 'h1';
  const write = oneOf('for', values.for, ['cvxpy']) ? forCvxpy : forPulpOrCvxopt;
  const { scenario, notes } = await prepare(positionals[0], values);
  const script = await write(scenario, model);
  for (const note of notes) console.error(printable(`Note: ${note}`));
  process.stdout.write(script);
}
