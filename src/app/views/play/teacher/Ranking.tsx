import type { ReactNode } from 'react';
import type { Debrief } from '../../../../core/game/debrief.ts';
import { reaches } from '../../../../core/game/rivals.ts';
import { DataTable } from '../../../kit/DataTable.tsx';
import { money, percent } from '../../../pictures/game/looks.ts';

const PLACES = 8;
const COLUMNS = [
  'Place',
  { heading: 'Player', className: 'text' },
  'Skill',
  'Earned',
  'Promise',
  'Harm done',
];

/** Only the top of the class, so that nobody is shown last. Equal scores share a place. */
export function Ranking({
  debrief: { players },
  named,
  title,
}: {
  debrief: Debrief;
  named: boolean;
  title: string;
}): ReactNode {
  const ranked = players
    .map((player, i) => ({ ...player, number: i + 1 }))
    .toSorted((a, b) => b.worth - a.worth);
  const placeOf = (worth: number): number => ranked.findIndex((other) => other.worth - worth < 1e-9) + 1;
  const top = ranked.slice(0, Math.min(PLACES, Math.ceil(ranked.length / 2)));
  const level = ranked.slice(top.length).filter(({ worth }) => placeOf(worth) <= top.length).length;
  const rows = top.map(({ number, nickname, worth, earned, promise, truth, harm }) => [
    placeOf(worth),
    <bdi>{named ? nickname : `Player ${number}`}</bdi>,
    money(worth, 4),
    money(earned, 4),
    reaches(truth, promise) ? 'kept' : 'broken',
    percent(Math.max(0, harm)),
  ]);
  return (
    <section className="card ranking">
      <h2>{title}</h2>
      <DataTable label="The top of the class" table={{ columns: COLUMNS, rows, rowHeader: 1 }} />
      <p className="notice">
        Skill is what a player’s orders earn a round on average, so luck has no part in it. A promise is kept
        if the true demand pays it, even one that was at risk from the adversary.
        {level > 0 && ` ${level} more share the last place shown.`}
      </p>
    </section>
  );
}
