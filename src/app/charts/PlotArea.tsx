import { type ReactNode, useMemo, useState } from 'react';
import { handleProps, pointerPixel } from './handle.ts';
import { layOut } from './layout.ts';
import { Plot } from './Plot.tsx';
import { readout } from './readout.ts';
import type { ChartSpec, Handle } from './spec.ts';
import { useGlide } from './useGlide.ts';
import { useSize } from './useSize.ts';
import { useSteadyAxes } from './useSteadyAxes.ts';

/** The plot, filling its box and answering the pointer. */
export function PlotArea({ spec, handle }: { spec: ChartSpec; handle?: Handle }): ReactNode {
  const [ref, size] = useSize();
  const [hover, setHover] = useState<string | null>(null);
  const [x, y] = useSteadyAxes(spec);
  const series = useGlide(spec);
  const frame = useMemo(() => size && { x, y, layout: layOut(x, y, size) }, [x, y, size]);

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
          <Plot {...frame} series={handle?.mark ? [...series, handle.mark] : series} />
        </div>
      )}
      {hover && <span className="readout">{hover}</span>}
    </div>
  );
}
