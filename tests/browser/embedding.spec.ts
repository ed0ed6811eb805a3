import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { button, expectAnswer, field, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'settings' });

test('an embedded view has no frame and stores nothing', async ({ page }) => {
  await open(page, '#/solve?n=1&embed=1&v=1');
  await expect(page.getByRole('banner')).toHaveCount(0);
  await field(page, 'γ₁').fill('0.3');
  await expect(page).toHaveURL(/gamma1=0.3&embed=1/);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(['robust-newsvendor.unfolded']);
});

test('the embed snippet allows full screen, and leaves its host’s history alone', async ({ page }) => {
  await open(page);
  await button(page, 'Share').click();
  await page.setContent(await field(page, 'Embed in a course page').inputValue());
  const frame = page.frameLocator('iframe');
  const steps = await page.evaluate(() => history.length);
  await field(frame, 'γ₁').fill('0.3');
  await field(frame, 'γ₂').fill('2');
  await expectAnswer(frame, { ...paperScenario(), gamma1: 0.3, gamma2: 2 });
  expect(await page.evaluate(() => history.length)).toBe(steps);
  await expect(page.locator('iframe')).toHaveAttribute('allow', 'fullscreen');
});
