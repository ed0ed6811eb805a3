import { interpolateViridis } from 'd3-scale-chromatic';
import type { Layout } from './layout.ts';
import type { CloudSeries, HeatSeries } from './spec.ts';

/**
 * Dense marks are painted on a canvas and placed in the SVG as an image, so downloads hold them too.
 * Drawing programs read SVG 1.1, so the image goes in `xlink:href`, and needs no filter.
 */
function paint(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void): string {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(width),
    height: Math.ceil(height),
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) draw(context);
  return canvas.toDataURL();
}

/** A pixel is painted once, however many points share it. */
export function cloudImage(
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

export const heatColour = (share: number): string => interpolateViridis(Number.isFinite(share) ? share : 0.5);

/** At least one pixel a cell, and as many as fit into `pixels` a side. */
export function heatImage({ xs, ys, values, range: [least, most] }: HeatSeries, pixels: number): string {
  const cell = Math.max(1, Math.floor(pixels / Math.max(xs.length, ys.length)));
  return paint(cell * xs.length, cell * ys.length, (context) => {
    values.forEach((value, i) => {
      if (value === null) return;
      context.fillStyle = heatColour((value - least) / (most - least));
      context.fillRect(
        cell * (i % xs.length),
        cell * (ys.length - 1 - Math.floor(i / xs.length)),
        cell,
        cell,
      );
    });
  });
}
