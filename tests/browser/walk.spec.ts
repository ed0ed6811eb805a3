import { expectAccessible } from './support/accessibility.ts';
import { button, field, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'nothing' });

const told = (page) => page.locator('.told');
const heading = (page) => page.getByRole('heading', { level: 1 });

async function tryOrder(page, order) {
  await field(page, 'Your order').fill(String(order));
  await page.keyboard.press('Enter');
  await expect(told(page)).toContainText(`If you order ${order},`);
}

/** Follows the page's own hints, as a student can. */
async function playToProof(page) {
  await tryOrder(page, 80);
  await expect(told(page)).toContainText('try an order below 80');
  await tryOrder(page, 35);
  for (let hint; (hint = (await told(page).innerText()).match(/near (\d+) litres/));)
    await tryOrder(page, hint[1]);
}

async function expectAllInView(page) {
  const boxes = await page
    .locator('.plot')
    .evaluateAll((plots) => plots.map((plot) => plot.getBoundingClientRect().bottom));
  expect(boxes).toHaveLength(3);
  expect(Math.max(...boxes)).toBeLessThanOrEqual(page.viewportSize().height);
}

test('the walk loads when it is opened, has a link, and leaves the user’s scenario alone', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await open(page, '#/solve?gamma1=0.3&v=1');
  expect(fetched.filter((url) => /Walk/.test(url))).toEqual([]);
  await button(page, 'Walk through it').click();
  await expect(heading(page)).toContainText('The past days');
  expect(fetched.some((url) => /Walk/.test(url))).toBe(true);
  await page.keyboard.press('ArrowRight');
  await expect(page).toHaveURL(/solve\.walk=2/);
  await page.reload();
  await expect(told(page)).toContainText('If you order 80 and the past days repeat');
  await button(page, 'Close').click();
  await expect(field(page, 'γ₁')).toHaveValue('0.3');
});

test('the student proves an order nearly best, and the algorithm then plays the same problem', async ({
  page,
}) => {
  await open(page, '#/solve?solve.walk=6&v=1');
  await button(page, 'Try this order').dblclick();
  await expect(told(page)).toContainText('Going by 1 cut,');
  await expect(page.locator('[data-tag="The bowl"]')).toHaveCount(0);
  await button(page, 'Start again').click();
  await playToProof(page);
  await expect(told(page)).toContainText(/You have proved it in \d tries/);
  await expect(page.locator('[data-tag="The bowl"]')).toBeVisible();
  await expectAllInView(page);
  await expectAccessible(page);

  await button(page, 'Present').click();
  await page.keyboard.press('PageDown');
  await expect(told(page)).toContainText('Knowing nothing yet');
  for (let move = 0; move < 8; move++) await page.keyboard.press('PageDown');
  await expect(told(page)).toContainText(
    /The algorithm has proved .* in 4 tries\. You proved \d+ litres nearly best/,
  );
  await expectAllInView(page);
  await page.keyboard.press('PageDown');
  await expect(heading(page)).toContainText('H1 or H2?');
});

test('every step passes axe and fits a phone, and the stall opens in Solve @slow', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open(page, '#/solve?solve.walk=1&v=1');
  for (let step = 1; step <= 8; step++) {
    await expect(heading(page)).toContainText(`${step} of 8`);
    await settled(page);
    await expectAccessible(page);
    expect(await page.locator('.walk').evaluate((walk) => walk.scrollWidth - walk.clientWidth)).toBe(0);
    if (step < 8) await button(page, 'Next').click();
  }
  await button(page, 'Open this stall in Solve').click();
  await expect(page.locator('figcaption').nth(1)).toHaveText('The planner (H1)');
  await expect(page).toHaveURL(/Soup/);
});

test('Solve tells each half step in the walk’s words, and one click lays it out the same way', async ({
  page,
}) => {
  await open(page, '#/solve?at=2&v=1');
  await expect(page.locator('.narration')).toContainText(/^Going by 1 cut, .* less than t₂ = −/);
  await button(page, 'Show the planner').click();
  await expect(page.locator('figcaption')).toHaveText([
    'The adversary (H1)',
    'The planner (H1)',
    'The bounds close in',
  ]);
  await expectAllInView(page);
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.narration')).toContainText(/^If you order \(.*a cost of v₂ = /);
});
