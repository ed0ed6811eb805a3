import { type ReactNode, useMemo, useState } from 'react';
import { Grip } from './Grip.tsx';
import { layOut } from './layout.ts';
import { Plot } from './Plot.tsx';
import { readout } from './readout.ts';
import type { ChartSpec, Handle, Point } from './spec.ts';
import { useGlide } from './useGlide.ts';
import { pointerPixel, usePointerDrag } from './usePointerDrag.ts';
import { useSize } from './useSize.ts';
import { useSteadyAxes } from './useSteadyAxes.ts';

export interface PlotProps {
  spec: ChartSpec;
  handles?: Handle[];
  /** A double click. */
  onAdd?(at: Point): void;
}

/** The plot, filling its box and answering the pointer. */
export function PlotArea({ spec, handles = [], onAdd }: PlotProps): ReactNode {
  const [ref, size] = useSize();
  const [hover, setHover] = useState<string | null>(null);
  const { dragging, listeners } = usePointerDrag(ref, handles);
  const axes = useSteadyAxes(spec, dragging);
  const series = useGlide(spec);
  const frame = useMemo(() => size && { axes, layout: layOut(axes, size) }, [axes, size]);
  const marks = handles.flatMap(({ mark }) => mark ?? []);

  return (
    <div
      className="plot"
      ref={ref}
      onPointerMove={(event) =>
        frame && setHover(event.buttons ? null : readout(spec, frame.layout, pointerPixel(event)))
      }
      onPointerLeave={() => setHover(null)}
      onDoubleClick={(event) => {
        const [across, down] = pointerPixel(event);
        if (frame) onAdd?.([frame.layout.x.invert(across), frame.layout.y.invert(down)]);
      }}
    >
      {frame && (
        <div {...listeners(frame.layout)}>
          <div
            role="img"
            aria-label={`${spec.y.title}${spec.strip ? `, and below it ${spec.strip.title},` : ''} against ${spec.x.title}`}
          >
            <Plot {...frame} series={marks.length > 0 ? [...series, ...marks] : series} />
          </div>
          {handles.map((handle, i) => (
            <Grip key={i} handle={handle} x={axes.x} layout={frame.layout} />
          ))}
        </div>
      )}
      {hover && <span className="readout">{hover}</span>}
    </div>
  );
}
