import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { marksOf } from './support/charts.ts';
import { expectAnswer, field, figure, goTo, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('the sweep and the map are both in view on a laptop', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, '#/explore?n=1&samples=20&v=1');
  for (const title of ['Promise against γ₁', 'over γ₁ and γ₂'])
    await expect(figure(page, title)).toBeInViewport({ ratio: 1 });
});

test('a point of the sweep or the map opens in Solve @slow', async ({ page }) => {
  await open(page, '#/explore');
  expect(await marksOf(figure(page, 'Promise against γ₁'), 'H1')).toBe(21);
  await figure(page, 'Promise against γ₁').getByRole('slider').focus();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter']) await page.keyboard.press(key);
  await expectAnswer(page, { ...paperScenario(), gamma1: 0.15 }, { method: 'accelerated' });

  await goTo(page, 'Explore');
  await figure(page, 'over γ₁ and γ₂').locator('[data-series^="Promised"] image').click({ force: true });
  await expect(field(page, 'γ₂')).toHaveValue('1.5');
  await expectAnswer(page, { ...paperScenario(), gamma1: 0.5, gamma2: 1.5 }, { method: 'accelerated' });
});
