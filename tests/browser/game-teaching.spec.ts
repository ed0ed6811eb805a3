import jsQR from 'jsqr';
import { boardOf } from '../../src/core/game/board.ts';
import { daysOf } from '../../src/core/game/game.ts';
import { PLAIN_GAME } from '../../src/core/game/ready.ts';
import { encodeMoves } from '../../src/files/game/code.ts';
import { decodeGame, encodeGame, idOf } from '../../src/files/game/link.ts';
import { chatLog, scriptedClass } from '../unit/support/scripted-class.ts';
import { expectAccessible } from './support/accessibility.ts';
import { importDemand } from './support/demand.ts';
import { downloaded } from './support/files.ts';
import { button, enter, field, goTo, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'settings' });

const step = (page, name) => page.getByRole('radio', { name }).check();
const gameIn = (link) => decodeGame(link.match(/play\.game=(\w+)/)[1]);

test('the QR code, read from a screenshot, opens the teacher’s game on their own data @slow', async ({
  page,
}) => {
  await open(page);
  await importDemand(
    page,
    'rolls.csv',
    `Rolls\n${Array.from({ length: 400 }, (_, j) => 900 + ((j * j) % 701)).join('\n')}`,
  );
  await goTo(page, 'Play');
  await button(page, /^For teachers/).click();
  await page.getByLabel('Law of demand').selectOption('Your data: Rolls');
  await field(page, 'Cost').fill('20');
  await expect(page.getByRole('alert')).toContainText('below the price');
  await expect(page.getByRole('radio', { name: 'Invite' })).toBeDisabled();
  await field(page, 'Price').fill('32,5');
  await field(page, 'Rounds').fill('8');
  await settled(page);
  await expectAccessible(page);
  await step(page, 'Invite');
  await expect(page.getByText('Phones cannot reach this copy')).toBeVisible();
  await field(page, 'Where the page is hosted').fill('localhost:4180');
  await expect(page.getByText('a phone would look on itself')).toBeVisible();
  await expect(page.locator('.qr')).toHaveCount(0);
  await field(page, 'Where the page is hosted').fill('example.org/course/robust-newsvendor.html');
  await field(page, 'Your form for the codes, if you have one').fill('javascript:alert(1)');
  await expect(page.getByText('The link leaves it out')).toBeVisible();
  await expect(field(page, 'The players’ link')).not.toHaveValue(/play\.form/);
  await field(page, 'Your form for the codes, if you have one').fill('forms.example.org/r?id=7&page=2');
  await expect(page.getByText('copy the code and open forms.example.org')).toBeInViewport();
  await expect(page.getByText('Keep this link')).toBeVisible();
  await expect(page.locator('.qr')).toBeInViewport({ ratio: 1 });
  await settled(page);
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
  expect(new URLSearchParams(link.slice(link.indexOf('?'))).get('play.form')).toBe(
    '"https://forms.example.org/r?id=7&page=2"',
  );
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
  await open(page, link.slice(link.indexOf('#')).replace('&play.form', 'A&play.form'));
  await expect(page.getByRole('alert')).toContainText('This game’s link is damaged');
});

test('a chat is debriefed by clicker, its nicknames hidden until shown, and its codes outlast a reload @slow', async ({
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
  await settled(page);
  await expectAccessible(page);
  await page.reload();
  await expect(page.getByText('60 players.')).toBeVisible();

  await button(page, 'Start the debrief').click();
  await button(page, 'Present').click();
  for (const caption of [
    /were pulled/,
    /chased demand/,
    /luck/i,
    /promised clearly too much/,
    /In 400 replays on fresh days/,
    /covers the true mean/,
    /certified worst case/,
    /What it buys/,
    /Skill is/,
  ]) {
    await expect(page.locator('.notice')).toContainText(caption, { timeout: 30_000 });
    await expect(page.locator('.notice')).toBeInViewport({ ratio: 1 });
    await expect(page.locator('main')).not.toContainText(/onerror|anchoring/);
    await page.keyboard.press('PageDown');
  }
  await page.getByLabel('Show nicknames').check();
  await expect(page.getByRole('rowheader').first()).toHaveText(nickname);
  await settled(page);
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

test('on another computer, the players’ link leads the debrief to their game', async ({ page }) => {
  const game = { ...PLAIN_GAME, cost: 5, seed: 77 };
  const codes = scriptedClass(game, { optimal: 25 })
    .map((moves) => encodeMoves(idOf(game), moves))
    .join('\n');
  await open(page, '#/play?play.screen=debrief&v=1');
  await page.getByLabel('Paste anything').fill(codes);
  await expect(page.getByText('0 players. Left out: 25 of another game.')).toBeVisible();
  await expect(page.getByText('paste the players’ link to that game above')).toBeVisible();
  await page
    .getByLabel('Paste anything')
    .fill(`${codes}\nhttps://example.org/#/play?play.game=${encodeGame(game)}&embed=1&v=1`);
  await expect(page.getByText('25 players. The game is the one in the pasted link.')).toBeVisible();
  await expect(page).toHaveURL(new RegExp(encodeGame(game)));
  await page.reload();
  await expect(page.getByText('25 players.')).toBeVisible();
});
