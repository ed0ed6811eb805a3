import { execFileSync, spawnSync } from 'node:child_process';
import { chartFile, expect, field, fileMenu, figure, open, settled, test } from './page.ts';

/** In how many pixels two pictures differ. */
const changedPixels = (page, pngs) =>
  page.evaluate(
    async (sources) => {
      const [one, other] = await Promise.all(
        sources.map(async (src) => {
          const image = Object.assign(new Image(), { src });
          await image.decode();
          const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
          context.drawImage(image, 0, 0);
          return new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
        }),
      );
      return one.filter((pixel, i) => pixel !== other[i]).length;
    },
    pngs.map((png) => `data:image/png;base64,${png.toString('base64')}`),
  );

async function denseCloud(page) {
  await open(page);
  await field(page, 'Sample size').fill('3000');
  const chart = figure(page, 'The adversary');
  await expect(chart.locator('image').first()).toHaveAttribute('xlink:href', /^data:/);
  await settled(page);
  return chart;
}

async function heatMap(page) {
  await open(page, '#/explore');
  return figure(page, 'over γ₁ and γ₂');
}

for (const [name, show] of [
  ['a dense cloud', denseCloud],
  ['a heat map', heatMap],
])
  test(`${name} is exported as plain SVG 1.1, which librsvg draws @slow`, async ({ page }) => {
    const svg = String(await chartFile(page, await show(page), 'SVG'));
    expect(svg).toMatch(/<image [^>]*xlink:href="data:image\/png/);
    expect(svg).not.toMatch(/ href=|<filter| filter=|var\(/);

    test.skip(Boolean(spawnSync('rsvg-convert', ['--version']).error), 'rsvg-convert is not installed');
    const drawn = [svg, svg.replace(/<image [^>]*\/>/g, '')].map((input) =>
      execFileSync('rsvg-convert', { input }),
    );
    expect(await changedPixels(page, drawn)).toBeGreaterThan(5000);
  });

test('a dense cloud follows the theme on the page, and stays light in a download @slow', async ({ page }) => {
  const chart = await denseCloud(page);
  const image = chart.locator('image').first();
  const exported = async () => String(await chartFile(page, chart, 'SVG')).match(/data:image[^"]*/g);
  const shown = await image.getAttribute('xlink:href');
  const saved = await exported();
  await fileMenu(page, 'Dark theme');
  await expect(image).not.toHaveAttribute('xlink:href', shown);
  expect(await exported()).toEqual(saved);
});
