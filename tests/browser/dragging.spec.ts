import { withDay } from '../../src/core/newsvendor/days.ts';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { button, card, expectAnswer, field, figure, open, PHONE, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'nothing' });

const grip = (page, name) => figure(page, 'The adversary').getByRole('slider', { name });

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, { x, y }, dx, dy) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 6 });
  await page.mouse.up();
  await settled(page);
}

const linked = (page, key) => JSON.parse(new URLSearchParams(page.url().split('?')[1]).get(key));

for (const n of [1, 2, 12]) {
  test(`with ${n} products the rim sets γ₁, stays under the pointer, and one Back undoes it`, async ({
    page,
  }) => {
    await open(page, `#/solve?n=${n}&method=accelerated&v=1`);
    const from = await centreOf(grip(page, /^Rim/));
    await drag(page, from, 20, n > 1 ? -12 : 0);
    const gamma1 = Number(await field(page, 'γ₁').inputValue());
    expect(gamma1).toBeGreaterThan(0.2);
    await expectAnswer(page, { ...paperScenario(n), gamma1 }, { method: 'accelerated' });
    expect(linked(page, 'gamma1')).toBe(gamma1);
    if (n === 1) expect(Math.abs((await centreOf(grip(page, /^Rim/))).x - from.x - 20)).toBeLessThan(1.5);
    await page.goBack();
    await expect(field(page, 'γ₁')).toHaveValue('0.1');
  });
}

test('a day is dragged, typed, added and removed, and the link holds it', async ({ page }) => {
  await open(page, '#/solve?samples=12&v=1');
  await drag(page, await centreOf(grip(page, /^Past day/)), 150, -40);
  const [{ day, demand }] = linked(page, 'edits');
  await button(page, 'Compare with no adversary').click();
  await field(page, 'That day’s demand for Product 1').fill('20');
  const paper = paperScenario();
  const moved = withDay({ ...paper, demand: { ...paper.demand, samples: 12 } }, day - 1, [20, demand[1]]);
  await expectAnswer(page, moved, { models: ['H1', 'SAA'] });
  await expect(figure(page, 'The adversary')).toContainText('SAA’s order');

  await figure(page, 'The adversary')
    .locator('.plot')
    .dblclick({ position: { x: 300, y: 30 } });
  await expect(grip(page, /^Past day/)).toHaveAttribute('aria-valuetext', /^Day 13 of 13/);
  await settled(page);
  await grip(page, /^Past day/).press('Delete');
  await expect(grip(page, /^Past day/)).toHaveAttribute('aria-valuetext', /^Day 12 of 12/);
  await expect.poll(() => linked(page, 'edits')).toHaveLength(1);
  await page.reload();
  await expectAnswer(page, moved, { models: ['H1', 'SAA'] });
  await button(page, 'Put back').click();
  await expect(page).not.toHaveURL(/edits/);
});

for (const n of [1, 2]) {
  test(`with ${n} products a dragged day leaves a mark where the order was`, async ({ page }) => {
    await open(page, `#/solve?n=${n}&samples=12&gamma1=0.01&v=1`);
    const mark = (label) => figure(page, 'The adversary').locator(`[data-series="${label}"] path`);
    const orderNow = async () => Number(await grip(page, /^Order/).getAttribute('aria-valuenow'));
    const first = await orderNow();
    await expect(mark('The order before')).toHaveCount(0);
    await drag(page, await centreOf(grip(page, /^Past day/)), -200, 0);
    const second = await orderNow();
    expect(second).not.toBe(first);
    const across = async (label) => (await centreOf(mark(label))).x;
    const moved = (await across('H1 order')) - (await across('The order before'));
    expect(Math.sign(moved)).toBe(Math.sign(second - first));
    await field(page, 'γ₁').fill('0.2');
    await expect(mark('The order before')).toHaveCount(0);
  });
}

test('the order is moved without a mode, goes into the link, and is let go', async ({ page }) => {
  await open(page, '#/solve?n=1&v=1');
  const notice = figure(page, 'The adversary').locator('.notice');
  const shortfall = async () =>
    Number((await notice.textContent()).match(/([\d.]+) short of the optimum/)?.[1]);
  await drag(page, await centreOf(grip(page, /^Order/)), 70, 0);
  await expect.poll(shortfall).toBeGreaterThan(0);
  const first = await shortfall();
  await page.keyboard.press('Shift+ArrowLeft');
  await expect.poll(shortfall).toBeLessThan(first);
  await field(page, 'Your order of Product 1').fill('0');
  await expect(notice).toContainText('Your order promises 0:');
  await expect.poll(() => linked(page, 'solve.order')).toEqual([0]);
  await page.reload();
  await expect(notice).toContainText('short of the optimum');
  await settled(page);
  await expect(notice).toContainText(
    `${await card(page, 'H1')
      .locator('.profit')
      .textContent()
      .then((text) => text.slice(0, 4))}`,
  );
  await button(page, 'Let go of the order').click();
  await expect(page).not.toHaveURL(/order/);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: PHONE });

  test('a finger drags each grip, and scrolls elsewhere', async ({ page, context }) => {
    await open(page);
    const session = await context.newCDPSession(page);
    async function swipe({ x, y }, dx, dy) {
      const send = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
      await send('touchStart', { x, y });
      for (let i = 1; i <= 8; i++) await send('touchMove', { x: x + (dx * i) / 8, y: y + (dy * i) / 8 });
      await send('touchEnd');
      await settled(page);
    }
    const plot = figure(page, 'The adversary').locator('.plot');
    await plot.scrollIntoViewIfNeeded();
    for (const [name, key] of [
      [/^Rim/, /gamma1/],
      [/^Past day/, /edits/],
      [/^Order/, /solve.order/],
    ]) {
      await swipe(await centreOf(grip(page, name)), 4, -30);
      await expect(page).toHaveURL(key);
    }
    const address = page.url();
    const { x, y } = await plot.boundingBox();
    await swipe({ x: x + 100, y: y + 40 }, 0, 120);
    await expect.poll(async () => (await plot.boundingBox()).y).toBeGreaterThan(y + 50);
    expect(page.url()).toBe(address);
  });
});
