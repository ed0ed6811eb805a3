import { formatNumber, formatSeconds } from '../core/format.ts';
import type { FullScenario } from '../core/newsvendor/scenario.ts';
import type { Method, Model } from '../core/options.ts';
import type { Result } from '../core/result.ts';
import { solve } from '../core/solve.ts';
import { readScenario } from '../files/scenario-file.ts';
import { printable, readArguments, readBytes } from './input.ts';

function summarise(scenario: FullScenario, heading: string, result: Result): string {
  const lines = [`${heading}: ${result.status}`];
  if ('order' in result) {
    const width = Math.max(...scenario.products.map(({ name }) => name.length));
    lines.push(
      'Order:',
      ...scenario.products.map(({ name }, i) => `  ${name.padEnd(width)}  ${formatNumber(result.order[i])}`),
      `Guaranteed profit (certainty equivalent): ${formatNumber(-result.upper, 6)}`,
      ...(result.units === 'utility' ? [`Worst-case E U: ${formatNumber(result.value, 6)}`] : []),
      `Gap: ${formatNumber(result.upper - result.lower, 2)}`,
      `Iterations: ${result.iterations.length}, in ${formatSeconds(result.seconds)}`,
    );
  }
  return [...lines, ...result.notes.map((note) => `Note: ${note}`)].map(printable).join('\n');
}

export async function solveCommand(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(
    args,
    {
      model: { type: 'string', default: 'h1' },
      method: { type: 'string', default: 'accelerated' },
      json: { type: 'boolean' },
    },
    [1, 1],
  );
  const scenario = readScenario(readBytes(positionals[0]));
  // `solve` checks both names.
  const result = await solve(scenario, { model: values.model as Model, method: values.method as Method });
  console.log(
    values.json ? JSON.stringify(result) : summarise(scenario, `${values.model} by ${values.method}`, result),
  );
}
