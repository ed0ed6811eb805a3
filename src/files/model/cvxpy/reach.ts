import type { Program } from '../../../core/experiments/program.ts';
import { infoOf } from '../../../core/models.ts';
import { STOCK_EFFECT, tooLarge } from '../refusals.ts';

/** Beyond these a script is no longer short, or takes many minutes. */
const MOST = { days: 5000, cells: 25_000, rows: 200_000 };

/** Why no script for CVXPY can be written, if so. */
export function whyNoCvxpy({ settings, set, box, demand, masses, rows }: Program): string | undefined {
  if (settings.stockEffect !== 0) return STOCK_EFFECT;
  if (box)
    return infoOf(set).ellipsoid && settings.products.length === 1
      ? undefined
      : 'With any demand the program has a row for every point of a box, and a script can cover those only for H1 or H2 with one product. Keep to the past days.';
  if (masses.length > MOST.days) return tooLarge('days', masses.length, MOST.days);
  if (demand.length > MOST.cells) return tooLarge('demands in it', demand.length, MOST.cells);
  if (rows > MOST.rows) return tooLarge('rows', rows, MOST.rows);
  return undefined;
}
