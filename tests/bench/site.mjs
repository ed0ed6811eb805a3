import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { findChromium, QUIET_FLAGS } from '../../src/tooling/chromium.mjs';

export const DIST = fileURLToPath(new URL('../../dist/', import.meta.url));

export const launch = () => chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });
export const settled = (page) =>
  page.locator('main[aria-busy=false]:has(figure)').waitFor({ timeout: 300_000 });

/** Serves a built page, and notes which files were asked for. Each page that it opens is a first visit. */
export async function siteOf(browser, folder = DIST) {
  const served = new Set();
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    served.add(request.url === '/' ? 'index.html' : request.url.slice(1));
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  async function open(address = '', script) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    if (script) await page.addInitScript(script);
    await page.goto(`http://127.0.0.1:${server.address().port}/${address}`);
    return page;
  }
  return { served, open, close: () => server.close() };
}

/** Real mouse moves along a slider, about 60 a second, there and back. */
export async function drag(page, name, moves) {
  const { x, y, width, height } = await page.getByRole('slider', { name }).boundingBox();
  await page.mouse.move(x + 0.1 * width, y + height / 2);
  await page.mouse.down();
  const sent = [];
  for (let move = 0; move < moves; move++) {
    sent.push(page.mouse.move(x + width * (0.9 - 0.8 * Math.abs(((move / 60) % 2) - 1)), y + height / 2));
    await new Promise((resolve) => setTimeout(resolve, 16));
  }
  await Promise.all(sent);
  await page.mouse.up();
}
