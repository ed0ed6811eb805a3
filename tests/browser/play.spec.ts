import AxeBuilder from '@axe-core/playwright';
import jsQR from 'jsqr';
import { boardOf } from '../../src/core/game/board.ts';
import { daysOf } from '../../src/core/game/game.ts';
import { PLAIN_GAME } from '../../src/core/game/ready.ts';
import { encodeMoves } from '../../src/files/game/code.ts';
import { decodeGame, idOf } from '../../src/files/game/link.ts';
import { readPasted } from '../../src/files/game/pasted.ts';
import { chatLog, scriptedClass } from '../unit/support/scripted-class.ts';
import {
  button,
  downloaded,
  expect,
  field,
  goTo,
  open,
  pickDemand,
  settled,
  test,
  useDemand,
} from './page.ts';

async function enter(page, label, value) {
  await field(page, label).fill(String(value));
  await field(page, label).press('Enter');
}

async function expectAccessible(page) {
  await settled(page);
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

const step = (page, name) => page.getByRole('radio', { name }).check();
const gameIn = (link) => decodeGame(link.match(/play\.game=(\w+)/)[1]);

test.describe(() => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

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

test('the QR code, read from a screenshot, opens the teacher’s game on their own data', async ({ page }) => {
  await open(page);
  await pickDemand(
    page,
    'rolls.csv',
    `Rolls\n${Array.from({ length: 400 }, (_, j) => 900 + ((j * j) % 701)).join('\n')}`,
  );
  await useDemand(page);
  await goTo(page, 'Play');
  await button(page, /^For teachers/).click();
  await page.getByLabel('Law of demand').selectOption('Your data: Rolls');
  await field(page, 'Cost').fill('20');
  await expect(page.getByRole('alert')).toContainText('below the price');
  await expect(page.getByRole('radio', { name: 'Invite' })).toBeDisabled();
  await field(page, 'Price').fill('32,5');
  await field(page, 'Rounds').fill('8');
  await expectAccessible(page);
  await step(page, 'Invite');
  await expect(page.getByText('Phones cannot reach this copy')).toBeVisible();
  await field(page, 'Where the page is hosted').fill('localhost:4180');
  await expect(page.getByText('a phone would look on itself')).toBeVisible();
  await expect(page.locator('.qr')).toHaveCount(0);
  await field(page, 'Where the page is hosted').fill('example.org/course/robust-newsvendor.html');
  await expect(page.locator('.qr')).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);

  const pixels = await page.evaluate(
    async (png) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]),
      );
      const pen = new OffscreenCanvas(1280, 720).getContext('2d');
      pen.drawImage(image, 0, 0);
      return new TextDecoder().decode(pen.getImageData(0, 0, 1280, 720).data.map((shade) => shade >> 1));
    },
    (await page.screenshot()).toString('base64'),
  );
  const link = jsQR(
    Uint8ClampedArray.from(Buffer.from(pixels), (shade) => 2 * shade),
    1280,
    720,
  ).data;
  await expect(field(page, 'The players’ link')).toHaveValue(link);
  expect(link).toMatch(/^https:\/\/example\.org\/course\/robust-newsvendor\.html#\/play\?/);
  const game = gameIn(link);
  expect(game).toMatchObject({ cost: 20, price: 32.5, rounds: 8, law: { kind: 'own' } });

  // The teacher changes the set-up after the class has started.
  await step(page, 'Set up');
  await button(page, 'Draw new days').click();
  await step(page, 'Debrief');
  const moves = {
    player: 1,
    orders: Array(8).fill(1000),
    standing: 1,
    promise: 1,
    chances: boardOf(game).start,
    nickname: 'A',
  };
  await page.getByLabel('Paste anything').fill(encodeMoves(idOf(game), moves));
  await expect(page.getByText('0 players. Left out: 1 of another game.')).toBeVisible();
  await button(page, 'Go back to that game').click();
  await expect(page.getByText('1 player.')).toBeVisible();

  await open(page, link.slice(link.indexOf('#')));
  await expect(page.getByText('You buy at 20 and sell at 32.5')).toBeVisible();
  await expect(page.locator('header')).toHaveCount(0);
  await enter(page, 'Your order', 1000);
  await expect(page.locator('figure')).toContainText(`demand was ${daysOf(game)[10]}:`);
  await open(page, link.slice(link.indexOf('#')).replace('&embed', 'A&embed'));
  await expect(page.getByRole('alert')).toContainText('This game’s link is damaged');
});

test('a chat is debriefed by clicker, its nicknames hidden until shown, and its codes outlast a reload', async ({
  page,
}) => {
  const players = scriptedClass(
    PLAIN_GAME,
    { optimal: 1, anchoring: 30, chasing: 28, absurd: 1 },
    { boast: 1.2 },
  );
  const nickname = '=<img src=x onerror=a()>';
  players[0] = { ...scriptedClass(PLAIN_GAME, { optimal: 1 }, { noise: 0 })[0], nickname };
  await open(page, '#/play?play.screen=debrief&v=1');
  const buffer = Buffer.from(`\ufeff${chatLog(PLAIN_GAME, players)}`, 'utf16le');
  await page.getByLabel('Add a file').setInputFiles({ name: 'chat.txt', mimeType: 'text/plain', buffer });
  await expect(
    page.getByText('60 players. Left out: 9 damaged, 12 repeated, 5 of another game.'),
  ).toBeVisible();
  await page.getByText('Which were left out?').click();
  await expect(page.getByRole('listitem').first()).toContainText('Line 2, damaged: Oops 0');
  await expectAccessible(page);
  await page.reload();
  await expect(page.getByText('60 players.')).toBeVisible();

  await button(page, 'Start the debrief').click();
  await button(page, 'Present').click();
  for (const caption of [
    /were pulled/,
    /chased demand/,
    /luck/i,
    /class’s median/,
    /promised too much/,
    /certified worst case/,
    /Skill is/,
  ]) {
    await expect(page.locator('.notice')).toContainText(caption);
    await expect(page.locator('.notice')).toBeInViewport({ ratio: 1 });
    await expect(page.locator('main')).not.toContainText(/onerror|anchoring/);
    await page.keyboard.press('PageDown');
  }
  await page.getByLabel('Show nicknames').check();
  await expect(page.getByRole('rowheader').first()).toHaveText(nickname);
  await expectAccessible(page);
  const lines = String(await downloaded(page, () => button(page, 'Download the moves').click()))
    .trim()
    .split('\n');
  expect(lines).toHaveLength(61);
  expect(lines[1]).toContain(`"'${nickname}",${players[0].orders}`);

  await button(page, 'The codes').click();
  await button(page, 'Try with a made-up class').click();
  await expect(page.locator('figcaption')).toContainText('Made-up class:');
});
