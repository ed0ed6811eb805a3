import { lessonOf } from './support/lessons.ts';
import { button, field, figure, open, PHONE } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('a released link opens its step, twins share their axes, and answers survive Back and a reload', async ({
  page,
}) => {
  await open(page, '#/lessons?lessons.lesson=5&lessons.step=3&lessons.guess=1&v=1');
  await expect(lessonOf(page)).toContainText('Right. Hardly anything.');
  await expect(page.locator('figcaption')).toHaveText([/Core points 0$/, /Core points 50$/]);
  const top = (i) =>
    page
      .locator('figure')
      .nth(i)
      .locator('[data-series="H1"] path')
      .evaluate((bar) => Math.round(bar.getBBox().height));
  await expect.poll(async () => (await top(0)) - (await top(1))).toBe(0);

  await button(page, 'Back').click();
  await button(lessonOf(page), 'As many or more').click();
  await button(page, 'Back').click();
  await page.reload();
  await button(page, 'Next').or(button(page, 'Reveal')).click();
  await button(page, 'Next').click();
  await expect(lessonOf(page)).toContainText('Not quite. None.');
});

test('on a phone the revealed picture is on the screen, and a step’s slider moves it', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, '#/lessons?lessons.lesson=2&lessons.step=2&v=1');
  await button(page, 'Orders less').click();
  const revealed = figure(page, 'γ₂ 3');
  await expect(revealed.locator('.plot')).toBeInViewport({ ratio: 1 });
  const sentence = await revealed.locator('.notice').textContent();
  await field(page, 'γ₁').fill('0');
  await expect(revealed.locator('.notice')).not.toHaveText(sentence);
});
