import { type ReactNode, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { messageOf } from '../../../../core/errors.ts';
import { madeUpClass } from '../../../../core/game/made-up.ts';
import type { Moves } from '../../../../core/game/play.ts';
import { idOf } from '../../../../files/game/link.ts';
import { gameToRead, type Pasted, PASTE_LIMITS, readPasted } from '../../../../files/game/pasted.ts';
import { checkFileSize, decodeAs, decodeUnicode } from '../../../../files/text.ts';
import { FileButton } from '../../../kit/FileButton.tsx';
import { reportFailure } from '../../../kit/messages.ts';
import type { ScreenProps } from './screen.ts';
import { Slides } from './Slides.tsx';
import { storeCodes, storedCodes } from './stored.ts';
import { Tally } from './Tally.tsx';

/** A larger file is past the limit on characters in any encoding. */
const MOST_BYTES = 2 ** Math.ceil(Math.log2(4 * PASTE_LIMITS.characters));

async function textOf(file: File): Promise<string> {
  checkFileSize(file.size, MOST_BYTES);
  const bytes = new Uint8Array(await file.arrayBuffer());
  // Codes are the same in every code page.
  const text = decodeUnicode(bytes) ?? decodeAs(bytes, 'windows-1252');
  if (text.includes('\0'))
    throw new Error(`${file.name} is not plain text. Save it as CSV, or copy its codes and paste them.`);
  return text;
}

export function Debriefing({ game, onGame, steps }: ScreenProps): ReactNode {
  const [{ text, edited }, setInput] = useState(() => ({ text: storedCodes(game), edited: false }));
  const [shown, setShown] = useState<{ players: Moves[]; madeUp: boolean; game: typeof game }>();
  const pasted = useMemo((): Pasted | string => {
    try {
      return readPasted(text, game);
    } catch (error) {
      return messageOf(error);
    }
  }, [text, game]);
  const players = typeof pasted === 'string' ? [] : pasted.players;
  useEffect(() => {
    // A text without this game's codes replaces none, unless it was emptied.
    if (edited && typeof pasted !== 'string' && (pasted.codes.length > 0 || text === ''))
      storeCodes(game, pasted.codes);
  }, [game, pasted, text, edited]);
  // On another computer, the players' link in the text says which game was played.
  const followLink = useEffectEvent(() => {
    const linked = typeof pasted === 'string' ? undefined : gameToRead(pasted);
    if (linked && idOf(linked) !== idOf(game)) onGame(linked);
  });
  useEffect(() => followLink(), [text]);

  const add = (more: string): void =>
    setInput((now) => ({ text: now.text ? `${now.text}\n${more}` : more, edited: true }));
  const addFiles = (files: File[]): void =>
    void Promise.all(files.map(textOf)).then((texts) => add(texts.join('\n')), reportFailure);
  // Elsewhere in the page, what is pasted or dropped is taken for demand.
  const take = useEffectEvent((event: ClipboardEvent | DragEvent) => {
    const data = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
    const words = data?.getData('text/plain');
    if (
      event.target instanceof Element &&
      (event.target.closest('dialog') || (words && event.target.closest('textarea')))
    )
      return;
    event.preventDefault();
    event.stopPropagation();
    if (words) add(words);
    else addFiles([...(data?.files ?? [])]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['paste', 'drop'] as const)
      addEventListener(type, (event) => take(event), { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (shown?.game === game) return <Slides {...shown} onClose={() => setShown(undefined)} />;
  return (
    <div className="content collect" tabIndex={-1}>
      <div className="row">
        <h1 className="grow">What did the class hand in?</h1>
        {steps}
      </div>
      <label className="stack">
        Paste anything that has the codes in it, such as a whole chat or a form’s answers. On another
        computer, paste the players’ link too.
        <textarea
          rows={9}
          spellCheck={false}
          value={text}
          onChange={({ target }) => setInput({ text: target.value, edited: true })}
        />
      </label>
      {typeof pasted === 'string' ? (
        <p className="warning" role="alert">
          {pasted}
        </p>
      ) : (
        <Tally game={game} pasted={pasted} onGame={onGame} />
      )}
      <div className="row">
        <button
          className="primary"
          disabled={players.length === 0}
          onClick={() => setShown({ game, players, madeUp: false })}
        >
          Start the debrief
        </button>
        <FileButton
          label="Add a file"
          accept=".txt,.csv,.tsv,.log,.json,.html,.vtt"
          multiple
          onFiles={addFiles}
        />
        <button onClick={() => setShown({ game, players: madeUpClass(game), madeUp: true })}>
          Try with a made-up class
        </button>
      </div>
    </div>
  );
}
