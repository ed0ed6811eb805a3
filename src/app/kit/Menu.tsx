import { type ReactNode, useRef, useState } from 'react';

interface Props {
  label: string;
  /** What the button shows. */
  face: ReactNode;
  /** Pressing any button closes the menu; a switch leaves it open. */
  children: ReactNode;
}

/** A button that unfolds a few actions. They are drawn only while it is open, as a chart's would be redrawn in every frame of a drag. */
export function Menu({ label, face, children }: Props): ReactNode {
  const ref = useRef<HTMLDetailsElement>(null);
  const [open, setOpen] = useState(false);
  const close = (): void => {
    setOpen(false);
    ref.current?.querySelector('summary')?.focus();
  };
  return (
    <details
      className="menu"
      ref={ref}
      open={open}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || !open) return;
        event.preventDefault();
        close();
      }}
      onBlur={({ currentTarget, relatedTarget }) => !currentTarget.contains(relatedTarget) && setOpen(false)}
    >
      <summary
        className="button quiet"
        aria-label={label}
        title={label}
        onClick={(event) => {
          event.preventDefault();
          setOpen(!open);
        }}
      >
        {face}
      </summary>
      <div
        className="card"
        tabIndex={-1}
        onClick={({ target }) => (target as Element).closest('button') && close()}
      >
        {open && children}
      </div>
    </details>
  );
}
