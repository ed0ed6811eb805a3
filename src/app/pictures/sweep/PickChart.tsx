import { type ReactNode, useState } from 'react';
import { Chart } from '../../charts/Chart.tsx';
import { nearestIndex } from '../../charts/axes.ts';
import type { ChartSpec, Point, Series } from '../../charts/spec.ts';

interface Props {
  spec: ChartSpec;
  stale: boolean;
  /** The values that can be picked across, and for a map also up. */
  xs: number[];
  ys?: number[];
  /** What picking does. */
  label?: string;
  onPick(at: Point): void;
  children?: ReactNode;
}

/** A chart whose solved points can be picked, by a click or by the arrow keys and Enter. */
export function PickChart({
  spec,
  stale,
  xs,
  ys,
  label = 'Point to open in Solve',
  onPick,
  children,
}: Props): ReactNode {
  const [cursor, setCursor] = useState<Point | null>(null);
  const snap = ([x, y]: Point): Point => [xs[nearestIndex(xs, x)], ys ? ys[nearestIndex(ys, y)] : 0];
  const at = snap(cursor ?? [xs[0], 0]);
  const stepped = (dx: number, dy: number) => (): void => {
    const along = (values: number[], from: number, by: number): number =>
      values[values.indexOf(from) + by] ?? from;
    setCursor(ys ? [along(xs, at[0], dx), along(ys, at[1], dy)] : [along(xs, at[0], dx + dy), 0]);
  };
  const look = { label: 'Cursor', colour: 'var(--core)', unlisted: true };
  const mark: Series = ys
    ? { kind: 'dots', ...look, marker: 'square', size: 12, points: [at] }
    : { kind: 'rule', ...look, axis: 'x', at: at[0] };
  return (
    <Chart
      spec={spec}
      stale={stale}
      handles={[
        {
          label: `${label}: arrow keys move it, Enter picks it`,
          look: 'cursor',
          holds: 'anywhere',
          at,
          step: [1, ys ? 1 : 0],
          keys: {
            ArrowLeft: stepped(-1, 0),
            ArrowRight: stepped(1, 0),
            ArrowDown: stepped(0, -1),
            ArrowUp: stepped(0, 1),
          },
          mark: cursor ? mark : undefined,
          onMove(next) {
            const snapped = snap(next);
            if (String(snapped) !== String(cursor)) setCursor(snapped);
          },
          onPick: (picked) => onPick(snap(picked)),
        },
      ]}
    >
      {children}
    </Chart>
  );
}
