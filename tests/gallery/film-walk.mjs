// Records docs/walk.gif from the built page: node tests/gallery/film-walk.mjs
import { writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import gifenc from 'gifenc';
import { findChromium, QUIET_FLAGS } from '../../src/tooling/chromium.mjs';

const PAGE = new URL('../../dist/robust-newsvendor.html#/solve?solve.walk=6&v=1', import.meta.url).href;
const OUT = new URL('../../docs/walk.gif', import.meta.url);
const WINDOW = { width: 1280, height: 720 };
/** All but the page's header. */
const CLIP = { x: 0, y: 44, width: WINDOW.width, height: WINDOW.height - 44 };
/** After these, the film follows the page's hints until it has a proof. */
const FIRST_ORDERS = [80, 35];
const DELAY_MS = { frame: 2200, last: 5000 };

/** The browser decodes its own screenshot, since Node has no reader of PNG. */
async function pixelsOf(page) {
  await page.locator('main[aria-busy=false]').waitFor();
  const png = (await page.screenshot({ clip: CLIP, caret: 'hide' })).toString('base64');
  const pixels = await page.evaluate(async (source) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${source}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, image.height).data;
  }, png);
  return new Uint8Array(pixels);
}

const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
const frames = [];
try {
  const page = await browser.newPage({ viewport: WINDOW, reducedMotion: 'reduce' });
  await page.goto(PAGE);
  const hint = async () => (await page.locator('.told').innerText()).match(/near (\d+) litres/)?.[1];
  for (let order = FIRST_ORDERS[0]; order; order = FIRST_ORDERS[frames.length] ?? (await hint())) {
    await page.getByRole('textbox', { name: 'Your order' }).fill(String(order));
    await page.keyboard.press('Enter');
    await page.getByText(`If you order ${order},`).waitFor();
    frames.push(await pixelsOf(page));
  }
} finally {
  await browser.close();
}

const gif = gifenc.GIFEncoder();
for (const frame of frames) {
  const palette = gifenc.quantize(frame, 128);
  const delay = frame === frames.at(-1) ? DELAY_MS.last : DELAY_MS.frame;
  gif.writeFrame(gifenc.applyPalette(frame, palette), CLIP.width, CLIP.height, { palette, delay });
}
gif.finish();
writeFileSync(OUT, gif.bytes());
