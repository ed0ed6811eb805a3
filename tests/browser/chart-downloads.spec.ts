import { execFileSync, spawnSync } from 'node:child_process';
import { bluePixels, chartFile, chartMenu } from './support/charts.ts';
import { downloaded } from './support/files.ts';
import { button, field, figure, fileMenu, open, playbackPosition, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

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

test('a product name stays text in downloads @slow', async ({ page }) => {
  await open(page);
  await field(page, 'Name of product 1').fill('=<b>&"\u0001');
  const chart = figure(page, 'orders');
  await expect(chart).toContainText('=<b>&"');
  expect(String(await chartFile(page, chart, 'CSV'))).toContain(`"'=<b>&""`);
  const svg = await chartFile(page, chart, 'SVG');
  expect(String(svg)).toContain('=&lt;b&gt;&amp;');
  expect(await bluePixels(page, svg, 'image/svg+xml')).toBeGreaterThan(2000);
});

test('a run downloads as a GIF, and downloads can carry their settings @slow', async ({ page }) => {
  await open(page, '#/solve?n=1&gamma1=0.25&method=exact&models=h2&v=1');
  const chart = figure(page, 'The bounds');
  expect(String(await chartFile(page, chart, 'CSV'))).toMatch(/H2 gap,1,,/);
  await chartMenu(chart).click();
  await chart.getByLabel('With the settings as a caption').check();
  const gif = await downloaded(page, () => button(chart, 'Download the run as GIF').click());
  const frames = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: 'image/gif' });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      return decoder.tracks.selectedTrack.frameCount;
    },
    [...gif],
  );
  expect(frames).toBe(1 + Number(await playbackPosition(page).getAttribute('max')));
  for (const format of ['SVG', 'CSV'])
    expect(String(await chartFile(page, chart, format))).toContain('γ₁ 0.25');
});
