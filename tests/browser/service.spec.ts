import { field, figure, open } from './support/page.ts';
import { BOUQUETS } from './support/scenarios.ts';
import { expect, test } from './support/test.ts';

test('service is measured for a typed order, and a target gives its order', async ({ page }) => {
  await open(page, BOUQUETS);
  await field(page, 'Order to measure').fill('50');
  await expect(page.getByRole('row', { name: /^The true law/ }).getByRole('cell')).toHaveText([
    '75%',
    '50%',
    '12.5',
    '12.5',
  ]);
  await field(page, 'Target, in per cent').fill('96');
  await expect(figure(page, 'What service costs')).toContainText('A fill rate of 96% takes an order of 80');
  await page.getByLabel('Measure to aim at').selectOption('In stock');
  await expect(figure(page, 'What service costs')).toContainText('takes an order of 96');
});
