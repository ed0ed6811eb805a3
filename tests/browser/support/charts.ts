import { downloaded } from './files.ts';
import { button } from './page.ts';

/** How many markers or separate strokes a series has. */
export const marksOf = (chart, label) =>
  chart
    .locator(`[data-series^="${label}"] path`)
    .evaluateAll((paths) => (paths.at(-1)?.getAttribute('d') ?? '').split('M').length - 1);

export const chartMenu = (chart) => chart.getByLabel('enlarge, download or show the data');

export async function chartFile(page, chart, format) {
  await chartMenu(chart).click();
  return downloaded(page, () => button(chart, `Download ${format}`).click());
}

/** Opens a picture as a program outside the page would, and counts its pixels in H1's blue. */
export const bluePixels = (page, bytes, type) =>
  page.evaluate(
    async (source) => {
      const image = Object.assign(new Image(), { src: source });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      return new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer).filter(
        (pixel) => pixel === 0xffa86800,
      ).length;
    },
    `data:${type};base64,${bytes.toString('base64')}`,
  );
