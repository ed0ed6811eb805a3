import { type ReactNode, useRef } from 'react';

interface Props {
  label: string;
  /** What the button shows. */
  face: ReactNode;
  items: readonly (readonly [string, () => void])[];
}

/** A button that unfolds a few actions. */
export function Menu({ label, face, items }: Props): ReactNode {
  const ref = useRef<HTMLDetailsElement>(null);
  const close = (): void => {
    ref.current?.removeAttribute('open');
    ref.current?.querySelector('summary')?.focus();
  };
  return (
    <details
      className="menu"
      ref={ref}
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onBlur={({ currentTarget, relatedTarget }) =>
        !currentTarget.contains(relatedTarget) && currentTarget.removeAttribute('open')
      }
    >
      <summary className="button quiet" aria-label={label} title={label}>
        {face}
      </summary>
      <div className="card" tabIndex={-1}>
        {items.map(([text, action]) => (
          <button
            key={text}
            onClick={() => {
              close();
              action();
            }}
          >
            {text}
          </button>
        ))}
      </div>
    </details>
  );
}
