import { daysOf } from '../../src/core/game/game.ts';
import { PLAIN_GAME } from '../../src/core/game/ready.ts';
import { readPasted } from '../../src/files/game/pasted.ts';
import { expectAccessible } from './support/accessibility.ts';
import { button, enter, field, goTo, open, PHONE, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'settings' });

test.describe('on a phone', () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test('a whole game on a phone, with reloads, ends in a code of its moves', async ({ page }) => {
    await open(page, '#/play');
    const days = daysOf(PLAIN_GAME).slice(10);
    const orders = days.map((_, round) => 100 + 3 * round);
    await enter(page, 'Your order', '12.5');
    await expect(page.getByRole('alert')).toContainText('whole number');
    for (const [round, order] of orders.entries()) {
      if (round === 6) await page.reload();
      await expect(page.getByText(`Round ${round + 1} of 12`)).toBeVisible();
      await expect(button(page, 'Order')).toBeInViewport({ ratio: 1 });
      await enter(page, 'Your order', order);
      await expect(page.locator('figure')).toContainText(
        new RegExp(
          `demand was ${days[round]}: .* of ${Math.abs(12 * Math.min(order, days[round]) - 3 * order)}\\.`,
        ),
      );
    }
    await button(page, 'Go on to part 2').tap();
    await enter(page, 'Your daily order', 120);
    await enter(page, 'Your promise', '699,5');
    await expect(page.locator('figure')).toContainText(/promise of 699.5 can be broken.*down to \d+ a day/);
    await button(page, 'Next: be the opponent').tap();

    const bar = page.getByRole('slider', { name: /^Chance of demand/ }).first();
    const before = await bar.getAttribute('aria-valuetext');
    const { x, y } = await bar.boundingBox();
    await page.touchscreen.tap(x + 14, y - 150);
    await expect(page.locator('figure')).toContainText('To make room');
    const reached = await bar.getAttribute('aria-valuetext');
    expect(parseFloat(reached)).toBeGreaterThan(parseFloat(before));
    await page.reload();
    await expect(bar).toHaveAttribute('aria-valuetext', reached);
    await settled(page);
    await expectAccessible(page);
    await button(page, /^Done/).tap();
    await expect(page.locator('figure')).toContainText(/% of the way to the very worst/);
    await button(page, 'Next: hand in').tap();
    await enter(page, 'Nickname', '<i>Zoë</i>');
    await page.reload();
    await expect(page.locator('.notice')).toContainText('<i>Zoë</i>');

    const code = await field(page, 'Your code').inputValue();
    expect(code.length).toBeLessThanOrEqual(120);
    const [moves] = readPasted(code, PLAIN_GAME).players;
    expect(moves).toMatchObject({ orders, standing: 120, promise: 699.5, nickname: '<i>Zoë</i>' });
    expect(`${moves.chances[0] / 10}%`).toBe(reached);
  });
});

test('a round cannot be played again from another tab, or by going back', async ({ page, context }) => {
  const other = await context.newPage();
  await Promise.all([open(page), open(other, '#/play')]);
  await goTo(page, 'Play');
  await field(other, 'Your order').fill('999');
  await enter(page, 'Your order', 50);
  await expect(other.getByText('Round 2 of 12')).toBeVisible();
  await expect(field(other, 'Your order')).toHaveValue('');
  await page.goBack();
  await page.goForward();
  await expect(page.locator('figure')).toContainText('You ordered 50');
});
