import { createContext, type CSSProperties, memo, type ReactNode, use, useId, useState } from 'react';
import { createPortal } from 'react-dom';
import { clamp } from '../../core/numerics/dense.ts';
import { useKeys } from './useKeys.ts';

export interface Meaning {
  term: string;
  /** How the term appears in a sentence. */
  pattern: RegExp;
  meaning: string;
}

export const GlossaryContext = createContext<readonly Meaning[]>([]);

/** In pixels. */
const TIP = { width: 320, margin: 8 };

/** A word whose meaning shows under the pointer, on a tap and on focus. */
function Term({ entry, children }: { entry: Meaning; children: string }): ReactNode {
  const id = useId();
  const [place, setPlace] = useState<{ style: CSSProperties; host: Element } | null>(null);
  const hide = (): void => setPlace(null);
  function show({ currentTarget }: { currentTarget: Element }): void {
    const { left, top, bottom } = currentTarget.getBoundingClientRect();
    const width = Math.min(TIP.width, innerWidth - 2 * TIP.margin);
    const side = bottom > 0.7 * innerHeight ? { bottom: innerHeight - top + 2 } : { top: bottom + 2 };
    const style = { ...side, width, left: clamp(left, TIP.margin, innerWidth - width - TIP.margin) };
    setPlace({ style, host: currentTarget.closest('dialog') ?? document.body });
  }
  useKeys({ Escape: place !== null && hide });
  return (
    <>
      <span
        className="term"
        role="term"
        tabIndex={0}
        aria-describedby={place ? id : undefined}
        onMouseEnter={show}
        onMouseLeave={hide}
        onFocus={show}
        onBlur={hide}
        onClick={show}
      >
        {children}
      </span>
      {place &&
        createPortal(
          <span className="tip" role="tooltip" id={id} style={place.style}>
            <b>{entry.term}.</b> {entry.meaning}
          </span>,
          place.host,
        )}
    </>
  );
}

/** A text in which the first mention of each term of the glossary carries its meaning. */
export const Glossed = memo(function Glossed({ children: text }: { children: string }): ReactNode {
  const found = use(GlossaryContext)
    .flatMap((entry) => {
      const match = entry.pattern.exec(text);
      return match ? [{ entry, start: match.index, end: match.index + match[0].length }] : [];
    })
    .sort((a, b) => a.start - b.start);
  const parts: ReactNode[] = [];
  let at = 0;
  for (const { entry, start, end } of found) {
    if (start < at) continue;
    parts.push(
      text.slice(at, start),
      <Term key={entry.term} entry={entry}>
        {text.slice(start, end)}
      </Term>,
    );
    at = end;
  }
  return [...parts, text.slice(at)];
});
