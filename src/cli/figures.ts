import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drain } from '../core/algorithm/alternate.ts';
import { InputError } from '../core/errors.ts';
import { DEFAULT_FIGURES } from '../core/experiments/figure-options.ts';
import {
  gatherFigures,
  PAPER_MODELS,
  planFigures,
  TABLE_NUMBERS,
  tableOf,
} from '../core/experiments/figures.ts';
import { resultsOf } from '../core/experiments/plan.ts';
import { summary } from '../core/experiments/summary.ts';
import { paperScenario } from '../core/newsvendor/paper.ts';
import { loadLpSolver } from '../core/numerics/lp.ts';
import { toCsv } from '../files/csv.ts';
import { causeOf, readArguments } from './input.ts';

export async function figures(args: string[]): Promise<void> {
  const { out } = readArguments(args, { out: { type: 'string', default: '.' } }, [0, 0]).values;
  const writing = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      throw new InputError(`Cannot write to ${out}: ${causeOf(error)}.`);
    }
  };
  writing(() => mkdirSync(out, { recursive: true }));

  const solveLp = await loadLpSolver();
  const plan = planFigures(paperScenario(), { ...DEFAULT_FIGURES, sizes: [] });
  const solved = plan.runs.map(({ key, input }) => ({ key, result: drain(summary(input, solveLp)) }));
  const data = gatherFigures(plan, resultsOf(solved));
  for (const model of PAPER_MODELS) {
    const path = join(out, `table${TABLE_NUMBERS[model]}.csv`);
    writing(() => writeFileSync(path, toCsv(tableOf(data, model))));
    console.log(`Wrote ${path}`);
  }
  for (const { model, n, converged } of data.cells)
    if (!converged) console.log(`Note: ${model} did not converge at n = ${n}.`);
  console.log(
    `Values are worst-case E U by ${plan.method}, on the page's opening settings, with ${paperScenario().corePoints} core points.`,
  );
}
