import { type ReactNode, useRef } from 'react';

interface Props {
  label: string;
  /** What the button shows. */
  face: ReactNode;
  /** Buttons; pressing any closes the menu. */
  children: ReactNode;
}

/** A button that unfolds a few actions. */
export function Menu({ label, face, children }: Props): ReactNode {
  const ref = useRef<HTMLDetailsElement>(null);
  const close = (): void => {
    ref.current?.removeAttribute('open');
    ref.current?.querySelector('summary')?.focus();
  };
  return (
    <details
      className="menu"
      ref={ref}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !event.currentTarget.open) return;
        event.preventDefault();
        close();
      }}
      onBlur={({ currentTarget, relatedTarget }) =>
        !currentTarget.contains(relatedTarget) && currentTarget.removeAttribute('open')
      }
    >
      <summary className="button quiet" aria-label={label} title={label}>
        {face}
      </summary>
      <div className="card" tabIndex={-1} onClick={close}>
        {children}
      </div>
    </details>
  );
}
