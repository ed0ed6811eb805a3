import { PARAMETERS } from '../../src/app/controls/parameters.ts';
import { withProduct } from '../../src/core/newsvendor/edits.ts';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import {
  button,
  card,
  chartMenu,
  expect,
  expectAnswer,
  field,
  figure,
  marksOf,
  open,
  settled,
  test,
} from './page.ts';

test('in detail the answer and the bounds are still in view', async ({ page }) => {
  await open(page);
  await expectAnswer(page, paperScenario());
  await expect(page.locator('figure')).toHaveCount(7);
  await expect(figure(page, 'The bounds close in')).toBeInViewport({ ratio: 1 });
  await expect(figure(page, 'The bounds close in').locator('svg text', { hasText: /^10$/ })).toBeVisible();
  await expect(page.getByText('50 core points')).toBeVisible();
});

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

  await page.getByRole('slider', { name: 'Playback position' }).fill('6');
  await expect(page.getByRole('region', { name: 'Iterations' }).locator('[aria-current] th')).toHaveText('4');
  await expect(figure(page, 'The planner (H1)')).toContainText('With 3 cuts');
  await expect.poll(() => marksOf(figure(page, 'path'), 'Moves')).toBe(4);

  await page.getByLabel('Speed').selectOption('15×');
  await button(page, 'Play').click();
  await expect(line).toContainText(/stop\.$/);
  await chartMenu(bounds).click();
  await page.getByLabel('Show the gap').check();
  await expect(bounds).toContainText('Tolerance');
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

for (const remedy of [/Allow any demand/, /Widen γ/, /Add 50 core points/]) {
  test(`an empty H2 explains itself, and ${remedy.source} mends it`, async ({ page }) => {
    await open(page);
    await field(page, 'Core points').fill('0');
    await field(page, 'Products').fill('6');
    await expect(card(page, 'H2')).toContainText(/empty.*smallest γ that admits a point is \d/);
    await expectAnswer(page, { ...paperScenario(6), corePoints: 0 }, { models: ['H1'] });
    await button(page, remedy).click();
    await expect(card(page, 'H2')).toContainText('Promises');
  });
}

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

test('a crashed worker is reported and replaced', async ({ page }) => {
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

test('the library’s browser build solves in a page', async ({ page }) => {
  await open(page);
  const status = await page.evaluate(async (scenario) => {
    const { solve } = await import(new URL('browser/index.js', location.href).href);
    return (await solve(scenario)).status;
  }, paperScenario());
  expect(status).toBe('optimal');
});

test('every method and view shows the settled order, and playback says why it is not the last one tried', async ({
  page,
}) => {
  for (const method of ['linearized', 'exact']) {
    await open(page, `#/solve?method=${method}&v=1`);
    await expect(card(page, 'H1').locator('.order')).toHaveText(['1.44', '1.39']);
    await expect(page.getByRole('group', { name: 'Playback' })).toContainText(/last tried .* refined to/);
  }
  await open(page, '#/compare?compare.replications=2&v=1');
  await expect(page.getByRole('row', { name: /^H1/ }).first().locator('.order')).toHaveText(['1.44', '1.39']);
});
