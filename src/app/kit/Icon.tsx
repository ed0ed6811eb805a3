import type { ReactNode } from 'react';

const PATHS = {
  play: 'M4 2v12l10-6z',
  pause: 'M3 2h4v12H3zM9 2h4v12H9z',
  start: 'M2 2h2v12H2zM14 2v12L5 8z',
  back: 'M10 2l1.6 1.6L7.2 8l4.4 4.4L10 14 4 8z',
  forward: 'M6 2L4.4 3.6 8.8 8l-4.4 4.4L6 14l6-6z',
  enlarge: 'M1 1h6v2H3v4H1zM15 15H9v-2h4V9h2zM15 1v6h-2V3H9V1zM1 15V9h2v4h4v2z',
  close: 'M3 1.5L8 6.5l5-5L14.5 3l-5 5 5 5-1.5 1.5-5-5-5 5L1.5 13l5-5-5-5z',
  download: 'M7 1h2v6h3.5L8 11.5 3.5 7H7zM2 13h12v2H2z',
};

export function Icon({ name }: { name: keyof typeof PATHS }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} fill="currentColor" />
    </svg>
  );
}
