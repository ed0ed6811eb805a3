import { VIEWS } from '../../src/app/state/options.ts';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { button, card, expectAnswer, figure, goTo, open, PHONE } from './support/page.ts';
import { expect, test } from './support/test.ts';

/** What the window shows: things to click or focus, and words with a letter in them, those in charts and menus too. */
const census = (page) =>
  page.evaluate(() => {
    const seen = (element, box = element.getBoundingClientRect()) =>
      element.checkVisibility() && !element.closest('.hidden') && box.bottom > 0 && box.top < innerHeight;
    const things = [...document.querySelectorAll('a, button, input, select, summary, [tabindex="0"], .term')];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [...document.querySelectorAll('select')]
      .filter((menu) => seen(menu))
      .map((menu) => menu.selectedOptions[0].text);
    while (walker.nextNode()) if (seen(walker.currentNode.parentElement)) texts.push(walker.currentNode.data);
    const words = texts.flatMap((text) => text.split(/\s+/)).filter((word) => /\p{L}/u.test(word)).length;
    return { things: things.filter((thing) => seen(thing)).length, words };
  });

test.describe('as a new user finds the page', () => {
  test.use({ unfolded: 'nothing' });

  test('the opening screen has at most 40 controls and 200 words, and its two charts whole', async ({
    page,
  }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await open(page);
    await expectAnswer(page, paperScenario());
    const { things, words } = await census(page);
    expect(things).toBeLessThanOrEqual(40);
    expect(words).toBeLessThanOrEqual(200);
    await expect(page.locator('figure')).toHaveCount(2);
    for (const name of ['The bounds', 'The adversary'])
      await expect(figure(page, name)).toBeInViewport({ ratio: 1 });
  });

  test('Compare is no busier than Solve', async ({ page }) => {
    await open(page);
    const solve = await census(page);
    await open(page, '#/compare?compare.replications=2&v=1');
    const compare = await census(page);
    expect(compare.things).toBeLessThanOrEqual(solve.things);
    expect(compare.words).toBeLessThanOrEqual(solve.words);
  });

  test('a phone opens on a whole chart', async ({ page }) => {
    await page.setViewportSize(PHONE);
    await open(page);
    await expect(page.locator('figure').first()).toBeInViewport({ ratio: 1 });
  });

  test('what is opened stays open, and a closed group says what in it is unusual', async ({ page }) => {
    await open(page, '#/solve?cvar=0.8&v=1');
    await button(page, /^Risk worst days/).click();
    await button(page, 'Details').click();
    await page.reload();
    await expect(page.getByRole('radio', { name: 'Worst days' })).toBeChecked();
    await expect(page.getByRole('region', { name: 'The algorithm' })).toBeAttached();
  });

  test('every view asks its question, and Compare orders what Solve does @slow', async ({ page }) => {
    await open(page);
    const orders = await card(page, 'H1').locator('.order').allTextContents();
    for (const view of VIEWS) {
      await open(page, `#/${view}`);
      await expect(page.getByRole('heading', { level: 1 })).toContainText('?');
    }
    await goTo(page, 'Compare');
    await expect(page.getByRole('row', { name: /^H1/ }).locator('.order')).toHaveText(orders);
  });
});

test('in detail the answer and the bounds are still in view', async ({ page }) => {
  await open(page);
  await expectAnswer(page, paperScenario());
  await expect(page.locator('figure')).toHaveCount(7);
  await expect(figure(page, 'The bounds close in')).toBeInViewport({ ratio: 1 });
  await expect(figure(page, 'The bounds close in').locator('svg text', { hasText: /^10$/ })).toBeVisible();
  await expect(page.getByText('50 core points')).toBeVisible();
});

test('on a phone nothing floats over the content', async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page);
  const content = await page.locator('.content').boundingBox();
  const toggle = await button(page, 'Settings').boundingBox();
  expect(content.y + content.height).toBeLessThanOrEqual(toggle.y + 0.5);
});
