import type { ReactNode } from 'react';
import type { Layout } from './layout.ts';
import { type Label, LABEL_SIZE, nearestIn, placeLabels } from './place-labels.ts';
import type { Series } from './spec.ts';

/** The greys of small marks are too pale for words. */
const inkOf = ({ colour }: Series): string =>
  colour === 'var(--point)' || colour === 'var(--core)' ? 'var(--muted)' : colour;

function Leader({ series, box, anchor }: Label): ReactNode {
  if (!anchor) return null;
  const d = `M${anchor.join()}L${nearestIn(box, anchor).join()}`;
  return <path d={d} stroke={inkOf(series)} strokeWidth={0.8} />;
}

/** The words on a plot. The lines from tags to their marks are drawn first, so that none crosses out a word. */
export function Labels({ series, layout }: { series: Series[]; layout: Layout }): ReactNode {
  const labels = placeLabels(series, layout);
  const size = LABEL_SIZE * layout.fontSize;
  return (
    <>
      {labels.map((label, i) => (
        <Leader key={i} {...label} />
      ))}
      {labels.map(({ series: one, text, box, anchor }, i) => (
        <text
          key={i}
          data-tag={anchor && one.label}
          data-text={anchor ? undefined : one.label}
          x={(box[0] + box[2]) / 2}
          y={(box[1] + box[3]) / 2}
          dy="0.35em"
          textAnchor="middle"
          fontSize={size}
          fill={inkOf(one)}
          stroke="var(--paper)"
          strokeWidth={0.3 * size}
          strokeLinejoin="round"
          paintOrder="stroke"
        >
          {text}
        </text>
      ))}
    </>
  );
}
