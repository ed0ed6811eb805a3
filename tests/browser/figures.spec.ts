import { bluePixels, chartFile, marksOf } from './support/charts.ts';
import { downloaded } from './support/files.ts';
import { button, field, figure, goTo, open, settled } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('all five figures fill, survive leaving the view, and download @slow', async ({ page }) => {
  await open(page, '#/figures');
  await expect(page.locator('figcaption')).toHaveText(
    [1, 2, 3, 4, 5].map((number) => new RegExp(`^Figure ${number}`)),
  );
  for (const number of [1, 2, 3])
    for (const model of ['H1', 'H2']) expect(await marksOf(figure(page, `Figure ${number}`), model)).toBe(6);
  for (const number of [4, 5])
    await expect(figure(page, `Figure ${number}`).locator('svg text', { hasText: /^n = / })).toHaveCount(6);
  await expect(page.getByRole('listitem').filter({ hasText: 'H2’s value, a cost' })).toContainText('holds');

  // The seconds differ from run to run, so equal tables were not solved again.
  const table = page.getByRole('region', { name: 'Table 3' });
  const before = await table.textContent();
  await goTo(page, 'Solve');
  await goTo(page, 'Figures');
  await expect(table).toHaveText(before);

  await page.getByLabel('Overlay the published numbers').check();
  const chart = figure(page, 'Figure 3');
  const svg = await chartFile(page, chart, 'SVG');
  for (const text of ['Number of products n', 'Worst-case E U', 'H2 as published', '>12<'])
    expect(String(svg)).toContain(text);
  expect(String(svg)).not.toContain('var(');
  expect(await bluePixels(page, svg, 'image/svg+xml')).toBeGreaterThan(2000);
  expect(await bluePixels(page, await chartFile(page, chart, 'PNG'), 'image/png')).toBeGreaterThan(8000);
  expect(String(await chartFile(page, chart, 'CSV'))).toMatch(
    /^Series,Number of products n,Worst-case E U\nH1,2,0\.958.*H1 as published,2,0\.9669/s,
  );
  expect(String(await downloaded(page, () => button(table, 'LaTeX').click()))).toMatch(
    /\\begin\{tabular\}.*\$12\$ & .*\\end\{table\}/s,
  );
});

test('cancelling the figures stops the workers', async ({ page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.unfinished = new Map();
    Worker.prototype.postMessage = function (request) {
      if (request.name) window.unfinished.set(this, request.id);
      this.addEventListener(
        'message',
        ({ data }) =>
          data.ending && window.unfinished.get(this) === data.id && window.unfinished.delete(this),
      );
      post.call(this, request);
    };
    const terminate = Worker.prototype.terminate;
    Worker.prototype.terminate = function () {
      window.unfinished.delete(this);
      terminate.call(this);
    };
  });
  await page.goto(`${process.env.PAGE_URL}#/figures`);
  await field(page, 'Replications').fill('100');
  await button(page, 'Cancel').click();
  await expect(page.getByText(/Cancelled after \d+ of 7200/)).toBeVisible();
  await expect.poll(() => page.evaluate(() => window.unfinished.size)).toBe(0);
  await settled(page);
});

test.describe('as a new user finds the page', () => {
  test.use({ unfolded: 'nothing' });

  test('the figures take prices, say when they are not the paper’s, and go back to them', async ({
    page,
  }) => {
    await open(page, '#/figures?figures.counts=[1,2]&figures.sizes=[50]&figures.published=true&v=1');
    const chart = figure(page, 'Figure 3');
    const line = () => chart.locator('[data-series="H1"] path').first().getAttribute('d');
    const paper = await line();
    const caveat = page.getByText('These are not the paper’s settings');
    await expect(caveat).toBeHidden();

    await field(page, 'Markup').fill('1');
    await expect(caveat).toBeVisible();
    await expect(chart).toContainText('H1 as published (other settings)');
    await expect.poll(line).not.toBe(paper);
    await page.getByRole('radio', { name: 'My products' }).check();
    await field(page, 'γ₁').fill('0.2');
    await expect(page.getByText('(your products, γ₁ 0.2)')).toBeVisible();

    await button(page, 'Restore the paper’s settings').click();
    await expect(caveat).toBeHidden();
    await expect(page).toHaveURL(/#\/figures\?figures.published=true&v=1$/);
  });
});
