import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import sirv from 'sirv';
import { findChromium, QUIET_FLAGS } from '../../src/tooling/chromium.mjs';
import { median, printTable, quantile, round } from './report.mjs';

const DIST = new URL('../../dist/', import.meta.url);
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const settled = (page) => page.locator('main[aria-busy=false]:has(figure)').waitFor({ timeout: 300_000 });

function watchLongTasks() {
  window.longTasks = [];
  new PerformanceObserver((list) =>
    window.longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
}

async function longestTask(page, action) {
  await page.evaluate(() => (window.longTasks = []));
  await action();
  await settled(page);
  const longest = await page.evaluate(() => Math.max(0, ...window.longTasks));
  return longest > 0 ? `${longest} ms` : 'none over 50 ms';
}

/** Real mouse moves along a slider, about 60 a second, there and back. */
async function drag(page, name, moves) {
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

/** Notes each input event, and the end of each frame that paints the finished answer to a new γ₁. */
function watchAnswers() {
  const answers = document.querySelector('[data-solved-gamma1]');
  window.inputs = [];
  window.paints = [];
  addEventListener(
    'input',
    ({ target, timeStamp }) => window.inputs.push({ value: target.valueAsNumber, time: timeStamp }),
    true,
  );
  const eachFrame = () => {
    const value = Number(answers.dataset.solvedGamma1);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () =>
      value !== window.paints.at(-1)?.value && window.paints.push({ value, time: performance.now() });
    port2.postMessage(null);
    requestAnimationFrame(eachFrame);
  };
  eachFrame();
}

/** For every input, the wait until its answer or a later one's was painted; so a skipped input counts in full. */
async function dragLatencies(page) {
  await page.evaluate(watchAnswers);
  await drag(page, 'γ₁', 480);
  await settled(page);
  const { inputs, paints } = await page.evaluate(() => ({ inputs: window.inputs, paints: window.paints }));
  const answered = paints.map(({ value, time }) => ({
    time,
    upTo: inputs.findLastIndex((input) => input.value === value && input.time < time),
  }));
  return inputs.map(({ time }, i) => (answered.find(({ upTo }) => upTo >= i)?.time ?? Infinity) - time);
}

export async function benchPage() {
  const served = new Set();
  const files = sirv(fileURLToPath(DIST), { dev: true });
  const server = createServer((request, response) => {
    served.add(request.url === '/' ? 'index.html' : request.url.slice(1));
    files(request, response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
  const open = async (address) => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(watchLongTasks);
    await page.goto(`http://127.0.0.1:${server.address().port}/${address}`);
    return page;
  };
  const rows = [];
  const note = (Measure, Measured, Target) => rows.push({ Measure, Measured, Target });

  let page = await open('');
  await settled(page);
  const bytes = [...served].reduce(
    (sum, file) => sum + gzipSync(readFileSync(new URL(file, DIST))).length,
    0,
  );
  note('First view, gzipped, with solver and fonts', `${round(bytes / 1000)} kB`, '450 kB');
  const latencies = await dragLatencies(page);
  note(
    `Slider to painted answer, median of ${latencies.length} inputs`,
    `${round(median(latencies))} ms`,
    '50 ms',
  );
  note('Slider to painted answer, 95th percentile', `${round(quantile(latencies, 0.95))} ms`, '100 ms');
  await page.close();

  page = await open('');
  await settled(page);
  const solveLarge = async () => {
    await field(page, 'Sample size').fill('2000');
    await field(page, 'Products').fill('12');
  };
  note('Longest main-thread task, solving 12 × 2,000', await longestTask(page, solveLarge), '100 ms');
  const iterations =
    (Number(await page.getByRole('slider', { name: 'Playback position' }).getAttribute('max')) + 1) / 2;
  note(
    `Longest main-thread task, scrubbing its ${iterations} iterations`,
    await longestTask(page, () => drag(page, 'Playback position', 240)),
    '100 ms',
  );
  await page.close();

  page = await open('');
  await settled(page);
  const clicked = await page.evaluate(() => ((location.hash = '#/figures'), performance.now()));
  const drawn = await page.waitForFunction(
    () =>
      document.querySelector('.claims') &&
      document.querySelector('[data-series] path[d^=M]') &&
      performance.now(),
  );
  note(
    'Figures view, from Solve to first points',
    `${round(((await drawn.jsonValue()) - clicked) / 1000)} s`,
    'about 1 s',
  );
  await page.close();

  page = await open('#/figures');
  const whenTrue = async (check) =>
    round(
      (await (await page.waitForFunction(check, null, { polling: 50, timeout: 300_000 })).jsonValue()) / 1000,
    );
  note(
    'Figures view, from a cold load to first points',
    `${await whenTrue(() => document.querySelector('[data-series] path[d^=M]') && performance.now())} s`,
    'about 1 s',
  );
  note(
    'Figures view, from a cold load to the end',
    `${await whenTrue(() => document.querySelector('main[aria-busy=false]') && performance.now())} s`,
    'about 20 s',
  );
  note(
    'Figures view, longest main-thread task, loading included',
    `${await page.evaluate(() => Math.max(0, ...window.longTasks))} ms`,
    '–',
  );

  printTable(rows);
  console.log(`\nChromium ${browser.version()}, headless, 1280 × 720.`);
  await browser.close();
  server.close();
}
