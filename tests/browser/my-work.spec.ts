import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { importDemand } from './support/demand.ts';
import { downloadedScenario } from './support/files.ts';
import { expectName, follow, myWork, openKept, rename } from './support/my-work.ts';
import { button, expectAnswer, field, fileMenu, goTo, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'settings' });

async function importTable(page, name) {
  await importDemand(
    page,
    'big.csv',
    `${name}\n${Array.from({ length: 3100 }, (_, j) => 10 + (j % 37)).join('\n')}`,
  );
}

test('an edit in an older tab leaves the other tab’s table alone @slow', async ({ page, context }) => {
  await open(page);
  const newer = await context.newPage();
  await open(newer);
  await importTable(newer, 'Figs');
  await newer.close();
  await rename(page, 'Older');
  await open(page);
  await expect(await myWork(page)).toContainText(['Older', 'Figs']);
  await button(page, 'Open').last().click();
  await expect(page.getByText('Your table of 3,100 days')).toBeVisible();
});

test('two links in a row lose nothing, whether or not a table was kept before @slow', async ({ page }) => {
  await open(page);
  await importTable(page, 'Figs');
  await fileMenu(page, /Reset/);
  await rename(page, 'Typed');
  for (const n of [3, 4]) {
    await follow(page, `#/solve?n=${n}&v=1`);
    await expect(field(page, 'Products')).toHaveValue(String(n));
  }
  await openKept(page, 'Typed');
  await expectName(page, 'Typed');
  await openKept(page, 'Figs');
  await expectName(page, 'Figs');
});

test('leaving an embedded address returns to the stored work', async ({ page }) => {
  await open(page);
  await rename(page, 'Typed');
  await page.goto('about:blank');
  await open(page, '#/solve?n=1&embed=1&v=1');
  await follow(page, '#/solve');
  await expectName(page, 'Typed');
  await field(page, 'γ₁').fill('0.3');
  await expect(await myWork(page)).toContainText(['Typed', 'Typed']);
});

test('a passing IndexedDB failure loses nothing @slow', async ({ page }) => {
  await open(page);
  await importTable(page, 'Figs');
  await page.addInitScript(() => {
    if (sessionStorage.failed) return;
    sessionStorage.failed = true;
    indexedDB.open = () => {
      throw new Error('busy');
    };
  });
  await open(page);
  await expect(page.getByRole('alert')).toContainText('still in My work');
  await rename(page, 'Meanwhile');
  await page.reload();
  await openKept(page, 'Figs');
  await expect(page.getByText('Your table of 3,100 days')).toBeVisible();
});

test('“Try it yourself” keeps a typed scenario, which can be named, downloaded and deleted', async ({
  page,
}) => {
  await open(page);
  await rename(page, '<b>Typed</b>');
  await goTo(page, 'Lessons');
  await button(page, 'Try it yourself').click();
  await expectName(page, 'Sandwich');
  const entry = await myWork(page);
  await expect(entry).toContainText('<b>Typed</b>');
  await field(entry, 'Name').fill('Week 3');
  expect((await downloadedScenario(page, () => button(entry, 'Download').click())).products[0].name).toBe(
    '<b>Typed</b>',
  );
  await page.reload();
  await expect(field(await myWork(page), 'Name')).toHaveValue('Week 3');
  await button(entry, 'Delete').click();
  await button(entry, 'Delete for good').click();
  await expect(entry).toHaveCount(0);
});

test('typing 10 products keeps the second', async ({ page }) => {
  await open(page);
  await field(page, 'Name of product 2').fill('Mine');
  await field(page, 'Price of Mine').fill('7');
  await field(page, 'Products').selectText();
  await field(page, 'Products').pressSequentially('10');
  await expect(field(page, 'Name of product 10')).toBeAttached();
  await expect(field(page, 'Price of Mine')).toHaveValue('7');
});

test('with storage denied the page works, says so and offers the file', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new Error('denied');
      },
    }),
  );
  await open(page);
  await field(page, 'γ₁').fill('0.3');
  await expectAnswer(page, { ...paperScenario(), gamma1: 0.3 });
  expect((await downloadedScenario(page, () => button(page, 'Save the scenario file').click())).gamma1).toBe(
    0.3,
  );
  await expect(await myWork(page)).toContainText('Not stored');
});

test('a large table survives a reload and a new visit, and is shared as a file @slow', async ({ page }) => {
  await open(page);
  await importDemand(
    page,
    'big.csv',
    `A,B\n${Array.from({ length: 3000 }, (_, j) => `${10 + (j % 37)},${5 + (j % 11)}`).join('\n')}`,
  );
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const scenario = await downloadedScenario(page, () => button(page, 'Save the scenario file').click());
  expect(scenario.demand.rows).toHaveLength(3000);

  await page.reload();
  await expectAnswer(page, scenario);
  await open(page);
  await expectAnswer(page, scenario);

  await fileMenu(page, /Reset/);
  await page.reload();
  await openKept(page, 'large table');
  await expectAnswer(page, scenario);
});

test('a bad link gets a message and destroys nothing; work that a good one replaces can be brought back @slow', async ({
  page,
}) => {
  await open(page);
  await field(page, 'γ₁').fill('0.4');
  const own = { ...paperScenario(), gamma1: 0.4 };
  await page.goto('about:blank');
  await open(page, '#/solve?gamma1=0.');
  await expect(page.getByRole('alert')).toContainText('damaged');
  await expectAnswer(page, own);

  await open(page, '#/solve?n=1&v=1');
  await expectAnswer(page, paperScenario(1));
  await field(page, 'γ₂').fill('2');
  await openKept(page, 'γ₁ 0.4');
  await expectAnswer(page, own);
});
