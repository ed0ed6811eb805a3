import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import {
  button,
  card,
  chartFile,
  downloaded,
  expect,
  expectAnswer,
  field,
  figure,
  goTo,
  open,
  settled,
  test,
  chartMenu,
} from './page.ts';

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

test('the cards follow the playback, and one switch turns every view to E U', async ({ page }) => {
  await open(page, '#/solve?at=0&v=1');
  await expect(card(page, 'H1')).toContainText('No order has been answered');
  await button(page, 'Step forward').click();
  await expect(card(page, 'H1')).toContainText(/Best so far 1.96 Product 1.*Iterations 1/);
  await page.getByRole('slider', { name: 'Playback position' }).press('End');
  await expectAnswer(page, paperScenario());
  await expect(card(page, 'H2')).toContainText('less than promised');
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

test('the lecturer chooses what stays, the link keeps it, and the plots get 60% of the height', async ({
  page,
}) => {
  await open(page);
  await button(page, 'Present').click();
  await button(page, 'Choose what stays').click();
  for (const name of ['The adversary', 'The algorithm', 'γ₁'])
    await page.getByRole('dialog').getByLabel(name, { exact: true }).check();
  await expect(page).toHaveURL(/solve.sliders/);
  await page.reload();
  await settled(page);
  await button(page, 'Present').click();
  await expect(page.locator('figure')).toHaveCount(1);
  await expect(page.getByRole('region', { name: 'The algorithm' })).toBeInViewport();
  await expect(page.getByRole('slider', { name: 'γ₁' })).toBeInViewport();
  await expect(page.locator('.plot')).toBeInViewport({ ratio: 1 });
  expect(
    await page.locator('.plot').evaluate((plot) => plot.clientHeight / innerHeight),
  ).toBeGreaterThanOrEqual(0.6);
});

test('a run downloads as a GIF, and downloads can carry their settings', async ({ page }) => {
  await open(page, '#/solve?n=1&gamma1=0.25&method=exact&models=h2&v=1');
  const chart = figure(page, 'The bounds');
  expect(String(await chartFile(page, chart, 'CSV'))).toMatch(/H2 gap,1,,/);
  await chartMenu(chart).click();
  await chart.getByLabel('With the settings as a caption').check();
  const gif = await downloaded(page, () => button(chart, 'Download the run as GIF').click());
  const frames = await page.evaluate(
    async (bytes) => {
      const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: 'image/gif' });
      await Promise.all([decoder.tracks.ready, decoder.completed]);
      return decoder.tracks.selectedTrack.frameCount;
    },
    [...gif],
  );
  expect(frames).toBe(
    1 + Number(await page.getByRole('slider', { name: 'Playback position' }).getAttribute('max')),
  );
  for (const format of ['SVG', 'CSV'])
    expect(String(await chartFile(page, chart, format))).toContain('γ₁ 0.25');
});

test('on a phone nothing floats over the content', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page);
  const content = await page.locator('.content').boundingBox();
  const toggle = await button(page, 'Settings').boundingBox();
  expect(content.y + content.height).toBeLessThanOrEqual(toggle.y + 0.5);
});
