import { field, goTo, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('a term has its meaning on hover, on a tap and in the glossary; errors use labels', async ({ page }) => {
  await open(page);
  await page.getByRole('term').filter({ hasText: 'core points' }).first().hover();
  await expect(page.getByRole('tooltip')).toContainText('Made-up days');
  await page.mouse.move(0, 0);
  await page.getByRole('term').filter({ hasText: 'certainty equivalent' }).dispatchEvent('click');
  await expect(page.getByRole('tooltip')).toContainText('sure profit');
  await page.keyboard.press('g');
  await expect(page.getByRole('dialog', { name: 'Glossary' })).toContainText('Slater');
  await page.keyboard.press('Escape');
  await goTo(page, 'Dependent');
  await field(page, 'Products').fill('4');
  await expect(page.getByText(/last good settings. Grid points: 41 points/)).toBeVisible();
});
