import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { button, card, expectAnswer, field, figure, goTo, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('the other models join Solve and Explore, and one product gets the textbook orders @slow', async ({
  page,
}) => {
  await open(page);
  await field(page, 'Products').fill('1');
  for (const name of ['SAA', 'KL', 'Wasserstein']) await page.getByRole('checkbox', { name }).check();
  await expectAnswer(page, paperScenario(1), { models: ['SAA', 'KL', 'Wasserstein'] });
  await expect(card(page, 'KL')).toContainText('reweighted');
  await goTo(page, 'Explore');
  await expect(figure(page, 'Promise against')).toContainText('Wasserstein starts and ends');
  await goTo(page, 'Compare');
  await settled(page);
  await expect(figure(page, 'hindsight')).toContainText(
    /Scarf’s rule orders .* critical fractile .* both are risk-neutral/,
  );
});

test.describe('without the details', () => {
  test.use({ unfolded: 'settings' });

  for (const remedy of [/Allow any demand/, /Widen γ/, /Add 50 core points/]) {
    test(`an empty H2 explains itself, and ${remedy.source} mends it`, async ({ page }) => {
      await open(page);
      await field(page, 'Core points').fill('0');
      await field(page, 'Products').fill('6');
      await expect(card(page, 'H2')).toContainText(/empty.*smallest γ that admits a point is \d/);
      await expectAnswer(page, { ...paperScenario(6), corePoints: 0 }, { models: ['H1'] });
      await button(page, remedy).click();
      await expect(card(page, 'H2').locator('.profit')).toHaveText(/\d/);
    });
  }
});
