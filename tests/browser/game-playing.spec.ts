import { boardOf } from '../../src/core/game/board.ts';
import { daysOf } from '../../src/core/game/game.ts';
import { PLAIN_GAME } from '../../src/core/game/ready.ts';
import { encodeMoves } from '../../src/files/game/code.ts';
import { idOf } from '../../src/files/game/link.ts';
import { readPasted } from '../../src/files/game/pasted.ts';
import { expectAccessible } from './support/accessibility.ts';
import { button, enter, field, goTo, open, PHONE, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'settings' });

const MOVES = {
  player: 7,
  orders: Array(12).fill(110),
  standing: 120,
  promise: 600,
  chances: boardOf(PLAIN_GAME).start,
  nickname: 'First',
};
const CODE = encodeMoves(idOf(PLAIN_GAME), MOVES);

/** Opens the plain game with a play at this turn in storage, as the first release wrote it. */
async function resume(page, turn, hash = '#/play') {
  await open(page, hash);
  await page.evaluate(
    ([key, text]) => localStorage.setItem(key, text),
    [`robust-newsvendor.game.${idOf(PLAIN_GAME)}`, JSON.stringify({ version: 1, ...MOVES, turn })],
  );
  await page.reload();
}

const withForm = (address) => `#/play?play.form=${encodeURIComponent(JSON.stringify(address))}&embed=1&v=1`;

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
    await expect(page.locator('figure')).toContainText(
      /promise of 699.5 is at risk from the adversary.*down to \d+ a day/,
    );
    await button(page, 'Next: be the adversary').tap();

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

  test('a slip is queried before it counts, and the last order is offered again', async ({ page }) => {
    await open(page, '#/play');
    await expect(button(page, /again$/)).toHaveCount(0);
    await enter(page, 'Your order', 1200);
    await button(page, 'Order').dblclick();
    await expect(page.getByRole('alert')).toContainText('more than twice the highest demand');
    await expect(page.getByText('Round 1 of 12')).toBeVisible();
    await enter(page, 'Your order', 120);
    await button(page, 'Order 120 again').dblclick();
    await expect(page.getByText('Round 3 of 12')).toBeVisible();
    await expect(page.locator('figure')).toContainText('You ordered 120');
    await enter(page, 'Your order', 12);
    await button(page, 'No, I mean 12').tap();
    await expect(page.locator('figure')).toContainText('You ordered 12 and');

    await resume(page, 14);
    await enter(page, 'Your promise', 6000);
    await expect(page.getByRole('alert')).toContainText('an order of 120 earns only 1080');
    await enter(page, 'Your promise', 400);
    await expect(page.locator('figure')).toContainText('promise of 400 is safe from the adversary');
    await expect(page.locator('figcaption')).not.toContainText(/kept|broken/);
  });

  test('a second student plays on the same phone, and the first one’s code is still there', async ({
    page,
  }) => {
    await resume(page, 19);
    await expect(field(page, 'Your code')).toHaveValue(CODE);
    await button(page, 'Let someone else play on this phone').tap();
    await expect(page.getByText('Round 1 of 12')).toBeVisible();
    await enter(page, 'Your order', 90);
    await page.reload();
    await expect(page.getByText('Round 2 of 12')).toBeVisible();
    await page.getByText('who played here before').tap();
    await expect(field(page, 'The code of First')).toHaveValue(CODE);
    await settled(page);
    await expectAccessible(page);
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

test('the teacher’s form is named, and opens with the same code copied', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const address = 'https://forms.example.org/r?id=7&page=2';
  await resume(page, 19, withForm(address));
  await expect(field(page, 'Your code')).toHaveValue(CODE);
  await expect(page.getByText(`The form is at ${address}`)).toBeVisible();
  const link = page.getByRole('link', { name: 'Copy, and open forms.example.org' });
  await expect(link).toHaveAttribute('href', address);
  await expect(link).toHaveAttribute('target', '_blank');
  // No test may leave for another host.
  await link.evaluate((element) => element.addEventListener('click', (event) => event.preventDefault()));
  await link.click();
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(CODE);
});

test('a form in a link that is no web address is not offered, and the code still is', async ({ page }) => {
  await resume(page, 19, withForm('javascript:alert(1)'));
  await expect(field(page, 'Your code')).toHaveValue(CODE);
  await expect(page.getByRole('alert')).toContainText('not by a web address');
  await expect(page.locator('.player a')).toHaveCount(0);
});
