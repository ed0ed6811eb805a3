import { type ReactNode, useId, useState } from 'react';
import { capitalised } from '../../core/format.ts';
import { parseTyped } from './parse-typed.ts';

interface Props {
  label: string;
  value: number | undefined;
  /** May return a message to refuse the number. */
  onChange(value: number): string | void;
  /** Makes the field optional; `placeholder` says what an empty one means. */
  onClear?(): void;
  placeholder?: string;
  integer?: boolean;
  disabled?: boolean;
  tabIndex?: number;
  /** What is wrong with `value`. */
  fault?: string;
}

interface Typing {
  text: string;
  /** The value that the text goes with. When another arrives, from a slider or a link, the text is dropped. */
  over: number | undefined;
  complaint?: string;
}

/** 1.9e7 fits the field where 19000000 does not. */
function textOf(value: number | undefined): string {
  if (value === undefined) return '';
  const plain = String(value);
  const powered = value.toExponential().replace('+', '');
  return plain.length > 7 && powered.length < plain.length ? powered : plain;
}

/** A typed number that takes a decimal comma and waits out half-typed text. Its message follows it as a sibling. */
export function NumberField({
  label,
  value,
  onChange,
  onClear,
  placeholder,
  integer = false,
  disabled,
  tabIndex,
  fault,
}: Props): ReactNode {
  const id = useId();
  const [typing, setTyping] = useState<Typing | null>(null);
  if (typing && typing.over !== value) setTyping(null);
  const message = typing?.complaint ?? fault;

  function type(text: string): void {
    const parsed = parseTyped(text, integer);
    if (onClear && text.trim() === '') {
      onClear();
      setTyping({ text, over: undefined });
    } else if (typeof parsed === 'number') {
      const complaint = onChange(parsed) ?? undefined;
      setTyping({ text, over: complaint ? value : parsed, complaint });
    } else {
      setTyping({
        text,
        over: value,
        complaint: parsed === 'invalid' ? `“${text}” is not a number` : undefined,
      });
    }
  }

  return (
    <>
      <input
        className="number"
        inputMode={integer ? 'numeric' : 'decimal'}
        autoComplete="off"
        aria-label={label}
        aria-invalid={message !== undefined}
        aria-describedby={message && id}
        placeholder={placeholder}
        disabled={disabled}
        tabIndex={tabIndex}
        value={typing?.text ?? textOf(value)}
        onChange={(event) => type(event.target.value)}
        onBlur={() => !typing?.complaint && setTyping(null)}
      />
      {message && (
        <p className="fault" id={id} role="alert">
          {capitalised(message)}.
        </p>
      )}
    </>
  );
}
