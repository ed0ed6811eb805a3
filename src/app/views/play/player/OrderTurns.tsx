import { type ReactNode, useState } from 'react';
import { formatShort } from '../../../../core/format.ts';
import { type Game, marginalOfLaw, profitOf, seenBefore, toUnits } from '../../../../core/game/game.ts';
import { orderFault, stepOf } from '../../../../core/game/play.ts';
import { orderQuery } from '../../../../core/game/slips.ts';
import { LAWS } from '../../../../core/newsvendor/laws/registry.ts';
import { sum } from '../../../../core/numerics/dense.ts';
import type { Handle } from '../../../charts/spec.ts';
import { parseTyped } from '../../../kit/parse-typed.ts';
import { TURN_CHARTS } from '../../../pictures/game/player-charts.ts';
import { Entry } from './Entry.tsx';
import { GoOn, Turn, type TurnProps } from './Turn.tsx';

/** Exact to the cent, as a player may check it. */
const cash = (amount: number): string => formatShort(Number(amount.toFixed(4)), 12);

/** The prices, and the law if it is told. */
export function rulesOf({ cost, price, salvage, told, law }: Game): string {
  const left =
    salvage === 0
      ? 'are wasted'
      : salvage > 0
        ? `fetch ${cash(salvage)}`
        : `cost ${cash(-salvage)} to remove`;
  const prices = `You buy at ${cash(cost)} and sell at ${cash(price)}. Leftovers ${left}.`;
  if (!told || law.kind === 'own') return prices;
  if (law.kind === 'uniform')
    return `${prices} Demand is any number from ${law.values.low} to ${law.values.high}, all equally likely.`;
  const { mean, sd } = marginalOfLaw(law);
  return `${prices} Demand is ${LAWS[law.kind].label}, with mean ${formatShort(mean)} and standard deviation ${formatShort(sd)}.`;
}

function lastDay(game: Game, order: number, demand: number): string {
  const profit = profitOf(game, order, demand);
  const stock =
    order > demand
      ? `${order - demand} left over`
      : order < demand
        ? `${demand - order} short`
        : 'just right';
  return `You ordered ${order} and demand was ${demand}: ${stock}, and ${profit < 0 ? 'a loss' : 'a profit'} of ${cash(Math.abs(profit))}.`;
}

/** The rounds, their end, and the standing order. */
export function OrderTurns({ game, play, move }: TurnProps): ReactNode {
  const { orders } = play;
  const step = stepOf(game, play);
  const [typed, setTyped] = useState({ turn: play.turn, text: '' });
  const text = typed.turn === play.turn ? typed.text : '';
  const setText = (next: string): void => setTyped({ turn: play.turn, text: next });
  const parsed = parseTyped(text, true);
  const amount = typeof parsed === 'number' ? parsed : NaN;
  const wanted = orderFault(amount) ? undefined : amount;

  const seen = seenBefore(game, orders.length);
  const usual = game.told ? marginalOfLaw(game.law).quantile(0.9) : 0;
  const totalOf = (each: number[]): number =>
    sum(each.map((order, round) => profitOf(game, order, seen[game.past + round])));
  const total = totalOf(orders);
  const picture = TURN_CHARTS.days(game, seen, orders, usual, step === 'standing' ? wanted : undefined);
  if (orders.length > 0) picture.title = `Your total profit: ${cash(total)}`;
  const result = orders.length > 0 && lastDay(game, orders[orders.length - 1], seen[seen.length - 1]);
  if (step === 'earned') {
    const best = Math.max(0, ...seen.map((day) => totalOf(orders.map(() => day))));
    return (
      <Turn
        picture={picture}
        says={`${result} With hindsight, the best single order would have made ${cash(best)} in all.`}
      >
        <GoOn onClick={() => move()}>Go on to part 2</GoOn>
      </Turn>
    );
  }

  // It starts from 0 and not from the mean, which would plant the very bias that the debrief looks for.
  const place = ([, units]: readonly number[]): void => setText(String(toUnits(units)));
  const last = orders.at(-1);
  const knob: Handle = {
    label: 'Drag to choose',
    look: 'knob',
    at: [Math.min(orders.length + 1, game.rounds + 0.7), wanted ?? last ?? 0],
    text: String(wanted ?? 'nothing yet'),
    step: [0, 1],
    onMove: place,
  };
  const standing = step === 'standing';
  const opening = `Earn all you can. Order before you see the day’s demand: type a number, or drag the dot.${game.past > 0 ? ` The bars are the last ${game.past} days.` : ''}`;
  return (
    <Turn
      picture={picture}
      handles={[knob]}
      says={
        standing
          ? 'You are going away, so name one order to be placed every day from now on.'
          : result || opening
      }
    >
      <Entry
        label={standing ? 'Your daily order' : 'Your order'}
        action="Order"
        keys="numeric"
        follows={play.turn > 0}
        query={wanted === undefined ? undefined : orderQuery(game, orders.length, wanted)}
        text={text}
        onText={setText}
        onSubmit={() =>
          text.trim() ? (orderFault(amount) ?? move(amount)) : 'Type a number, or drag the dot.'
        }
      />
      {!standing && last !== undefined && (
        <GoOn final secondary onClick={() => move(last)}>
          {`Order ${last} again`}
        </GoOn>
      )}
    </Turn>
  );
}
