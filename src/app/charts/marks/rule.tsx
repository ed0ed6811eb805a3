import type { ReactNode } from 'react';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import { mix } from './points.ts';
import { dashArray } from './shapes.ts';
import { StrokeSwatch } from './swatches.tsx';

export interface RuleSeries extends BaseSeries {
  kind: 'rule';
  axis: 'x' | 'y';
  at: number;
  dash?: string;
}

const RULE_WIDTH = 1.8;
/** How far labels keep from a rule, in pixels. */
const CLEARANCE = 2;

function Rule({ series: { axis, at, colour, dash }, layout }: MarkProps<RuleSeries>): ReactNode {
  const width = RULE_WIDTH * layout.zoom;
  const d =
    axis === 'x'
      ? `M${layout.x(at)},${layout.top}V${layout.bottom}`
      : `M${layout.left},${layout.y(at)}H${layout.right}`;
  return <path d={d} stroke={colour} strokeWidth={width} strokeDasharray={dashArray(dash, width)} />;
}

export const rule: Mark<RuleSeries> = {
  Draw: Rule,
  Swatch: ({ series: { colour, dash } }) => <StrokeSwatch colour={colour} width={RULE_WIDTH} dash={dash} />,
  rows: ({ axis, at }) => ({ rows: [axis === 'x' ? [at, null] : [null, at]], extra: [] }),
  obstacles: ({ axis, at }, { x, y, left, right, top, bottom }) => [
    axis === 'x'
      ? [x(at) - CLEARANCE, top, x(at) + CLEARANCE, bottom]
      : [left, y(at) - CLEARANCE, right, y(at) + CLEARANCE],
  ],
  mirror: (series) => ({ ...series, at: series.axis === 'y' ? -series.at : series.at }),
  between: (from, to, t) => ({ ...to, at: mix(from.at, to.at, t) }),
};
