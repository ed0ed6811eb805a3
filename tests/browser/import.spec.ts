import { readFileSync } from 'node:fs';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { fixture } from '../unit/support/fixtures.ts';
import { workbook } from '../unit/support/workbooks.ts';
import { importDemand, pickDemand, useDemand } from './support/demand.ts';
import { downloaded } from './support/files.ts';
import { button, expectAnswer, field, figure, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'settings' });

const MARKUP = '<img src=x onerror=alert(1)>';

test('a file goes from a question through prices to an answer, and its names stay text', async ({ page }) => {
  await open(page);
  const dialog = await pickDemand(
    page,
    'sales.csv',
    `day;closed;${MARKUP}\n1;0;1.200\n2;1;900\n3;0;1.500\n4;0;700`,
  );
  await expect(dialog.getByLabel('Role of closed').locator(':checked')).toHaveText('other');
  await button(dialog, '1200 (decimal comma)').click();
  await expect(dialog.getByRole('checkbox', { name: MARKUP })).toBeChecked();
  await button(dialog, 'Next: prices').click();
  await field(dialog, `Price of ${MARKUP}`).fill('8');
  await expect(field(dialog, 'Risk tolerance')).toHaveValue('4300');
  await button(dialog, 'Solve with this data').click();

  const products = [{ name: MARKUP, cost: 4, price: 8, salvage: 0 }];
  await expectAnswer(page, {
    ...paperScenario(),
    products,
    riskTolerance: 4300,
    demand: { kind: 'table', rows: [[1200], [900], [1500], [700]] },
  });
  await expect(figure(page, 'The adversary')).toContainText(`Demand for ${MARKUP}`);
  await expect(page.locator('img')).toHaveCount(0);
});

test('a bad cell is refused and the scenario is kept; another sheet can be chosen', async ({ page }) => {
  await open(page);
  const dialog = await pickDemand(
    page,
    'book.xlsx',
    workbook({ Old: [['A'], [1], ['2B'], [3], [4]], New: [['B'], [5], [7]] }),
  );
  await expect(dialog.getByRole('alert')).toContainText('Line 3, column A: “2B”');
  await expect(button(dialog, 'Next: prices')).toBeDisabled();
  await dialog.getByLabel('Sheet').selectOption('New');
  await expect(dialog).toContainText('2 rows of 1 product');
  await page.keyboard.press('Escape');
  await expectAnswer(page, paperScenario());
});

test('a till’s roles can be corrected, one shop picked, and each product is drawn over time', async ({
  page,
}) => {
  await open(page);
  const lines = ['01,1,Bagel,9,2', '01,2,Bagel,30,2', '02,1,Bagel,6,3', '02,2,Bagel,34,3'];
  const dialog = await pickDemand(
    page,
    'till.csv',
    `date,store,item,qty,Aa\n${lines.map((line) => `2024-05-${line}`).join('\n')}`,
  );
  await expect(dialog.getByRole('img', { name: 'Demand for Bagel over time' })).toBeVisible();
  await expect(dialog).toContainText('39 to 40');
  await dialog.getByLabel('store', { exact: true }).selectOption({ label: '1' });
  await expect(dialog).toContainText('6 to 9');
  await dialog.getByLabel('Role of Aa').selectOption({ label: 'quantity' });
  await expect(dialog).toContainText('2 to 3');
});

test('readings in doubt are offered as charts, and weekdays can be picked', async ({ page }) => {
  await open(page);
  const lines = Array.from(
    { length: 28 },
    (_, j) =>
      `2025-02-${String(j + 1).padStart(2, '0')},${(j % 7 ? 20 : 90) + ((j * j) % 11)},${200 + ((j * j * j) % 47)}`,
  );
  const dialog = await pickDemand(page, 'kiosk.csv', `date,rolls_sold,oven\n${lines.join('\n')}`);
  const answers = dialog.getByRole('alert').getByRole('button', { name: /table/ });
  await expect(answers.last().locator('svg')).toHaveCount(2);
  await answers.first().click();
  await expect(dialog).toContainText(/28 rows of 1 product.*Weekdays differ strongly/);
  await button(dialog, 'Saturday').click();
  await expect(dialog).toContainText('4 rows of 1 product');
});

test('a long reading can be cancelled', async ({ page }) => {
  await open(page);
  // The reader is never told of the file, so it never ends.
  await page.evaluate(() => (Worker.prototype.postMessage = () => {}));
  const dialog = await pickDemand(page, 'till.csv', 'A\n1\n2');
  await expect(button(dialog, 'Next: prices')).toBeDisabled();
  await button(dialog, 'Cancel').click();
  await expect(dialog.getByLabel('Demand file')).toBeVisible();
});

test('a table can be dropped or pasted on the page', async ({ page }) => {
  await open(page);
  for (const [type, rows] of [
    ['drop', 2],
    ['paste', 3],
  ]) {
    await page.evaluate(
      ([kind, text]) => {
        const data = new DataTransfer();
        if (kind === 'drop') data.items.add(new File([text], 'dropped.tsv'));
        else data.setData('text/plain', text);
        document.body.dispatchEvent(
          kind === 'drop'
            ? new DragEvent(kind, { dataTransfer: data, bubbles: true })
            : new ClipboardEvent(kind, { clipboardData: data, bubbles: true }),
        );
      },
      [type, `A\tB\n${'4\t5\n'.repeat(rows)}`],
    );
    await expect(page.getByRole('dialog')).toContainText(`${rows} rows of 2 products`);
  }
});

test('the downloaded sample gives the same answer when it is imported', async ({ page }) => {
  await open(page, '#/solve?seed=5&budget=1.5&v=1');
  const sample = await downloaded(page, () => button(page, 'Save as CSV').click());
  await importDemand(page, 'demand.csv', sample);
  await expect(page.getByText('Your table of 200 days')).toBeVisible();
  await expectAnswer(page, { ...paperScenario(), demand: { kind: 'lognormal', seed: 5 }, budget: 1.5 });
});

test('when no answer is right, the columns can be pointed at, and the chart follows', async ({ page }) => {
  await open(page);
  const dialog = await pickDemand(page, 'till.csv', readFileSync(fixture('foreign/no-product-column.csv')));
  await button(dialog, 'None of these').click();
  await dialog.getByRole('cell', { name: '2025-03-03' }).first().dblclick();
  await expect(button(dialog, 'Next: prices')).toBeDisabled();
  await button(dialog, 'There is only one product').click();
  await button(dialog, 'total').click();
  await expect(dialog.getByRole('img', { name: 'Demand for total over time' })).toBeVisible();
  await button(dialog, 'units').click();
  await expect(dialog).toContainText(/8 rows of 1 product.*12 to 37/);

  // The result says what it is for, also after a reload.
  await button(dialog, 'Monday').click();
  await expect(dialog).toContainText('(Mondays only)');
  await useDemand(page);
  await page.reload();
  await expect(page.getByText('Demand: Mondays only.')).toBeVisible();
});

test('a file without a history of demand is declined, with a table that would work', async ({ page }) => {
  await open(page);
  const dialog = await pickDemand(page, 'totals.csv', readFileSync(fixture('foreign/totals-only.csv')));
  await expect(dialog.getByRole('alert')).toContainText(/totals for one period.*date,product,quantity/s);
  await expect(dialog.getByRole('group', { name: 'Point at the columns' })).toContainText('Risotto');
  await expect(button(dialog, 'Next: prices')).toBeDisabled();
});
