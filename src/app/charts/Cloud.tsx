import { type ReactNode, useEffect, useId, useState } from 'react';
import type { Layout } from './layout.ts';
import { cloudImage } from './raster.ts';
import { pixel } from './shapes.ts';
import type { CloudSeries } from './spec.ts';

/** More points than this go on a canvas. */
const MOST_VECTOR_POINTS = 600;

/** It sets its own opacity: a translucent group is a layer to compose, on every frame of a drag. */
export function Cloud({ series, layout }: { series: CloudSeries; layout: Layout }): ReactNode {
  const id = useId();
  const { xs, ys, radius, colour, opacity } = series;
  const dense = xs.length > MOST_VECTOR_POINTS;
  const [image, setImage] = useState<string>();
  // Painted in a task of its own, so that the rest of the answer is not kept waiting.
  useEffect(() => {
    if (!dense) return;
    const timer = setTimeout(() => setImage(cloudImage({ xs, ys, radius }, layout)));
    return () => clearTimeout(timer);
  }, [dense, xs, ys, radius, layout]);

  if (!dense) {
    const dots = Array.from(xs, (x, i) => `M${pixel(layout.x(x))},${pixel(layout.y(ys[i]))}h0`).join('');
    return (
      <path
        d={dots}
        stroke={colour}
        strokeOpacity={opacity}
        strokeWidth={2 * radius * layout.zoom}
        strokeLinecap="round"
      />
    );
  }
  return (
    <>
      <filter id={id}>
        <feFlood floodColor={colour} floodOpacity={opacity} />
        <feComposite in2="SourceAlpha" operator="in" />
      </filter>
      <image href={image} width={layout.width} height={layout.height} filter={`url(#${id})`} />
    </>
  );
}
