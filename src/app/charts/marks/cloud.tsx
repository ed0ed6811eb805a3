import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { useDisplay } from '../../kit/display.ts';
import type { Layout } from '../layout.ts';
import type { BaseSeries, Mark, MarkProps } from './mark.ts';
import { paint } from './raster.ts';
import { pixel } from './shapes.ts';
import { MarkerSwatch } from './swatches.tsx';

/** Any number of small dots, painted on a canvas once they are many. */
export interface CloudSeries extends BaseSeries {
  kind: 'cloud';
  xs: Float64Array;
  ys: Float64Array;
  radius: number;
}

/** More points than this go on a canvas. */
const MOST_VECTOR_POINTS = 600;

/** The same array for as long as its numbers are the same. Each run brings its own copy, and painting is dear. */
function useSame(values: Float64Array): Float64Array {
  const [kept, setKept] = useState(values);
  const same =
    kept === values || (kept.length === values.length && kept.every((value, i) => value === values[i]));
  if (!same) setKept(values);
  return same ? kept : values;
}

/** Each dot is the round cap of a line of no length. */
const cloudPath = (xs: Float64Array, ys: Float64Array, { x, y }: Layout): string =>
  Array.from(xs, (across, i) => `M${pixel(x(across))},${pixel(y(ys[i]))}h0`).join('');

/** A pixel is painted once, however many points share it. */
function cloudImage(
  { xs, ys, radius, colour }: Pick<CloudSeries, 'xs' | 'ys' | 'radius' | 'colour'>,
  { x, y, width, height, zoom }: Layout,
): string {
  const side = Math.max(2, Math.round(radius * zoom * 1.2));
  const painted = new Uint8Array(width * height);
  return paint(width, height, (context) => {
    context.fillStyle = colour;
    for (let i = 0; i < xs.length; i++) {
      const column = Math.round(x(xs[i]) - side / 2);
      const row = Math.round(y(ys[i]) - side / 2);
      if (painted[row * width + column] !== 0) continue;
      painted[row * width + column] = 1;
      context.fillRect(column, row, side, side);
    }
  });
}

/** It sets its own opacity: a translucent group is a layer to compose, on every frame of a drag. */
function Cloud({ series, layout }: MarkProps<CloudSeries>): ReactNode {
  const ref = useRef<SVGImageElement>(null);
  const dark = useDisplay((display) => display.dark);
  const { radius, colour, opacity } = series;
  const xs = useSame(series.xs);
  const ys = useSame(series.ys);
  const dense = xs.length > MOST_VECTOR_POINTS;
  const [image, setImage] = useState<string>();
  // Painted in a task of its own, so that the rest of the answer is not kept waiting.
  useEffect(() => {
    if (!dense) return;
    const timer = setTimeout(() => {
      // A canvas knows no CSS variables, so the element says what the colour is in its theme.
      if (ref.current)
        setImage(cloudImage({ xs, ys, radius, colour: getComputedStyle(ref.current).fill }, layout));
    });
    return () => clearTimeout(timer);
  }, [dense, xs, ys, radius, colour, dark, layout]);

  const dots = useMemo(() => (dense ? '' : cloudPath(xs, ys, layout)), [dense, xs, ys, layout]);

  if (!dense) {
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
    <image
      ref={ref}
      xlinkHref={image}
      width={layout.width}
      height={layout.height}
      fill={colour}
      opacity={opacity}
    />
  );
}

export const cloud: Mark<CloudSeries> = {
  Draw: Cloud,
  ownOpacity: true,
  Swatch: ({ series: { colour, radius } }) => (
    <MarkerSwatch colour={colour} marker="circle" radius={radius - 0.5} />
  ),
  rows: ({ xs, ys, flag }) => ({ rows: Array.from(xs, (x, i) => [x, flag ? null : ys[i]]), extra: [] }),
};
