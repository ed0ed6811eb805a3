// Renders the gallery as contact sheets: npm run gallery -- [pattern] [--size phone|laptop|projector] [--seed 1]
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../../src/tooling/chromium.mjs';
import { computeExamples, openSheet, SIZES } from './render.mjs';

const USAGE = `Usage: npm run gallery -- [pattern of names] [--size ${Object.keys(SIZES).join('|')}] [--seed 1]`;

function fail(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(1);
}

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      options: { size: { type: 'string', default: 'laptop' }, seed: { type: 'string', default: '0' } },
      allowPositionals: true,
    });
    return { sizeName: values.size, seed: Number(values.seed), pattern: new RegExp(positionals.join('|')) };
  } catch (error) {
    fail(error.message);
  }
}

const { sizeName, seed, pattern } = readArguments();
if (!Number.isInteger(seed) || seed < 0) fail('The seed must be a whole number, from 0.');
if (!Object.hasOwn(SIZES, sizeName)) fail(`There is no size called ${sizeName}.`);
const size = SIZES[sizeName];
const charts = await computeExamples(pattern, seed);
if (charts.length === 0) fail(`No example's name matches ${pattern}.`);

const folder = `contact-sheets/${sizeName}`;
rmSync(folder, { recursive: true, force: true });
// With partial repaints some pixels depend on timing, and two runs could not be compared file by file.
const args = [...QUIET_FLAGS, '--disable-partial-raster'];
const browser = await chromium.launch({ executablePath: findChromium(), args });
try {
  const page = await browser.newPage();
  page.on('pageerror', (error) => {
    console.error(error);
    process.exitCode = 1;
  });
  const show = await openSheet(page, size);
  const perSheet = size.columns * size.rows;
  for (let first = 0; first < charts.length; first += perSheet) {
    const shown = charts.slice(first, first + perSheet);
    const path = `${folder}/${String(first / perSheet + 1).padStart(2, '0')}.png`;
    const sheet = await show(shown);
    await sheet.screenshot({ path });
    console.log(`${path}: ${shown[0][0]} to ${shown.at(-1)[0]}`);
  }
} finally {
  await browser.close();
}
