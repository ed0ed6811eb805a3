/**
 * Dense marks are painted on a canvas and placed in the SVG as an image, so downloads hold them too.
 * Drawing programs read SVG 1.1, so the image goes in `xlink:href`, and needs no filter.
 */
export function paint(
  width: number,
  height: number,
  draw: (context: CanvasRenderingContext2D) => void,
): string {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(width),
    height: Math.ceil(height),
  });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) draw(context);
  return canvas.toDataURL();
}
