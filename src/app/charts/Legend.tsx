import { memo, type ReactNode } from 'react';
import { SWATCH } from './marks/swatches.tsx';
import type { Series } from './spec.ts';
import { legendText, listed, Swatch, swatchWidth } from './Swatch.tsx';

/** What decides an entry's look. New points alone do not redraw the legend. */
const looksOf = (series: Series[]): string =>
  JSON.stringify(listed(series), (key, value: unknown) =>
    ['points', 'xs', 'ys', 'values', 'boxes', 'arrows', 'weights', 'at'].includes(key) ? true : value,
  );

function Entries({ series }: { series: Series[] }): ReactNode {
  return (
    <ul className="legend" aria-label="Legend">
      {listed(series).map((one, i) => {
        const { before, after } = legendText(one);
        return (
          <li key={i}>
            {before}
            <svg viewBox={`0 0 ${swatchWidth(one)} ${SWATCH.height}`} aria-hidden>
              <Swatch series={one} />
            </svg>
            {after}
          </li>
        );
      })}
    </ul>
  );
}

export const Legend = memo(Entries, (before, after) => looksOf(before.series) === looksOf(after.series));
