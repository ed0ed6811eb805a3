import { type FormEvent, type MouseEvent, type ReactNode, useId, useRef, useState } from 'react';

interface Props {
  label: string;
  action: string;
  keys: 'numeric' | 'text';
  /** Whether it takes the place of a control that had the focus. */
  follows?: boolean;
  text: string;
  onText(text: string): void;
  /** Why the text looks like a slip. It then counts only once the player has said that it is meant. */
  query?: string;
  /** May return why the text is refused. */
  onSubmit(): string | void;
}

/** A phone's keyboard may cover what stands below the field. */
const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

/** The player's one control. It stays from round to round, and so does a phone's keyboard. */
export function Entry({
  label,
  action,
  keys,
  follows = true,
  query,
  text,
  onText,
  onSubmit,
}: Props): ReactNode {
  const id = useId();
  const [refused, setRefused] = useState<{ text: string; why: string }>();
  const [queried, setQueried] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const complaint = refused?.text === text ? refused.why : undefined;
  const asking = queried === text ? query : undefined;
  function commit(): void {
    const why = onSubmit();
    setRefused(why ? { text, why } : undefined);
    setQueried(undefined);
  }
  // Submitting twice only asks twice, so that a double tap or a held key confirms nothing.
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (query) setQueried(text);
    else commit();
  }
  function confirm({ currentTarget }: MouseEvent): void {
    // The button is about to go, and must not take a keyboard's focus with it.
    if (document.activeElement === currentTarget) input.current?.focus();
    commit();
  }
  return (
    <form className="entry" onSubmit={submit}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        ref={input}
        inputMode={keys}
        // On a phone that would raise the keyboard before the screen has been read.
        autoFocus={follows && matchMedia('(pointer: fine)').matches}
        enterKeyHint="go"
        autoComplete="off"
        aria-invalid={complaint !== undefined}
        aria-describedby={complaint && `${id}-fault`}
        value={text}
        onChange={({ target }) => onText(target.value)}
      />
      <button className="primary" onMouseDown={(event) => event.preventDefault()}>
        {action}
      </button>
      {complaint && (
        <p className="fault" id={`${id}-fault`} role="alert">
          {complaint}
        </p>
      )}
      {asking && (
        <div className="query" ref={reveal}>
          <p role="alert">{asking} Is it a slip?</p>
          <button type="button" onMouseDown={(event) => event.preventDefault()} onClick={confirm}>
            No, I mean {text.trim()}
          </button>
        </div>
      )}
    </form>
  );
}
