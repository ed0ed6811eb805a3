import { AxeBuilder } from '@axe-core/playwright';
import { VIEWS } from '../../src/app/state/options.ts';
import { button, expect, field, figure, marksOf, open, pickDemand, settled, test } from './page.ts';

test('presenting works by keyboard alone', async ({ page }) => {
  await open(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const position = page.getByRole('slider', { name: 'Playback position' });
  const typeSize = () => page.evaluate(() => parseFloat(getComputedStyle(document.documentElement).fontSize));
  const usual = await typeSize();

  await press('p');
  await expect(field(page, 'γ₁')).toBeHidden();
  expect(await typeSize()).toBeGreaterThan(1.15 * usual);
  await press('Home', 'PageDown', 'PageDown', 'ArrowRight', 'PageUp');
  await expect(position).toHaveValue('2');

  await press('3');
  await expect(figure(page, 'The planner (H1)')).toBeInViewport({ ratio: 1 });
  await expect(figure(page, 'The bounds close in')).toBeHidden();
  await press('ArrowRight');
  await expect(figure(page, 'The planner (H1)')).toContainText('With 2 cuts');
  await press('Space');
  await expect(position).not.toHaveValue('3');
  await press('Space');
  await expect(button(page, 'Play')).toBeVisible();

  await press('3', '?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Page Down');
  await press('Enter', 'p');
  await expect(field(page, 'γ₁')).toBeVisible();
});

test('a pinned run stays as a ghost, with a list of what differs', async ({ page }) => {
  await open(page);
  await button(page, 'Pin run').click();
  await field(page, 'γ₂').fill('2');
  await expect(page.getByRole('region', { name: 'Pinned run' }).getByRole('listitem')).toHaveText([
    'γ₂ 1.1 → 2',
  ]);
  await settled(page);
  for (const caption of ['The bounds', 'The adversary', 'optimal values', 'orders'])
    expect(await marksOf(figure(page, caption), 'H1 pinned')).toBeGreaterThan(0);
  await button(page, 'Unpin').click();
  await expect(page.locator('[data-series$=pinned]')).toHaveCount(0);
});

test('the user can be the planner, and get closer', async ({ page }) => {
  await open(page, '#/solve?n=1&v=1');
  await button(page, 'You be the planner').click();
  const chart = figure(page, 'The adversary');
  const shortfall = async () =>
    Number((await chart.locator('.notice').textContent()).match(/([\d.]+) short of the optimum/)?.[1]);
  await expect.poll(shortfall).toBeGreaterThan(0);
  const first = await shortfall();
  await chart.getByRole('slider').press('ArrowLeft');
  await expect.poll(shortfall).toBeLessThan(first);
});

test('a chart has a table, and the answer is announced', async ({ page }) => {
  await open(page);
  await expect(page.getByRole('status').filter({ hasText: /H1: order .* promising/ })).toBeAttached();
  const chart = figure(page, 'orders');
  await chart.getByLabel('Download or show the data').press('Enter');
  await button(chart, 'Show as a table').press('Enter');
  await expect(chart.getByRole('row', { name: /^H1 order Product 2 1\.\d+/ })).toBeVisible();
});

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(
    serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 120)).join(' ')}`),
  ).toEqual([]);
}

async function inBothThemes(page) {
  await expectAccessible(page);
  await button(page, 'Dark theme').dispatchEvent('click');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page);
}

for (const view of VIEWS) {
  test(`${view} passes axe in both themes, and fits a phone`, async ({ page }) => {
    await open(page, `#/${view}`);
    await page
      .locator('.controls details')
      .evaluateAll((all) => all.forEach((details) => (details.open = true)));
    await inBothThemes(page);
    await page.setViewportSize({ width: 390, height: 844 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
}

test('the import dialog passes axe in both themes', async ({ page }) => {
  await open(page);
  await expect(await pickDemand(page, 'a.csv', 'A;B\n1.386;2\n4;5')).toContainText('What does');
  await inBothThemes(page);
});
