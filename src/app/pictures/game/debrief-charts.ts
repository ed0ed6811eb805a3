import type { Debrief } from '../../../core/game/debrief.ts';
import type { PictureOf } from '../../../files/pictures.ts';
import type { ChartSpec } from '../../charts/spec.ts';
import { chaseChart, ordersChart } from './habit-charts.ts';
import { adversariesChart, luckChart, promisesChart, rivalsChart } from './score-charts.ts';

/** What draws each chart of the debrief, in the order of the slides. `named` shows the players' nicknames. */
export const DEBRIEF_CHARTS: Record<PictureOf<'debrief'>, (debrief: Debrief, named: boolean) => ChartSpec> = {
  classOrders: ordersChart,
  chase: chaseChart,
  luck: luckChart,
  rivals: rivalsChart,
  classPromises: promisesChart,
  classAttacks: adversariesChart,
};
