import type { ReactNode } from 'react';

/** Holds a chart's place until there is something to draw. */
export function Placeholder({
  title,
  work,
  children,
}: {
  title: string;
  work?: { trouble: { state: string; message?: string } | null; retry(): void };
  children?: ReactNode;
}): ReactNode {
  const trouble = work?.trouble;
  return (
    <div className="card placeholder">
      <b>{title}</b>
      <p className="meaning">
        {trouble && 'message' in trouble
          ? `It could not be drawn: ${trouble.message}`
          : (children ?? 'Computing…')}
      </p>
      {trouble && <button onClick={work.retry}>Try again</button>}
    </div>
  );
}
