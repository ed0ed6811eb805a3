import { type ReactNode, useState } from 'react';
import type { Game } from '../../../../core/game/game.ts';
import { nicknameFault, type Play } from '../../../../core/game/play.ts';
import { encodeMoves } from '../../../../files/game/code.ts';
import { idOf } from '../../../../files/game/link.ts';
import { Copyable } from '../../../kit/Copyable.tsx';
import { useOptions } from '../../../state/store.ts';
import { formAt } from '../address.ts';
import { Entry } from './Entry.tsx';
import { Turn, type TurnProps } from './Turn.tsx';

export function NicknameTurn({ move }: TurnProps): ReactNode {
  const [text, setText] = useState('');
  return (
    <Turn says="Pick a nickname. Your teacher may show it to the class.">
      <Entry
        label="Nickname"
        action="Get my code"
        keys="text"
        text={text}
        onText={setText}
        onSubmit={() => nicknameFault(text) ?? move(text)}
      />
    </Turn>
  );
}

/** The teacher's form. Anyone can write a link, so its address is checked again here, and is null if it is refused. */
function useForm(): URL | null | undefined {
  const [{ form }] = useOptions('play');
  if (form === undefined) return undefined;
  const address = formAt(form);
  return typeof address === 'string' ? null : address;
}

function Code({ label, game, play }: { label: string; game: Game; play: Play }): ReactNode {
  const form = useForm();
  return (
    <Copyable
      label={label}
      rows={5}
      text={encodeMoves(idOf(game), play)}
      destination={form ? { href: form.href, action: `Copy, and open ${form.host}` } : undefined}
    />
  );
}

export function CodeTurn({ game, play }: TurnProps): ReactNode {
  const form = useForm();
  const where = form ? 'your teacher’s form' : 'the chat or form that your teacher names';
  return (
    <Turn
      says={`Nothing has been sent yet, ${play.nickname}. Copy this code, and paste it into ${where}. Then see on the big screen how you and the class did.`}
    >
      <Code label="Your code" game={game} play={play} />
      {form && <p className="destination">The form is at {form.href}</p>}
      {form === null && (
        <p className="warning" role="alert">
          This link names a form, but not by a web address that can be opened. Ask your teacher where to send
          the code.
        </p>
      )}
    </Turn>
  );
}

/** The codes of those who had the phone before, which they may not have sent yet. */
export const EarlierCodes = ({ game, earlier }: { game: Game; earlier: Play[] }): ReactNode =>
  earlier.map((play, i) => (
    <details key={i}>
      <summary>
        The code of <bdi>{play.nickname}</bdi>, who played here before
      </summary>
      <Code label={`The code of ${play.nickname}`} game={game} play={play} />
    </details>
  ));
