import type { Cover } from '../../../core/game/cover.ts';
import type { Debrief } from '../../../core/game/debrief.ts';
import type { Replay } from '../../../core/game/replay.ts';
import type { PictureOf } from '../../../files/pictures.ts';
import type { ChartSpec } from '../../charts/spec.ts';
import { chaseChart, ordersChart } from './habit-charts.ts';
import { coverChart, keptChart, priceChart } from './replay-charts.ts';
import { adversariesChart, luckChart, promisesChart } from './score-charts.ts';

/** A chart of the class, where `named` shows the players' nicknames, or of the replay, which comes later. */
type DebriefChart =
  | { ofClass(debrief: Debrief, named: boolean): ChartSpec }
  | { ofReplay(replay: Replay & { cover: Cover }): ChartSpec };

/** What draws each chart of the debrief, in the order of the slides. */
export const DEBRIEF_CHARTS: Record<PictureOf<'debrief'>, DebriefChart> = {
  classOrders: { ofClass: ordersChart },
  chase: { ofClass: chaseChart },
  luck: { ofClass: luckChart },
  classPromises: { ofClass: promisesChart },
  replayKept: { ofReplay: keptChart },
  replayCover: { ofReplay: coverChart },
  classAttacks: { ofClass: adversariesChart },
  replayPrice: { ofReplay: priceChart },
};
