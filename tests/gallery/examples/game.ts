import { chaseChart, ordersChart } from '../../../src/app/pictures/game/habit-charts.ts';
import {
  answerChart,
  boardChart,
  daysChart,
  profitsChart,
} from '../../../src/app/pictures/game/player-charts.ts';
import { adversariesChart, luckChart, promisesChart } from '../../../src/app/pictures/game/score-charts.ts';
import { coverChart, keptChart, priceChart } from '../../../src/app/pictures/game/replay-charts.ts';
import { boardOf, certifiedOf, worstCaseInput } from '../../../src/core/game/board.ts';
import { debriefOf } from '../../../src/core/game/debrief.ts';
import { daysOf } from '../../../src/core/game/game.ts';
import { madeUpClass } from '../../../src/core/game/made-up.ts';
import { PLAIN_GAME, READY_GAMES } from '../../../src/core/game/ready.ts';
import { adviceOf, planRivals } from '../../../src/core/game/rivals.ts';
import { replayGame } from '../../unit/support/games.ts';
import { runJob, runPlan } from '../../unit/support/jobs.ts';
import { reseeded } from '../seeded.ts';

const GAME = reseeded(PLAIN_GAME);

async function worstCaseOf(board) {
  return certifiedOf(board, (await runJob('probe', worstCaseInput(board))).result.judged);
}

/** The debrief of a made-up class, worked out once for all its charts. */
function debriefFor(game, players = Infinity, count) {
  async function solve() {
    const plan = planRivals(game);
    const advised = adviceOf(plan, await runPlan('summary', plan, count));
    return debriefOf(game, madeUpClass(game).slice(0, players), advised, await worstCaseOf(boardOf(game)));
  }
  let solved;
  return () => (solved ??= solve());
}

const plain = debriefFor(GAME);
const shifted = debriefFor(reseeded(READY_GAMES['Demand falls halfway']));
/** Three players, and the last solve is missing, which leaves its model out. */
const small = debriefFor({ ...GAME, rounds: 4 }, 3, 11);

/** A short replay, worked out once for all its charts. */
function replayFor(name) {
  let replayed;
  return () => (replayed ??= replayGame(reseeded(READY_GAMES[name]), 40));
}

const plainReplay = replayFor('An unknown law');
const shiftedReplay = replayFor('Demand falls halfway');
const toldReplay = replayFor('Schweitzer–Cachon, high profit');

/** A player's turn gives its picture a notice, and to some a title. */
const asChart = (picture) => ({ title: 'A player’s turn', notice: '', ...picture });

export const EXAMPLES = {
  'game-orders': async () => ordersChart(await plain()),
  'game-orders-with-a-shift': async () => ordersChart(await shifted()),
  'game-orders-few-players': async () => ordersChart(await small()),
  'game-chase': async () => chaseChart(await plain()),
  'game-luck': async () => luckChart(await plain(), false),
  'game-luck-named': async () => luckChart(await shifted(), true),
  'game-luck-one-missing': async () => luckChart(await small(), false),
  'game-promises': async () => promisesChart(await plain()),
  'game-promises-few-players': async () => promisesChart(await small()),
  'game-kept': async () => keptChart(await plainReplay()),
  'game-kept-with-a-shift': async () => keptChart(await shiftedReplay()),
  'game-kept-told': async () => keptChart(await toldReplay()),
  'game-cover': async () => coverChart(await plainReplay()),
  'game-cover-with-a-shift': async () => coverChart(await shiftedReplay()),
  'game-price': async () => priceChart(await plainReplay()),
  'game-price-told': async () => priceChart(await toldReplay()),
  'game-adversaries': async () => adversariesChart(await plain()),
  'game-days-at-the-start': () => asChart(daysChart(GAME, daysOf(GAME).slice(0, 10), [], 100)),
  'game-days-with-orders': () =>
    asChart(daysChart(GAME, daysOf(GAME).slice(0, 13), [90, 140, 900], 100, 120)),
  'game-profits': () => asChart(profitsChart(GAME, daysOf(GAME), 120, 600)),
  'game-answer': () =>
    asChart(
      answerChart(daysOf(GAME), 120, [
        [40, 0.6],
        [100, 0.001],
        [170, 0.399],
      ]),
    ),
  'game-board': () => {
    const board = boardOf(GAME);
    return asChart(boardChart(board, board.start, ['How often each demand comes']));
  },
  'game-board-beside-the-worst': async () => {
    const board = boardOf(GAME);
    const worst = await worstCaseOf(board);
    return asChart(boardChart(board, board.start, ['Yours', 'The very worst'], worst.chances));
  },
};
