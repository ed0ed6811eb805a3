import type { ReactNode } from 'react';
import { PlotArea } from './PlotArea.tsx';
import type { ChartSpec, Handle } from './spec.ts';
import { legendText, listed, SWATCH, Swatch, swatchWidth } from './Swatch.tsx';

interface Props {
  spec: ChartSpec;
  handle?: Handle;
  /** Dims a picture that still shows earlier settings. */
  stale?: boolean;
  /** The chart's own controls. */
  children?: ReactNode;
}

export function Chart({ spec, handle, stale = false, children }: Props): ReactNode {
  return (
    <figure className={`card chart${stale ? ' stale' : ''}`}>
      <figcaption>{spec.title}</figcaption>
      <div className="chart-controls">{children}</div>
      <PlotArea spec={spec} handle={handle} />
      <ul className="legend" aria-label="Legend">
        {listed(spec.series).map((series, i) => {
          const { before, after } = legendText(series);
          return (
            <li key={i}>
              {before}
              <svg viewBox={`0 0 ${swatchWidth(series)} ${SWATCH.height}`} aria-hidden>
                <Swatch series={series} />
              </svg>
              {after}
            </li>
          );
        })}
      </ul>
      <p className="notice">{spec.notice}</p>
    </figure>
  );
}
