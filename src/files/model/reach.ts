import type { Program } from '../../core/experiments/program.ts';
import { infoOf } from '../../core/models.ts';
import { STOCK_EFFECT, tooLarge } from './refusals.ts';
import { SCRIPTED_SETS } from './scripted-sets.ts';

/** How much of a program a script can hold. */

/** Beyond these a script is no longer short, or takes many minutes. CVXOPT factors a dense matrix of its variables. */
const MOST = { cells: 20_000, rows: 200_000, semidefinite: 2000 };

const isSemidefinite = ({ set }: Program): boolean => infoOf(set).dual.kind === 'semidefinite';

/** Why a script can only check the adversary's answer to our order, if so. */
export function whyAtOrder(program: Program): string | undefined {
  if (program.rho !== null) return 'With exponential utility the whole is no linear or semidefinite program';
  if (isSemidefinite(program) && program.settings.wholeUnits) return 'CVXOPT cannot keep to whole units';
  return undefined;
}

function aboutUnscripted({ set }: Program): string {
  const { name, dual } = infoOf(set);
  const why = dual.needs
    ? `${name}’s dual needs ${dual.needs}, and a script holds only linear programs and H1’s semidefinite one.`
    : `There is no script for the model ${name}.`;
  const others = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(Object.keys(SCRIPTED_SETS));
  return `${why} Choose ${others}.`;
}

/** Why no script can be written, if so. */
export function whyNoScript(program: Program): string | undefined {
  const { settings, set, demand } = program;
  if (settings.stockEffect !== 0) return STOCK_EFFECT;
  if (!SCRIPTED_SETS[set]) return aboutUnscripted(program);
  if (program.rows === Infinity)
    return 'With any demand the program has a row for every point of a box, which is infinitely many. Keep to the past days (support "rows").';
  const { variables, rows } = whyAtOrder(program) ? program.adversary : program;
  if (demand.length > MOST.cells) return tooLarge('demands in it', demand.length, MOST.cells);
  if (rows > MOST.rows) return tooLarge('rows', rows, MOST.rows);
  if (isSemidefinite(program) && variables > MOST.semidefinite)
    return tooLarge('variables in a semidefinite program', variables, MOST.semidefinite);
  return undefined;
}
