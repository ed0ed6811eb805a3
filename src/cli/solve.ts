import { formatNumber, formatSeconds } from '../core/format.ts';
import { finestPlace, roundToKnown, spellRounded } from '../core/known-digits.ts';
import type { Method } from '../core/methods.ts';
import type { Model } from '../core/models.ts';
import { buildProblem } from '../core/newsvendor/problem.ts';
import { type FullScenario, scopeOfDemand } from '../core/newsvendor/scenario.ts';
import { parseScenario } from '../core/newsvendor/schema.ts';
import { attitudeOf } from '../core/problem/attitudes/registry.ts';
import { type Solved, solveProblem } from '../core/problem/solve.ts';
import { printable, readArguments } from './input.ts';
import { prepare, SCENARIO_FLAGS } from './own-demand.ts';
import { progressLine } from './progress.ts';

function amountInWords(amount: number, doubt: number | undefined, whole = false): string {
  const rounded = roundToKnown(amount, doubt, whole ? 0 : finestPlace(amount));
  return `${spellRounded(rounded)}${rounded.isRough ? ' (roughly)' : ''}`;
}

function summarise(scenario: FullScenario, heading: string, { result, doubt }: Solved): string {
  const lines = [`${heading}: ${result.status}`];
  const scope = scopeOfDemand(scenario);
  if (scope) lines.push(`Demand: ${scope}`);
  if ('order' in result) {
    const width = Math.max(...scenario.products.map(({ name }) => name.length));
    lines.push(
      'Order:',
      ...scenario.products.map(
        ({ name }, i) =>
          `  ${name.padEnd(width)}  ${amountInWords(result.order[i], doubt?.[i], scenario.wholeUnits)}`,
      ),
      `Promised profit (${attitudeOf(scenario).measure}): ${formatNumber(-result.upper, 6)}`,
      ...(result.units === 'utility' ? [`Worst-case E U: ${formatNumber(result.value, 6)}`] : []),
      `Gap: ${formatNumber(result.upper - result.lower, 2)}${result.grid ? ' on the grid' : ''}`,
      `Iterations: ${result.iterations.length}, in ${formatSeconds(result.seconds)}`,
    );
  }
  return [...lines, ...result.notes.map((note) => `Note: ${note}`)].map(printable).join('\n');
}

const FLAGS = {
  ...SCENARIO_FLAGS,
  method: { type: 'string', default: 'accelerated' },
  json: { type: 'boolean' },
  settle: { type: 'boolean' },
} as const;

export async function solveCommand(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, FLAGS, [0, 1]);
  const { scenario, notes } = await prepare(positionals[0], values);
  const progress = progressLine(process.stderr);
  // `solveProblem` checks both names.
  const solved = await solveProblem(() => buildProblem(parseScenario(scenario)), {
    model: values.model as Model,
    method: values.method as Method,
    settle: values.settle || !values.json,
    onIteration: progress.update,
  }).finally(progress.clear);
  solved.result.notes.push(...notes);
  console.log(
    values.json
      ? JSON.stringify(solved.result)
      : summarise(scenario, `${values.model} by ${values.method}`, solved),
  );
}
