import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { marksOf } from './support/charts.ts';
import { useDemand } from './support/demand.ts';
import { button, expectAnswer, field, figure, goTo, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.describe('as a new user finds the page', () => {
  test.use({ unfolded: 'nothing' });

  test('the curve sets the radius, and so does a rule from the data', async ({ page }) => {
    await open(page, '#/compare?n=1&samples=30&compare.model=kl&compare.replications=2&v=1');
    const curve = figure(page, 'Profit on unseen days');
    expect(await marksOf(curve, 'KL earns')).toBeGreaterThan(5);
    await expect(curve).toContainText('Best possible');
    const { width } = await curve.locator('.plot').boundingBox();
    await curve.locator('.plot').click({ position: { x: width - 25, y: 100 } });
    await expect(field(page, 'KL radius')).toHaveValue('1');
    await expect(page.getByText('The worst 10% of days may count for 69%')).toBeVisible();

    await button(page, 'Choose from the data').click();
    const use = button(page, /^Use KL radius/).first();
    const radius = (await use.textContent()).split('= ')[1];
    await use.click();
    await expect(field(page, 'KL radius')).toHaveValue(radius);
  });

  test('a long curve shows progress and can be cancelled, and nothing starts after it', async ({ page }) => {
    await page.goto(`${process.env.PAGE_URL}#/compare?n=30&samples=20000&v=1`);
    await button(page, 'Cancel').click();
    await expect(page.getByText(/Cancelled after \d+ of/)).toBeVisible();
    await expect(page.locator('main')).toHaveAttribute('aria-busy', 'false');
    await field(page, 'Sample size').fill('200');
    await goTo(page, 'Solve');
    await button(page, /^Products/).click();
    await field(page, 'Products').fill('2');
    await expectAnswer(page, paperScenario());
  });
});

test('Compare judges the sample file on its last quarter, and chooses γ from the rest @slow', async ({
  page,
}) => {
  await open(page, '#/compare');
  await button(page, /^Import/).click();
  await button(page, 'Try the synthetic sample').click();
  await useDemand(page);
  await expect(page.getByText('fitted on 180 days and judged on the last 60 days')).toBeVisible();
  await expect(page.getByRole('group', { name: 'Scores' }).getByRole('row')).toHaveCount(6);
  await expect(figure(page, 'How often')).toContainText('over 20 samples');
  await button(page, 'Choose from the data').click();
  await button(page, 'Choose γ from the data').click();
  await expect(page.getByText(/resampling the 180 past days/)).toBeVisible();
  await expect(field(page, 'γ₁')).not.toHaveValue('0.1');
});
