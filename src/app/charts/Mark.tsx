import { memo, type ReactNode, useId } from 'react';
import { Cloud } from './Cloud.tsx';
import { Heat } from './Heat.tsx';
import type { Layout } from './layout.ts';
import { boxPath, dashArray, isDrawn, linePath, markerPath, stretches } from './shapes.ts';
import type {
  AreaSeries,
  ArrowSeries,
  BandSeries,
  BarSeries,
  DotSeries,
  LineSeries,
  RuleSeries,
  Series,
  TextSeries,
} from './spec.ts';

interface Props<Kind> {
  series: Kind;
  layout: Layout;
}

export const LINE_WIDTH = 2.6;

function Line({ series, layout }: Props<LineSeries>): ReactNode {
  const { points, colour, marker, hollow } = series;
  const width = (series.width ?? LINE_WIDTH) * layout.zoom;
  // On a long line every point's marker would merge into a blot.
  const spacing = points.length > 1 ? Math.abs(layout.x(points[1][0]) - layout.x(points[0][0])) : Infinity;
  const stride = Math.max(1, Math.ceil((11 * layout.zoom) / (spacing || Infinity)));
  const marked = marker
    ? points.filter((_, i) => i % stride === 0 || i === points.length - 1).filter(isDrawn)
    : [];
  return (
    <>
      <path
        d={linePath(points, layout)}
        fill={series.filled ? colour : 'none'}
        fillOpacity={series.filled ? 0.1 : undefined}
        stroke={colour}
        strokeWidth={width}
        strokeDasharray={dashArray(series.dash, width)}
        strokeLinejoin="round"
        strokeLinecap={series.dash ? 'butt' : 'round'}
      />
      {marker && (
        <Dots series={{ ...series, kind: 'dots', points: marked, marker, hollow, size: 7 }} layout={layout} />
      )}
    </>
  );
}

function Band({ series, layout }: Props<BandSeries>): ReactNode {
  const floor = layout.y.invert(layout.bottom);
  const ceiling = layout.y.invert(layout.top);
  const clamp = (y: number | null): number =>
    Math.min(ceiling, Math.max(floor, y ?? (series.open === 'up' ? ceiling : floor)));
  const outlines = stretches(
    series.points,
    ([, low, high]) => (low !== null || series.open !== undefined) && high !== null,
  ).map((stretch) =>
    linePath(
      [
        ...stretch.map(([x, low]) => [x, clamp(low)] as const),
        ...stretch.map(([x, , high]) => [x, clamp(high)] as const).reverse(),
      ],
      layout,
    ),
  );
  return <path d={outlines.join('')} fill={series.colour} fillOpacity={0.16} />;
}

function Dots({ series, layout }: Props<DotSeries>): ReactNode {
  const { points, marker, colour, weights, hollow, size = 10 } = series;
  const d = points.map(([x, y], i) =>
    markerPath(marker, layout.x(x), layout.y(y), (size / 2) * layout.zoom * Math.sqrt(weights?.[i] ?? 1)),
  );
  const outline = hollow || weights ? colour : 'var(--paper)';
  return (
    <path
      d={d.join('')}
      fill={hollow && !weights ? 'var(--paper)' : colour}
      fillOpacity={weights ? (hollow ? 0.12 : 0.3) : 1}
      stroke={outline}
      strokeWidth={(hollow ? 1.8 : 1.2) * layout.zoom}
      paintOrder={hollow ? undefined : 'stroke'}
    />
  );
}

function Bars({ series, layout }: Props<BarSeries>): ReactNode {
  const { points, colour, width, hollow, offset = 0, base = 0, stretch = 1 } = series;
  const half = width === undefined ? 3 * layout.zoom : layout.x(width / 2) - layout.x(0);
  const d = points.map(([x, y]) =>
    boxPath(
      layout.x(x + offset) - half,
      layout.x(x + offset) + half,
      layout.y(base),
      layout.y(base + stretch * y),
    ),
  );
  return (
    <path
      d={d.join('')}
      fill={hollow ? 'none' : colour}
      stroke={hollow ? colour : 'none'}
      strokeWidth={2 * layout.zoom}
    />
  );
}

function Arrows({ series: { arrows, colour }, layout: { x, y, zoom } }: Props<ArrowSeries>): ReactNode {
  const d = arrows.map(([from, to]) => {
    const across = x(to[0]) - x(from[0]);
    const down = y(to[1]) - y(from[1]);
    const head = Math.min(5 * zoom, Math.hypot(across, down));
    const barb = (turn: number): string => {
      const angle = Math.atan2(down, across) + turn;
      return `${x(to[0]) - head * Math.cos(angle)},${y(to[1]) - head * Math.sin(angle)}`;
    };
    return `M${x(from[0])},${y(from[1])}l${across},${down}M${barb(0.5)}L${x(to[0])},${y(to[1])}L${barb(-0.5)}`;
  });
  return <path d={d.join('')} fill="none" stroke={colour} strokeWidth={1.2 * zoom} strokeLinejoin="round" />;
}

function Rule({ series: { axis, at, colour, dash }, layout }: Props<RuleSeries>): ReactNode {
  const width = 1.8 * layout.zoom;
  const d =
    axis === 'x'
      ? `M${layout.x(at)},${layout.top}V${layout.bottom}`
      : `M${layout.left},${layout.y(at)}H${layout.right}`;
  return <path d={d} stroke={colour} strokeWidth={width} strokeDasharray={dashArray(dash, width)} />;
}

function Text({ series, layout }: Props<TextSeries>): ReactNode {
  return series.points.map(([x, y, text], i) => (
    <text
      key={i}
      x={layout.x(x)}
      y={layout.y(y)}
      dy="-0.4em"
      textAnchor="middle"
      fontSize={0.92 * layout.fontSize}
      fill={series.colour}
      stroke="var(--paper)"
      strokeWidth={3}
      paintOrder="stroke"
    >
      {text}
    </text>
  ));
}

export function Hatching({ id, colour }: { id: string; colour: string }): ReactNode {
  return (
    <pattern id={id} width={7} height={7} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <path d="M3,0V7" stroke={colour} strokeWidth={1.5} />
    </pattern>
  );
}

function Areas({ series: { boxes, hatched, colour }, layout: { x, y } }: Props<AreaSeries>): ReactNode {
  const id = useId();
  return (
    <>
      {hatched && <Hatching id={id} colour={colour} />}
      <path
        d={boxes.map(([x0, x1, y0, y1]) => boxPath(x(x0), x(x1), y(y0), y(y1))).join('')}
        fill={hatched ? `url(#${id})` : colour}
      />
    </>
  );
}

const KINDS = {
  line: Line,
  band: Band,
  dots: Dots,
  cloud: Cloud,
  bars: Bars,
  arrows: Arrows,
  rule: Rule,
  text: Text,
  areas: Areas,
  heat: Heat,
};

/** One series. A series object that has not changed is not drawn again. */
export const Mark = memo(function Mark({ series, layout }: Props<Series>): ReactNode {
  const Kind = KINDS[series.kind] as (props: Props<Series>) => ReactNode;
  return (
    <g opacity={series.kind === 'cloud' ? undefined : series.opacity} data-series={series.label}>
      <Kind series={series} layout={layout} />
    </g>
  );
});
