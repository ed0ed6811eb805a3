import type { ReactNode } from 'react';
import { formatShort } from '../../../core/format.ts';
import { extent } from '../../../core/numerics/dense.ts';

const WIDTH = 200;
const HEIGHT = 24;

/** One product's demand over time, from 0 up. Where rows outnumber pixels, each pixel shows their range. */
export function Sparkline({ name, values }: { name: string; values: number[] }): ReactNode {
  const [least, most] = extent(values);
  const each = Math.ceil(values.length / WIDTH);
  const points = Array.from({ length: Math.ceil(values.length / each) }, (_, k) =>
    extent(values.slice(k * each, (k + 1) * each)).map(
      (value) =>
        `${((k * each * WIDTH) / Math.max(1, values.length - 1)).toFixed(1)},${(HEIGHT - 1 - ((HEIGHT - 2) * value) / (most || 1)).toFixed(1)}`,
    ),
  );
  return (
    <>
      <svg
        className="sparkline"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        preserveAspectRatio="none"
        role="img"
        aria-label={`Demand for ${name} over time`}
      >
        <polyline
          points={points.flat().join(' ')}
          fill="none"
          stroke="var(--control)"
          strokeWidth={1.3}
          vectorEffect="non-scaling-stroke"
        />
      </svg>
      <span className="meaning">
        {formatShort(least, 3)} to {formatShort(most, 3)}
      </span>
    </>
  );
}
