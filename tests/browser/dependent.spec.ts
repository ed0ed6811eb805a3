import { OPENING } from '../../src/app/state/store.ts';
import { button, expectAnswer, field, figure, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

const drawing = (chart, label) => chart.locator(`[data-series^="${label}"] path`).first();

test('steps through a run, and the ellipse follows a dragged order', async ({ page }) => {
  await open(page, '#/dependent');
  await expectAnswer(page, OPENING.dependent.scenario, { models: ['H1'], method: 'accelerated' });
  await expect(page.getByRole('region', { name: 'Ignoring the dependence' })).toContainText(
    /you would order .*Slater’s condition holds/,
  );

  const patchwork = figure(page, 'Where an answer counts');
  const adversary = figure(page, 'The adversary');
  await button(page, 'To the start').click();
  await expect(patchwork).toContainText('has yet to answer');
  await button(page, 'Step forward').click();
  await expect(patchwork).toContainText(/counts at only \d+ of these 41 orders/);

  const before = await drawing(adversary, 'γ₁').getAttribute('d');
  const box = await patchwork.locator('.plot').boundingBox();
  await page.mouse.move(box.x + 0.7 * box.width, box.y + 100);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.4 * box.width, box.y + 100, { steps: 5 });
  await page.mouse.up();
  await settled(page);
  await expect(adversary).toContainText('draws the centre of demand');
  await expect(drawing(adversary, 'γ₁')).not.toHaveAttribute('d', before);

  const dragged = await adversary.locator('.notice').textContent();
  await page.keyboard.press('ArrowRight');
  await expect(adversary.locator('.notice')).not.toHaveText(dragged);

  await page.getByRole('checkbox', { name: 'All answers' }).check();
  await expect(figure(page, 'A patchwork of answers')).toContainText('the highest answer that counts there');
});

test('two products get a map with excluded orders, and too fine a grid is refused', async ({ page }) => {
  await open(page, '#/dependent');
  await field(page, 'α').fill('0.9');
  await field(page, 'Products').fill('2');
  await expect(figure(page, 'The planner’s bound')).toContainText(/counts at only \d+ of these 1,681 orders/);
  await expect(figure(page, 'The planner’s bound')).toContainText('Excluded');
  await field(page, 'Grid points').fill('400');
  await expect(field(page, 'Grid points')).toHaveAccessibleDescription(/at most 316 points/);
});

test('a coarse grid says what it may miss, and the search over all orders finds it', async ({ page }) => {
  await open(page, '#/dependent');
  await field(page, 'Grid points').fill('5');
  await expect(page.getByText(/Off the grid.*0\.019\d more/)).toBeVisible();
  await page.getByRole('radio', { name: 'All orders' }).check();
  const chart = figure(page, 'The search over all orders');
  await expect(chart).toContainText('None can beat the best order');
  await expect(page.getByLabel('H1 answer').locator('.profit')).toHaveText(/^0\.156/);
  await page.reload();
  await expect(chart).toContainText('None can beat the best order');
});

test('an order on its default limit says so, and the field shows that limit', async ({ page }) => {
  await open(page, '#/dependent?stockEffect=0.6&gridPoints=null&v=1');
  await expect(page.getByLabel('H1 answer')).toContainText(/≈5\.5.*default limit of 5\.528.*pressed against/);
  await expect(field(page, 'Most order of Product 1')).toHaveAttribute('placeholder', '5.528');
  await field(page, 'Most order of Product 1').fill('5');
  await expect(page.getByLabel('H1 answer')).not.toContainText('default limit');
});
