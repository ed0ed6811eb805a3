import { useMemo } from 'react';
import { type Cover, coverOf, planCover } from '../../../../core/game/cover.ts';
import type { Game } from '../../../../core/game/game.ts';
import {
  type AttackPlan,
  planAttacks,
  planOrders,
  type Replay,
  replayOf,
} from '../../../../core/game/replay.ts';
import { useBatch } from '../../../jobs/useBatch.ts';
import type { Work } from '../../../jobs/useJob.ts';

const NO_ATTACKS: AttackPlan = { ordered: [], runs: [] };

export interface Replaying {
  /** Undefined while there is none yet, and null if the solver could not give one. */
  replay: (Replay & { cover: Cover }) | null | undefined;
  /** From 0 to 1. */
  done: number;
  /** The batch that failed, if one did. A refused draw is no failure, as it is just left out. */
  failed?: Work;
}

/** Replays a game in the workers, once it is its `turn`. */
export function useReplay(game: Game, turn: boolean): Replaying {
  const orderPlan = useMemo(() => planOrders(game), [game]);
  const coverPlan = useMemo(() => planCover(game), [game]);
  const orders = useBatch('summary', orderPlan, 0, turn);
  const cover = useBatch('summary', coverPlan, 0, turn);
  const solved = orders.busy ? undefined : orders.results;
  const attackPlan = useMemo(
    () => (solved ? planAttacks(orderPlan, solved) : NO_ATTACKS),
    [orderPlan, solved],
  );
  const attacks = useBatch('landscape', attackPlan);

  const batches = [orders, cover, attacks];
  const failed = batches.find(({ trouble }) => trouble?.state === 'failed');
  const ready = !failed && batches.every(({ busy }) => !busy);
  const replay = useMemo(() => {
    if (!ready) return undefined;
    const replayed = replayOf(game, attackPlan, attacks.results);
    return replayed && { ...replayed, cover: coverOf(coverPlan, cover.results) };
  }, [ready, game, attackPlan, attacks.results, coverPlan, cover.results]);
  const done = (orders.progress[0] + attacks.progress[0]) / (orderPlan.runs.length + orderPlan.known.length);
  return { replay, done, failed };
}
