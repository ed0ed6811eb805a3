import { button, field, goTo, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('the tour speaks in the numbers on show', async ({ page }) => {
  await open(page);
  await button(page, 'Tour').click();
  const tour = page.getByRole('region', { name: 'Tour' });
  for (const words of [
    'must decide',
    'past days',
    'from 1.65 to 2.27 units',
    'taking turns',
    'every single day',
  ]) {
    await expect(tour).toContainText(words);
    await button(tour, 'Next').click();
  }
  await expect(tour).toContainText(/H2 promises 0.936, and its order earns 0.695/);
  await button(tour, 'Done').click();
  await expect(tour).toHaveCount(0);
});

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
