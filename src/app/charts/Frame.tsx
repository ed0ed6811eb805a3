import { memo, type ReactNode, type Ref } from 'react';
import { CartesianGrid, ComposedChart, XAxis, YAxis } from 'recharts';
import { clamp } from '../../core/numerics/dense.ts';
import { type Layout, TICK_GAP } from './layout.ts';
import { widest } from './measure.ts';
import type { Axes } from './spec.ts';
import { LINE_HEIGHT, type Tick } from './ticks.ts';

/** Recharts draws no x axis without a datum; the domain is given, so any will do. */
const NO_DATA = [{ x: 1 }];

interface WordsProps {
  lines: string[];
  /** The middle of the first line's height, and the point along it that `anchor` names. */
  x: number;
  y: number;
  anchor?: 'start' | 'middle' | 'end';
  /** In degrees, clockwise. */
  turn?: number;
  fontSize: number;
  fill?: string;
}

function Words({
  lines,
  x,
  y,
  anchor = 'middle',
  turn,
  fontSize,
  fill = 'var(--muted)',
}: WordsProps): ReactNode {
  return lines.map((line, i) => (
    <text
      key={i}
      x={x}
      y={y + i * LINE_HEIGHT * fontSize}
      dy="0.35em"
      transform={turn ? `rotate(${turn} ${x} ${y})` : undefined}
      textAnchor={anchor}
      fontSize={fontSize}
      fill={fill}
    >
      {line}
    </text>
  ));
}

/** Recharts is given its axes in pixels, so that one of them can serve two panels. `ticks` are at pixels too. */
function axisProps(domain: number[], ticks: Tick[], label: (pixel: number, lines: string[]) => ReactNode) {
  const labels = new Map(ticks);
  return {
    type: 'number' as const,
    domain,
    allowDataOverflow: true,
    ticks: [...labels.keys()],
    interval: 0,
    stroke: 'var(--muted)',
    // Recharts' own tick text measures itself in the DOM, which forces a layout per label.
    tick: ({ payload: { value } }: { payload: { value: number } }) => (
      <>{label(value, labels.get(value) ?? [])}</>
    ),
  };
}

/** As near to the middle of its axis as a title can stand, between two pixels. */
function centred(lines: string[], middle: number, from: number, to: number, layout: Layout): number {
  const half = widest(lines, layout) / 2 + 0.4 * layout.fontSize;
  return clamp(middle, from + half, to - half);
}

/** Recharts gives an axis its own scale, but this one only relabels the heights of the first. */
function SecondScale({ title, layout }: { title: string; layout: Layout }): ReactNode {
  const { width, height, right, top, bottom, fontSize, rightTicks, rightTitle } = layout;
  const tickMarks = rightTicks.map(([at]) => `M${right},${layout.y(at)}h6`).join('');
  const middle = centred(rightTitle, (top + bottom) / 2, 0, height, layout);
  return (
    <g data-scale={title}>
      <path d={`M${right},${top}V${bottom}${tickMarks}`} stroke="var(--muted)" />
      {rightTicks.map(([at, lines]) => (
        <Words
          key={at}
          lines={lines}
          x={right + TICK_GAP * fontSize}
          y={layout.y(at)}
          anchor="start"
          fontSize={fontSize}
        />
      ))}
      <Words
        lines={rightTitle}
        x={width - 0.7 * fontSize}
        y={middle}
        turn={90}
        fontSize={fontSize}
        fill="var(--ink)"
      />
    </g>
  );
}

interface Props {
  axes: Axes;
  layout: Layout;
  /** Gets the empty group, over the grid, in which the marks are to be drawn. */
  marksRef: Ref<SVGGElement>;
}

/** Axes, grid and axis titles. */
export const Frame = memo(function Frame({ axes, layout, marksRef }: Props): ReactNode {
  const { width, height, left, right, top, fontSize, strip, turned, xTitle } = layout;
  const panels = strip ? [layout, strip] : [layout];
  const foot = (strip ?? layout).bottom;
  const xTicks = layout.xTicks.map(([at, lines]): Tick => [layout.x(at), lines]);
  const yTicks = panels.flatMap((panel) => panel.yTicks.map(([at, lines]): Tick => [panel.y(at), lines]));
  const xLabel = (x: number, lines: string[]): ReactNode =>
    turned ? (
      <Words lines={lines} x={x} y={foot + TICK_GAP * fontSize} anchor="end" turn={-90} fontSize={fontSize} />
    ) : (
      <Words lines={lines} x={x} y={foot + (TICK_GAP + LINE_HEIGHT / 2) * fontSize} fontSize={fontSize} />
    );
  const yLabel = (y: number, lines: string[]): ReactNode => (
    <Words lines={lines} x={left - TICK_GAP * fontSize} y={y} anchor="end" fontSize={fontSize} />
  );
  const title = { fontSize, fill: 'var(--ink)' };
  const uprightTitle = (panel: Layout, from: number, to: number): ReactNode => {
    const y = centred(panel.yTitle, (panel.top + panel.bottom) / 2, from, to, layout);
    return <Words {...title} lines={panel.yTitle} x={0.7 * fontSize} y={y} turn={-90} />;
  };
  return (
    <ComposedChart
      data={NO_DATA}
      width={width}
      height={height}
      margin={{ top, right: width - right, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid
        stroke="var(--grid)"
        horizontalPoints={yTicks.map(([pixel]) => pixel)}
        verticalPoints={xTicks.map(([pixel]) => pixel)}
        vertical={!axes.x.names}
      />
      <XAxis dataKey="x" {...axisProps([left, right], xTicks, xLabel)} height={height - foot} />
      <YAxis {...axisProps([top, foot], yTicks, yLabel)} width={left} reversed axisLine={false} />
      <path
        d={panels
          .map((panel) => `M${left},${panel.top}V${panel.bottom}${panel.strip ? `H${right}` : ''}`)
          .join('')}
        fill="none"
        stroke="var(--muted)"
      />
      <Words
        {...title}
        lines={xTitle}
        x={centred(xTitle, (left + right) / 2, 0, width, layout)}
        y={height - (LINE_HEIGHT * (xTitle.length - 1) + 0.7) * fontSize}
      />
      {uprightTitle(layout, 0, strip?.top ?? height)}
      {strip && uprightTitle(strip, strip.top, height)}
      {axes.y.second && <SecondScale title={axes.y.second.title} layout={layout} />}
      <g ref={marksRef} />
    </ComposedChart>
  );
});
