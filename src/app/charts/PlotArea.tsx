import { type ReactNode, useMemo, useState } from 'react';
import { handleProps, pointerPixel } from './handle.ts';
import { layOut } from './layout.ts';
import { Plot } from './Plot.tsx';
import { readout } from './readout.ts';
import type { Axis, ChartSpec, Handle } from './spec.ts';
import { useSize } from './useSize.ts';

/** The plot, filling its box and answering the pointer. */
export function PlotArea({ spec, handle }: { spec: ChartSpec; handle?: Handle }): ReactNode {
  const [ref, size] = useSize();
  const [hover, setHover] = useState<string | null>(null);
  // Axes are compared by content, as they are rebuilt with every answer but seldom differ.
  const axes = JSON.stringify([spec.x, spec.y]);
  const frame = useMemo(() => {
    const [x, y] = JSON.parse(axes) as Axis[];
    return size && { x, y, layout: layOut(x, y, size) };
  }, [axes, size]);

  return (
    <div
      className="plot"
      ref={ref}
      onPointerMove={(event) =>
        frame && setHover(event.buttons ? null : readout(spec, frame.layout, pointerPixel(event)))
      }
      onPointerLeave={() => setHover(null)}
    >
      {frame && (
        <div
          {...(handle
            ? handleProps(handle, frame.x, frame.y, frame.layout)
            : { role: 'img', 'aria-label': `${spec.y.title} against ${spec.x.title}` })}
        >
          <Plot {...frame} series={handle?.mark ? [...spec.series, handle.mark] : spec.series} />
        </div>
      )}
      {hover && <span className="readout">{hover}</span>}
    </div>
  );
}
