import { createContext, memo, type ReactNode, use } from 'react';
import { CartesianGrid, ComposedChart, XAxis, YAxis } from 'recharts';
import { CHARACTER, type Layout, shorten } from './layout.ts';
import type { Axis } from './spec.ts';

/** The marks reach the frame by context, so that Recharts redraws its axes only when they change. */
export const MarksContext = createContext<ReactNode>(null);

/** Recharts draws no x axis without a datum; the domain is given, so any will do. */
const NO_DATA = [{ x: 1 }];

function MarksSlot(): ReactNode {
  return use(MarksContext);
}

function axisProps({ domain, log, root }: Axis, ticks: [number, string][], fontSize: number) {
  const labels = new Map(ticks);
  return {
    type: 'number' as const,
    scale: log ? ('log' as const) : root ? ('sqrt' as const) : ('linear' as const),
    domain: [...domain],
    allowDataOverflow: true,
    ticks: [...labels.keys()],
    interval: 0,
    stroke: 'var(--muted)',
    // Recharts' own tick text measures itself in the DOM, which forces a layout per label.
    tick: (tick: {
      x: number | string;
      y: number | string;
      textAnchor: string;
      payload: { value: number };
    }) => (
      <text
        x={tick.x}
        y={tick.y}
        dy={tick.textAnchor === 'end' ? '0.35em' : '0.8em'}
        textAnchor={tick.textAnchor === 'end' ? 'end' : 'middle'}
        fontSize={fontSize}
        fill="var(--muted)"
      >
        {labels.get(tick.payload.value)}
      </text>
    ),
  };
}

/** Recharts gives an axis its own scale, but this one only relabels the heights of the first. */
function SecondScale({ title, layout }: { title: string; layout: Layout }): ReactNode {
  const { width, right, top, bottom, fontSize, rightTicks } = layout;
  const tickMarks = rightTicks.map(([at]) => `M${right},${layout.y(at)}h6`).join('');
  return (
    <g fontSize={fontSize} data-scale={title}>
      <path d={`M${right},${top}V${bottom}${tickMarks}`} stroke="var(--muted)" />
      {rightTicks.map(([at, label]) => (
        <text key={at} x={right + 8} y={layout.y(at)} dy="0.35em" fill="var(--muted)">
          {label}
        </text>
      ))}
      <text
        transform={`translate(${width - 0.9 * fontSize} ${(top + bottom) / 2}) rotate(90)`}
        textAnchor="middle"
        fill="var(--ink)"
      >
        {title}
      </text>
    </g>
  );
}

/** Axes, grid and axis titles. */
export const Frame = memo(function Frame({ x, y, layout }: { x: Axis; y: Axis; layout: Layout }): ReactNode {
  const { width, height, left, right, top, bottom, fontSize } = layout;
  const title = { fontSize, fill: 'var(--ink)', textAnchor: 'middle' } as const;
  const room = (pixels: number): number => Math.floor(pixels / (0.9 * CHARACTER * fontSize));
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
        horizontalPoints={layout.yTicks.map(([tick]) => layout.y(tick))}
        verticalPoints={layout.xTicks.map(([tick]) => layout.x(tick))}
        vertical={!x.names}
      />
      <XAxis dataKey="x" {...axisProps(x, layout.xTicks, fontSize)} height={height - bottom} />
      <YAxis {...axisProps(y, layout.yTicks, fontSize)} width={left} />
      <text {...title} x={(left + right) / 2} y={height - 0.4 * fontSize}>
        {shorten(x.title, room(width - left))}
      </text>
      <text
        {...title}
        transform={`translate(${1.1 * fontSize} ${Math.min(height / 2, (top + bottom) / 2 + fontSize)}) rotate(-90)`}
      >
        {shorten(y.title, room(height))}
      </text>
      {y.second && <SecondScale title={y.second.title} layout={layout} />}
      <MarksSlot />
    </ComposedChart>
  );
});
