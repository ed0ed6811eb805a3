import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { button, card, expectAnswer, field, figure, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

const chooseLaw = (page, label) => page.getByLabel('Law of demand').selectOption({ label });

test('the first example of a course takes eight actions, and ρ is no trap @slow', async ({ page }) => {
  await open(page);
  await field(page, 'Products').fill('1');
  await field(page, 'Cost of Product 1').fill('5');
  await field(page, 'Price of Product 1').fill('12');
  await field(page, 'Salvage of Product 1').fill('2');
  await field(page, 'Penalty of Product 1').fill('3');
  await chooseLaw(page, 'Normal');
  await field(page, 'Mean demand').fill('100');
  await field(page, 'Standard deviation').fill('20');
  await expect(card(page, 'Textbook').locator('.order')).toHaveText('114.7');
  await expect(figure(page, 'Demand, and the orders')).toContainText('114.7 is the least order');

  const warning = page.getByText('close to planning for the worst day');
  await expect(page.getByRole('radio', { name: 'Average' })).toBeChecked();
  await expect(warning).toBeHidden();
  await expect(page.getByText('Now planning for average profit')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(warning).toBeVisible();
  // Now that ρ has been chosen, it is left alone.
  await field(page, 'Price of Product 1').fill('13');
  await field(page, 'Price of Product 1').fill('12');
  await button(page, 'Use average profit').click();
  await expect(warning).toBeHidden();
  await page.getByRole('radio', { name: 'Worst days' }).check();
  await page.getByLabel('Order whole units only').check();
  await settled(page);
  await page.reload();
  await expectAnswer(page, {
    ...paperScenario(1),
    products: [{ cost: 5, price: 12, salvage: 2, penalty: 3 }],
    demand: { kind: 'normal', mean: 100, sd: 20 },
    cvar: 0.9,
    wholeUnits: true,
  });
});

test('a typed table of values, and laws that differ by product @slow', async ({ page }) => {
  await open(page);
  await page.getByLabel('Demand differs by product').check();
  await page.getByLabel('Law of Product 2').selectOption({ label: 'Poisson' });
  await field(page, 'Mean demand of Product 2').fill('7');
  await expectAnswer(page, {
    ...paperScenario(),
    demand: { kind: ['lognormal', 'poisson'], mean: [2, 7], cv: 0.5 },
  });

  await chooseLaw(page, 'A table of values');
  await field(page, 'Values and probabilities').fill('1 25%\n2 oops');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Line 2');
  await field(page, 'Values and probabilities').fill('1 25%\n2 1/2\n4 0.25');
  await button(page, 'Use this table').click();
  await expectAnswer(page, {
    ...paperScenario(1),
    demand: { kind: 'table', rows: [[1], [2], [4]], weights: [1, 2, 1] },
  });
});
