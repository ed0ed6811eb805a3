import type { Trace } from '../../../core/experiments/assemble.ts';
import type { Program } from '../../../core/experiments/program.ts';
import type { Model } from '../../../core/models.ts';
import { writeNotebook, type WrittenStep } from '../../../files/model/cvxpy/notebook.ts';
import type { Tex } from '../../kit/tex.ts';
import { derivationOf } from './derivation.ts';
import { latexOf, slotsOf } from './Formula.tsx';

/** The model's derivation as it leaves the page: as LaTeX, and in a notebook. */

export const SYMBOLS =
  'L is a day’s loss, w its share of the past, and z its demand ξ in standard deviations. c, v, h and b are cost, price, salvage and penalty.';

function writtenSteps(trace: Trace, model: Model): WrittenStep[] {
  const values = slotsOf(trace, model);
  const filled = (formulas: Tex[]): string[] => formulas.map((formula) => latexOf(formula, values));
  return derivationOf(trace, model).map(({ title, objective, rows }) => ({
    title,
    lines: [filled(objective).join('\\ '), ...filled(rows)],
  }));
}

export const latexOfModel = (trace: Trace, model: Model): string =>
  writtenSteps(trace, model)
    .map(({ lines }) => `\\begin{gather*}\n${lines.join(' \\\\\n')}\n\\end{gather*}\n`)
    .join('\n');

export const notebookOf = (program: Program, trace: Trace, model: Model): string =>
  writeNotebook(program, { model, steps: writtenSteps(trace, model), symbols: SYMBOLS });
