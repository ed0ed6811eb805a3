import { button, expect, field, figure, marksOf, open, settled, test } from './page.ts';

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
  await expect(
    page.getByRole('region', { name: 'Pinned run' }).getByRole('row', { name: /^H1/ }).getByRole('cell'),
  ).toHaveText([/^1.44, 1.39 → /, /^0.4256 → 0.3/, /^0.659\d → /]);
  for (const caption of ['The bounds', 'The adversary', 'optimal values', 'orders'])
    expect(await marksOf(figure(page, caption), 'H1 pinned')).toBeGreaterThan(0);
  await button(page, 'Unpin').click();
  await expect(page.locator('[data-series$=pinned]')).toHaveCount(0);
});
