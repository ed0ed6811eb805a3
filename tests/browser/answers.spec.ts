import { EXAMPLES } from '../../src/app/controls/examples.ts';
import { MODELS } from '../../src/core/models.ts';
import { pickDemand, useDemand } from './support/demand.ts';
import { button, card, figure, open, PHONE, playbackPosition, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'nothing' });

const answers = (page) => page.getByRole('region', { name: 'The answers' });

async function openExample(page, start) {
  await open(page);
  const { title } = EXAMPLES.find((example) => example.title.startsWith(start));
  await page.getByLabel('Examples').selectOption({ label: title });
}

test('the table gives the gap between the optimal values, and says how to choose', async ({ page }) => {
  await open(page);
  const [h1, h2] = (await answers(page).locator('.profit').allTextContents()).map(Number);
  await expect(card(page, 'H2')).toContainText(`${(h2 - h1).toFixed(4)} above H1`);
  await expect(answers(page)).toContainText('Choose H1 for a promise that holds, or the bolder H2');
});

test('Scarf’s example has his order and his promise, and negative demand is mentioned once', async ({
  page,
}) => {
  await openExample(page, 'Scarf');
  // 100 + 15 (√1.5 − 1 / √1.5), and 900 − 30 √54.
  await expect(card(page, 'Scarf’s rule').locator('.order')).toHaveText('106.1');
  await expect(card(page, 'Scarf’s rule').locator('.promise')).toHaveText('679.5');
  await expect(card(page, 'Textbook')).toContainText(/107\.6\s*91\.5%/);
  await button(page, 'Details').click();
  await expect(page.getByRole('columnheader', { name: 'Scarf’s promise' })).toBeAttached();
  await expect(page.getByText(/be negative|below 0/)).toHaveCount(1);
});

test('the fishmonger’s first days are slow, as the story says', async ({ page }) => {
  await openExample(page, 'A fishmonger');
  await expect(card(page, 'SAA')).toContainText('promise kept');
});

test('a table’s promises are judged on its last days, the rules’ too', async ({ page }) => {
  await open(page);
  await button(page, /^Demand/).click();
  const sales = Array.from({ length: 40 }, (_, day) => (day < 30 ? 50 + (day % 7) : 10));
  await pickDemand(page, 'bread.csv', ['Bread', ...sales].join('\n'));
  await useDemand(page);
  await expect(page.getByRole('columnheader', { name: 'Promised without the last 10 days' })).toBeVisible();
  for (const model of ['H1', 'H2']) await expect(card(page, model)).toContainText('promise broken');
  await expect(card(page, 'Scarf’s rule').locator('.outcome')).toHaveText(/\d/);
  await expect(answers(page)).toContainText('No model keeps its promise on the last 10 days');
});

test('every product’s order is one click away', async ({ page }) => {
  await open(page, '#/solve?n=12&method=accelerated&v=1');
  await button(page, '10 more').click();
  const rows = page.getByRole('group', { name: 'All orders' }).getByRole('row');
  await expect(rows).toHaveCount(13);
  await expect(rows.nth(2)).toContainText(await card(page, 'H1').locator('.order').nth(1).textContent());
});

test('seven models and two rules leave the bounds in view', async ({ page }) => {
  await open(page, `#/solve?n=1&models=${JSON.stringify(MODELS)}&v=1`);
  await expect(card(page, 'Scarf’s rule')).toBeInViewport({ ratio: 1 });
  await expect(figure(page, 'The bounds').locator('.plot')).toBeInViewport({ ratio: 1 });
});

for (const [name, size] of Object.entries({ laptop: { width: 1280, height: 720 }, phone: PHONE })) {
  test(`on a ${name} the table keeps its shape through a playback`, async ({ page }) => {
    await page.setViewportSize(size);
    await open(page);
    const shape = async () => [
      await answers(page).boundingBox(),
      await card(page, 'H2')
        .locator('.outcome')
        .evaluate((cell) => cell.offsetLeft),
    ];
    const atEnd = await shape();
    for (const key of ['Home', 'ArrowRight', 'ArrowRight', 'PageUp', 'End']) {
      await playbackPosition(page).press(key);
      await settled(page);
      expect(await shape()).toEqual(atEnd);
    }
  });
}
