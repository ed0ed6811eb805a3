import type { ReactNode } from 'react';
import type { Series } from './spec.ts';
import { legendText, listed, SWATCH, Swatch, swatchWidth } from './Swatch.tsx';

export function Legend({ series }: { series: Series[] }): ReactNode {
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
