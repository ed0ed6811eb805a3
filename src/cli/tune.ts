import { drain } from '../core/algorithm/alternate.ts';
import { InputError } from '../core/errors.ts';
import { ladderOf } from '../core/experiments/curve.ts';
import { fold } from '../core/experiments/fold.ts';
import { resultsOf } from '../core/experiments/plan.ts';
import {
  gatherTuning,
  planTuning,
  type Tuning,
  USUAL_FOLDS,
  whyNoFolds,
} from '../core/experiments/tuning.ts';
import { formatNumber, formatShort, plural } from '../core/format.ts';
import { infoOf, MODELS } from '../core/models.ts';
import { type FullScenario, rowCount } from '../core/newsvendor/scenario.ts';
import { faultsOf } from '../core/newsvendor/schema.ts';
import { loadLpSolver } from '../core/numerics/lp.ts';
import { attitudeOf } from '../core/problem/attitudes/registry.ts';
import type { Radius } from '../core/settings/scenario-settings.ts';
import { numbersIn, oneOf, printable, readArguments } from './input.ts';
import { prepare, SCENARIO_FLAGS } from './own-demand.ts';
import { statusLine } from './progress.ts';

const MOST = { values: 100, folds: 1000 };

const FLAGS = {
  ...SCENARIO_FLAGS,
  field: { type: 'string' },
  values: { type: 'string' },
  folds: { type: 'string' },
  json: { type: 'boolean' },
} as const;

function valuesIn(text: string, scenario: FullScenario, field: Radius): number[] {
  const values = numbersIn('values', text, '0,0.05,0.2');
  const [fault] = values.slice(0, MOST.values).flatMap((value) => faultsOf({ ...scenario, [field]: value }));
  if (fault) throw new InputError(`--values: ${fault.field} ${fault.message}.`);
  const repeated = values.find((value, i) => values.indexOf(value) < i);
  if (repeated !== undefined)
    throw new InputError(`--values has ${repeated} twice. Give each once, with a dot as the decimal mark.`);
  if (values.length > MOST.values)
    throw new InputError(`--values has ${values.length} numbers; give at most ${MOST.values}.`);
  return values;
}

function foldsIn(text: string | undefined, days: number): number {
  const most = Math.min(days, MOST.folds);
  if (text === undefined) return Math.min(USUAL_FOLDS, days);
  if (/^\d+$/.test(text) && Number(text) >= 2 && Number(text) <= most) return Number(text);
  throw new InputError(
    `--folds must be a whole number from 2 to ${most}${most === days ? ', the number of rows' : ''}, not "${text}".`,
  );
}

function describe({ field, folds, candidates, best, reliable, notes }: Tuning, measure: string): string[] {
  const line = (cells: string[]): string =>
    cells.map((cell, i) => cell.padStart(i === 0 ? field.length + 4 : 16)).join('');
  return [
    `Profit (${measure}), on the days held out by ${plural(folds, 'fold')}:`,
    line([field, 'promised', 'unseen', 'standard error']),
    ...candidates.map(({ value, promised, unseen, standardError, status }) =>
      line([
        formatShort(value),
        ...(unseen === null
          ? [` ${status}`]
          : [
              formatNumber(promised ?? NaN, 5),
              formatNumber(unseen, 5),
              formatNumber(standardError ?? NaN, 2),
            ]),
      ]),
    ),
    `Earns most: ${best ?? 'none'}`,
    `Least that is reliable: ${reliable ?? 'none of these'}`,
    ...notes.map((note) => `Note: ${note}`),
  ];
}

export async function tuneCommand(args: string[]): Promise<void> {
  const { values: flags, positionals } = readArguments(args, FLAGS, [0, 1]);
  const model =
    oneOf(
      'model',
      flags.model,
      MODELS.filter((name) => infoOf(name).radii.length > 0),
    ) ?? 'h1';
  const field =
    oneOf(`field, for the model ${model},`, flags.field, infoOf(model).radii) ?? infoOf(model).radii[0];
  const { scenario, notes } = await prepare(positionals[0], flags);
  const why = whyNoFolds(scenario);
  if (why) throw new InputError(why);
  const values = flags.values === undefined ? ladderOf(field) : valuesIn(flags.values, scenario, field);
  const plan = planTuning({
    scenario,
    model,
    field,
    values,
    folds: foldsIn(flags.folds, rowCount(scenario)),
  });

  const solveLp = await loadLpSolver();
  const status = statusLine(process.stderr);
  const solved = plan.runs.map(({ key, input }, i) => {
    status(`Solving ${i + 1} of ${plan.runs.length}…`);
    return { key, result: drain(fold(input, solveLp)) };
  });
  status('');
  const tuning = gatherTuning(plan, resultsOf(solved));
  tuning.notes.push(...notes);
  console.log(
    flags.json
      ? JSON.stringify(tuning)
      : describe(tuning, attitudeOf(scenario).measure).map(printable).join('\n'),
  );
}
