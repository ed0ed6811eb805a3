import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { chartMenu, marksOf } from './support/charts.ts';
import { button, card, expectAnswer, figure, goTo, open, playbackPosition } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('one position drives the charts, the algorithm and the table', async ({ page }) => {
  await open(page);
  const bounds = figure(page, 'The bounds close in');
  const adversary = figure(page, 'The adversary');
  const line = page.getByRole('region', { name: 'The algorithm' }).locator('[aria-current]');
  await button(page, 'To the start').click();
  await expect(line).toContainText('The planner moves');
  expect([await marksOf(bounds, 'H1 order tried'), await marksOf(adversary, 'H1 worst case')]).toEqual([
    0, 0,
  ]);

  await button(page, 'Step forward').click();
  await expect(line).toContainText('The adversary answers');
  expect(await marksOf(bounds, 'H1 order tried')).toBe(1);
  expect(await marksOf(adversary, 'H1 worst case')).toBeGreaterThan(1);

  await playbackPosition(page).fill('6');
  await expect(page.getByRole('region', { name: 'Iterations' }).locator('[aria-current] th')).toHaveText('4');
  await expect(figure(page, 'The planner (H1)')).toContainText('sees only 3 cuts');
  await expect.poll(() => marksOf(figure(page, 'path'), 'Moves')).toBe(4);

  await page.getByLabel('Speed').selectOption('15×');
  await button(page, 'Play').click();
  await expect(line).toContainText(/stop\.$/);
  await chartMenu(bounds).click();
  await page.getByLabel('Show the gap').check();
  await expect(bounds).toContainText('Tolerance');
});

test('the answers follow the playback, and one switch turns every view to E U @slow', async ({ page }) => {
  await open(page, '#/solve?at=0&v=1');
  await expect(card(page, 'H1')).toContainText('not answered yet');
  await button(page, 'Step forward').click();
  await expect(card(page, 'H1')).toContainText(/1\.96.*best so far/);
  await expect(card(page, 'H1').locator('.outcome')).toContainText('promise kept');
  await expect(card(page, 'H1').locator('.fact').nth(1)).toHaveText('1');
  await playbackPosition(page).press('End');
  await expectAnswer(page, paperScenario());
  await expect(card(page, 'H2')).toContainText('promise broken');
  await page.getByRole('radio', { name: 'E U' }).check();
  await expect(card(page, 'H1').locator('.profit')).toHaveText('0.9583');
  await goTo(page, 'Explore');
  await expect(figure(page, 'Value against')).toContainText('Worst-case E U');
});

test('the order glides between positions', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.clock.install();
  await open(page, '#/solve?at=1&v=1');
  await page.clock.pauseAt(Date.now() + 600_000);
  const star = () => figure(page, 'The adversary').locator('[data-series="H1 order"] path').getAttribute('d');
  const places = [await star()];
  await button(page, 'Step forward').click();
  for (const wait of [100, 1000]) {
    await page.clock.runFor(wait);
    await expect.poll(star).not.toBe(places.at(-1));
    places.push(await star());
  }
  expect(new Set(places).size).toBe(3);
});

test('Solve and Compare show the settled order, and playback says why it is not the last one tried @slow', async ({
  page,
}) => {
  await open(page, '#/solve?method=exact&v=1');
  await expect(card(page, 'H1').locator('.order')).toHaveText(['1.44', '1.39']);
  await expect(page.getByRole('group', { name: 'Playback' })).toContainText(/last tried .* refined to/);
  await open(page, '#/compare?compare.replications=2&v=1');
  await expect(page.getByRole('row', { name: /^H1/ }).first().locator('.order')).toHaveText(['1.44', '1.39']);
});
