import type { Program } from '../../../core/experiments/program.ts';
import { infoOf } from '../../../core/models.ts';
import { overInterval } from './any-demand.ts';
import { productsPart, unitsPart } from './data.ts';
import { type Form, overDays } from './form.ts';
import { solvePart } from './solving.ts';
import { byBranching, byHighs } from './whole-units.ts';

/** A stretch of the script, which is one cell of the notebook. */
export interface Section {
  title: string;
  code: string;
}

const IMPORTS = `import math
import sys
import warnings
from collections import namedtuple

import cvxpy as cp
import numpy as np`;

const lossPart = (hasUnit: boolean): string => {
  const unit = hasUnit ? 'unit' : 'MONEY';
  return `def lines(order, demand${hasUnit ? ', unit=MONEY' : ''}):
    """A product's loss is the larger of two lines: some is left over, or it sells out."""
    left_over = order @ np.diag(COST - SALVAGE) - (PRICE - SALVAGE) * demand
    sold_out = order @ np.diag(COST - PRICE - PENALTY) + PENALTY * demand
    return left_over / ${unit}, sold_out / ${unit}`;
};

/** Names are printed in quotes and with escapes, so that none can pass for a line of the answer. */
const reportPart = (call: string): string => `def rounded(number, size, digits):
    """A number as text, to so many digits of a typical size."""
    return np.format_float_positional(round(number, max(0, digits - math.ceil(math.log10(size)))) + 0.0, trim="-")


answer = ${call}

likely = [j for j in np.argsort(-answer.probability) if answer.probability[j] >= 1e-6]
print("worst case:")
for j in likely[:20]:
    print(f"  probability {answer.probability[j]:.6f} of demand", *(f"{one:.6g}" for one in answer.demand[j]))
if likely[20:]:
    print(f"  probability {answer.probability[likely[20:]].sum():.6f} in all, of {len(likely) - 20} more")
encoding = sys.stdout.encoding or "utf-8"  # a console may lack some of a name's letters
for name, amount, size in zip(NAMES, answer.order, SIZE):
    line = f"order of {name!r}: {rounded(amount, size, 6)}"
    print(line.encode(encoding, "backslashreplace").decode(encoding))
print(f"profit: {rounded(answer.profit, MONEY, 7)}")`;

export const formOf = (program: Program): Form =>
  program.box ? overInterval(program, program.box) : overDays(program);

/** Joins the parts that are there. */
const joined = (gap: string, parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(gap);

export function sectionsOf(program: Program): Section[] {
  const form = formOf(program);
  const { whole } = program.region;
  const solve = form.refine ? 'solve_any' : 'solve';
  const constants = joined('\n', [productsPart(program), form.constants, form.attitude.constants]);
  return [
    {
      title: 'The data',
      code: joined('\n\n', [IMPORTS, constants, form.demand, unitsPart(form.typicalDemand)]),
    },
    { title: 'The model', code: joined('\n\n\n', [lossPart(Boolean(whole) && form.isLinear), form.program]) },
    {
      title: 'Solving it',
      code: joined('\n\n\n', [
        solvePart(program, form),
        form.refine,
        whole && (form.isLinear ? byHighs(program) : byBranching(program, solve)),
      ]),
    },
    {
      title: 'The answer',
      code: reportPart(whole ? 'solve_whole()' : `${solve}(LEAST, MOST)`),
    },
  ];
}

export const titleOf = ({ set }: Program): string => `The newsvendor under the model ${infoOf(set).name}`;

export const PACKAGES = 'cvxpy highspy';

/** A script that solves the whole problem in CVXPY. The last line that it prints is the promised profit. */
export function writeCvxpy(program: Program): string {
  const about = `"""${titleOf(program).replace('χ²', 'chi-square')}, from Robust Newsvendor.

A planner picks an order, and an adversary then picks the worst distribution of demand from a set.
The adversary's maximum is replaced by its dual, which leaves one minimum over both.
The script prints the worst case, the best order, and the profit that this order promises.
To run it: pip install ${PACKAGES}
"""`;
  const sections = sectionsOf(program).map(({ title, code }) => `# --- ${title} ---\n\n${code}`);
  return `${about}\n\n${sections.join('\n\n\n')}\n`;
}
