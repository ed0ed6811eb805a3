import { type ReactNode, useRef, useState } from 'react';

interface Props {
  label: string;
  text: string;
  /** With these it is shown whole. */
  rows?: number;
  /** Where it is to be pasted. A link then copies it and opens that page. */
  destination?: { href: string; action: string };
}

/** A text with a button that copies it. */
export function Copyable({ label, text, rows, destination }: Props): ReactNode {
  const field = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState('');
  async function copy(): Promise<void> {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      // A page that is served without https has no clipboard but this.
      setOutcome(document.execCommand('copy') ? 'Copied.' : 'Selected; copy it from there.');
    }
  }
  const Field = rows ? 'textarea' : 'input';
  return (
    <div className="field copyable">
      <span className="name">
        <b>{label}</b>&ensp;
        <span className="meaning" role="status">
          {outcome}
        </span>
      </span>
      <Field ref={field} aria-label={label} readOnly rows={rows} value={text} />
      {destination && (
        <a
          className="button"
          href={destination.href}
          target="_blank"
          rel="noreferrer"
          onClick={() => void copy()}
        >
          {destination.action}
        </a>
      )}
      <button aria-label={`Copy: ${label}`} onClick={() => void copy()}>
        Copy
      </button>
    </div>
  );
}
