import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { formatNumber } from '../../src/core/format.ts';

export { expect };

/** Every fold, and every view's details. */
const EVERYTHING = 'Products,Demand,Risk,Models,Points,Map,For teachers,solve,figures,dependent,compare';

/** Every test fails on a console error, an uncaught exception or a request to another host. */
export const test = base.extend({
  /** Whether the page is as a new user finds it, and not all unfolded. */
  calm: [false, { option: true }],
  page: async ({ page, calm }, use) => {
    if (!calm)
      await page.context().addInitScript((names) => {
        try {
          localStorage.setItem('robust-newsvendor.unfolded', names);
        } catch {
          // A blank page has no storage.
        }
      }, EVERYTHING);
    const problems = [];
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('pageerror', (error) => problems.push(error.message));
    page
      .context()
      .on(
        'request',
        (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && problems.push(request.url()),
      );
    await use(page);
    expect(problems).toEqual([]);
  },
});

export const settled = (page) => expect(page.locator('main')).toHaveAttribute('aria-busy', 'false');

export async function open(page, address = '') {
  await page.goto(process.env.PAGE_URL + address);
  await page.locator('main h1').waitFor({ state: 'attached' });
  await settled(page);
}

export const field = (page, label) => page.getByRole('textbox', { name: label, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const card = (page, model) => page.getByRole('region', { name: `${model} answer` });
export const figure = (page, caption) =>
  page.locator('figure', { has: page.locator('figcaption', { hasText: caption }) });

/** How many markers or separate strokes a series has. */
export const marksOf = (chart, label) =>
  chart
    .locator(`[data-series^="${label}"] path`)
    .evaluateAll((paths) => (paths.at(-1)?.getAttribute('d') ?? '').split('M').length - 1);

/** The page shows the profit that the built library computes for the same scenario. */
export async function expectAnswer(page, scenario, { models = ['H1', 'H2'], method = 'linearized' } = {}) {
  const { solve } = await import('../../dist/node/index.js');
  for (const model of models) {
    const { upper } = await solve(scenario, { model: model.toLowerCase(), method, settle: true });
    await expect(card(page, model).locator('.profit')).toHaveText(formatNumber(-upper));
  }
}

/** The bytes of the file that an action downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFile(await download.path());
}

export const chartMenu = (chart) => chart.getByLabel('enlarge, download or show the data');

export async function chartFile(page, chart, format) {
  await chartMenu(chart).click();
  return downloaded(page, () => button(chart, `Download ${format}`).click());
}

export const goTo = (page, view) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name: view }).click();

/** Gives the import dialog a file. */
export async function pickDemand(page, name, content) {
  await button(page, /^Import/).click();
  await page
    .getByLabel('Demand file')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
  return page.getByRole('dialog');
}

/** Accepts the import dialog's guesses and prices. */
export async function useDemand(page) {
  await button(page, 'Next: prices').click();
  await button(page, 'Solve with this data').click();
  await settled(page);
}

export async function fileMenu(page, item) {
  await page.getByLabel('Menu', { exact: true }).click();
  await button(page, item).click();
}

/** The entries of My work, in the dialog that this opens. */
export async function myWork(page) {
  await fileMenu(page, 'My work');
  return page.getByRole('list', { name: 'Kept work' }).getByRole('listitem');
}

export const openKept = async (page, text) =>
  button((await myWork(page)).filter({ hasText: text }).first(), 'Open').click();
