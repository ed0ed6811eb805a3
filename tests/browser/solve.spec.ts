import { PARAMETERS } from '../../src/app/controls/parameters.ts';
import { withProduct } from '../../src/core/newsvendor/edits.ts';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { button, expectAnswer, field, figure, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('a price, γ, N and a new sample each change the numbers', async ({ page }) => {
  await open(page);
  let scenario = withProduct(paperScenario(), 0, { price: 1.2 });
  await field(page, 'Price of Product 1').fill('1,2');
  await expectAnswer(page, scenario);
  await page.getByRole('slider', { name: 'γ₁' }).fill('0.35');
  await expectAnswer(page, (scenario = { ...scenario, gamma1: 0.35 }));
  await field(page, 'Sample size').fill('900');
  await expectAnswer(page, (scenario = PARAMETERS.samples.set(scenario, 900)));
  await button(page, 'New sample').click();
  await expectAnswer(page, PARAMETERS.seed.set(scenario, 2));
});

test('a bad value gets a message beside its field, and the last good picture stays', async ({ page }) => {
  await open(page);
  for (const [label, bad, message, good] of [
    ['γ₂', '-1', /0 or more/, '1.1'],
    ['γ₁', 'abc', /not a number/, '0.1'],
    ['Salvage of Product 2', '5', /above the price/, '0.3'],
    ['Products', '31', /limit of 30/, '2'],
  ]) {
    await field(page, label).fill(bad);
    await expect(field(page, label)).toHaveAccessibleDescription(message);
    await expectAnswer(page, paperScenario());
    await field(page, label).fill(good);
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('a long run can be cancelled, offers the faster method, and a change replaces one in mid-solve @slow', async ({
  page,
}) => {
  await open(page);
  await field(page, 'Products').fill('30');
  await field(page, 'Sample size').fill('60000');
  await button(page, 'Cancel').click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await settled(page);

  await button(page, 'Solve again').click();
  await button(page, 'Use the faster method, accelerated').click();
  await expect(page).toHaveURL(/method=accelerated/);
  await expect(button(page, 'Cancel')).toBeVisible();
  await field(page, 'Products').fill('1');
  await field(page, 'Sample size').fill('200');
  await expectAnswer(page, paperScenario(1), { method: 'accelerated' });
  await expect(figure(page, 'The adversary')).toContainText('Dual quadratic');
});

test('a crashed worker is reported and replaced @slow', async ({ page }) => {
  // Too large to be solved ahead, so the crash meets the job that the user is waiting for.
  await open(page, '#/solve?samples=2000&v=1');
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      onmessage = () => {
        throw new Error('a cosmic ray');
      };
    });
  }
  await field(page, 'γ₁').fill('0.2');
  await expect(page.getByRole('alert')).toContainText(/crashed.*cosmic ray/);
  await expect(async () => {
    if (await button(page, 'Try again').first().isVisible()) await button(page, 'Try again').first().click();
    await settled(page);
    expect(await page.getByRole('alert').count()).toBe(0);
  }).toPass();
  const scenario = paperScenario();
  await expectAnswer(page, { ...scenario, demand: { ...scenario.demand, samples: 2000 }, gamma1: 0.2 });
});
