import { VIEWS } from '../../src/app/state/options.ts';
import { withProduct } from '../../src/core/newsvendor/edits.ts';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { expectAccessible } from './support/accessibility.ts';
import { chartMenu } from './support/charts.ts';
import { pickDemand } from './support/demand.ts';
import { button, expectAnswer, figure, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

async function inBothThemes(page) {
  await expectAccessible(page);
  // Dispatched, since a dialog may cover the menu.
  await page.locator('summary[aria-label=Menu]').dispatchEvent('click');
  await page.locator('button', { hasText: 'Dark theme' }).dispatchEvent('click');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page);
}

/** What reaches past the right edge, outside any box that scrolls sideways. */
const overflowing = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('header *, main *')]
      .filter((element) => element.checkVisibility() && !element.closest('.scrolling, svg, .katex, .hidden'))
      .filter((element) => element.getBoundingClientRect().right > innerWidth + 1)
      .map((element) => element.outerHTML.slice(0, 80)),
  );

for (const view of VIEWS) {
  test(`${view} passes axe in both themes, and reflows at 320 px @slow`, async ({ page }) => {
    await open(page, `#/${view}`);
    await inBothThemes(page);
    await page.setViewportSize({ width: 320, height: 568 });
    if (view !== 'play') await page.locator('.sheet-toggle').click();
    await expect.poll(() => overflowing(page)).toEqual([]);
  });
}

test('the import dialog, the fields of what is selected, and presenting pass axe @slow', async ({ page }) => {
  await open(page, '#/solve?solve.order=[1,1]&v=1');
  await page.getByRole('slider', { name: /^Past day/ }).press('Enter');
  await expect(button(page, 'Remove')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Present').click();
  await settled(page);
  await expectAccessible(page);
  await button(page, 'Stop presenting').click();
  await expect(await pickDemand(page, 'a.csv', 'A;B\n1.386;2\n4;5')).toContainText('What does');
  await expectAccessible(page);
  await button(page, 'None of these').click();
  await inBothThemes(page);
});

test('a chart reads aloud as tables', async ({ page }) => {
  await open(page);
  const chart = figure(page, 'The bounds');
  await chartMenu(chart).press('Enter');
  await button(chart, 'Show as a table').press('Enter');
  const table = chart.getByRole('table', { name: 'Worst-case cost' });
  await expect(table.getByRole('columnheader')).toHaveText([
    'Iteration k',
    ...['H1', 'H2'].flatMap((model) => [`${model} order tried, vₖ`, `${model} floor, tₖ`]),
  ]);
  await expect(table.getByRole('row').last()).toHaveText(/^\d+−0\.425\d*−0\.425\d*nonenone$/);
});

test.describe('as a new user finds the page', () => {
  test.use({ unfolded: 'nothing' });

  test('the main job can be done by keyboard alone, and its result is announced once @slow', async ({
    page,
  }) => {
    await open(page);
    const { keyboard } = page;
    async function tabTo(name) {
      for (let presses = 0; presses < 40; presses++) {
        await keyboard.press('Tab');
        const label = await page.evaluate(
          () => document.activeElement.ariaLabel ?? document.activeElement.textContent,
        );
        if (label.startsWith(name)) return;
      }
      throw new Error(`Tab never reaches ${name}.`);
    }
    await tabTo('Skip to the settings');
    await keyboard.press('Enter');
    await expect(page.locator('.controls')).toBeFocused();
    await tabTo('Price of Product 1');
    await keyboard.type('0.9');
    await tabTo('γ₁ slider');
    await keyboard.press('ArrowRight');
    await tabTo('Rim of');
    await keyboard.press('ArrowRight');
    await expectAnswer(page, { ...withProduct(paperScenario(), 0, { price: 0.9 }), gamma1: 0.12 });
    const promise = await page.locator('.profit').first().textContent();
    await expect(page.locator('[role=status], [aria-live=polite]').filter({ hasText: promise })).toHaveCount(
      1,
    );

    await tabTo(' Play');
    await keyboard.press('Enter');
    await expect(button(page, 'Pause')).toBeFocused();
    await keyboard.press('Enter');
    await tabTo('The bounds close in:');
    await keyboard.press('Enter');
    await tabTo('Download SVG');
    const [download] = await Promise.all([page.waitForEvent('download'), keyboard.press('Enter')]);
    expect(download.suggestedFilename()).toMatch(/\.svg$/);
  });
});
