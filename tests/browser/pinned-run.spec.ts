import { marksOf } from './support/charts.ts';
import { button, field, figure, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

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
