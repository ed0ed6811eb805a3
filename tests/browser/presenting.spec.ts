import { button, field, figure, open, playbackPosition, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('presenting works by keyboard alone', async ({ page }) => {
  await open(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const position = playbackPosition(page);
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
  await expect(figure(page, 'The planner (H1)')).toContainText('sees only 2 cuts');
  await press('Space');
  await expect(position).not.toHaveValue('3');
  await press('Space');
  await expect(button(page, 'Play')).toBeVisible();

  await press('3', '?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Page Down');
  await press('Enter', 'p');
  await expect(field(page, 'γ₁')).toBeVisible();
});

test('the lecturer chooses what stays, the link keeps it, and the plots get 60% of the height @slow', async ({
  page,
}) => {
  await open(page);
  await button(page, 'Present').click();
  await button(page, 'Choose what stays').click();
  for (const name of ['The adversary', 'The algorithm', 'γ₁'])
    await page.getByRole('dialog').getByLabel(name, { exact: true }).check();
  await expect(page).toHaveURL(/solve.sliders/);
  await page.reload();
  await settled(page);
  await button(page, 'Present').click();
  await expect(page.locator('figure')).toHaveCount(1);
  await expect(page.getByRole('region', { name: 'The algorithm' })).toBeInViewport();
  await expect(page.getByRole('slider', { name: 'γ₁' })).toBeInViewport();
  await expect(page.locator('.plot')).toBeInViewport({ ratio: 1 });
  expect(
    await page.locator('.plot').evaluate((plot) => plot.clientHeight / innerHeight),
  ).toBeGreaterThanOrEqual(0.6);
});
