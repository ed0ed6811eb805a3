import { formatNumber } from '../../../src/core/format.ts';
import { expect } from './test.ts';

export const ONE_FILE = new URL('../../../dist/robust-newsvendor.html', import.meta.url).href;
export const PHONE = { width: 390, height: 844 };

export const settled = (page) => expect(page.locator('main')).toHaveAttribute('aria-busy', 'false');

export async function open(page, address = '') {
  await page.goto(process.env.PAGE_URL + address);
  await page.locator('main h1').waitFor({ state: 'attached' });
  await settled(page);
}

export const field = (page, label) => page.getByRole('textbox', { name: label, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const card = (page, model) => page.getByRole('rowgroup', { name: `${model} answer` });
export const figure = (page, caption) =>
  page.locator('figure', { has: page.locator('figcaption', { hasText: caption }) });
export const playbackPosition = (page) => page.getByRole('slider', { name: 'Playback position' });

export async function enter(page, label, value) {
  await field(page, label).fill(String(value));
  await field(page, label).press('Enter');
}

export const goTo = (page, view) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name: view }).click();

export async function fileMenu(page, item) {
  await page.getByLabel('Menu', { exact: true }).click();
  await button(page, item).click();
}

/** The page shows the profit that the built library computes for the same scenario. */
export async function expectAnswer(page, scenario, { models = ['H1', 'H2'], method = 'linearized' } = {}) {
  const { solve } = await import('../../../dist/node/index.js');
  for (const model of models) {
    const { upper } = await solve(scenario, { model: model.toLowerCase(), method, settle: true });
    await expect(card(page, model).locator('.profit')).toHaveText(formatNumber(-upper));
  }
}
