import katex from 'katex';
import { downloaded } from './support/files.ts';
import { button, open } from './support/page.ts';
import { BOUQUETS } from './support/scenarios.ts';
import { expect, test } from './support/test.ts';

test('the model is shown with its size, copies as LaTeX, and downloads as a script and a notebook', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, BOUQUETS);
  const panel = page.getByRole('region', { name: 'The model' });
  await expect(panel).toContainText('Semidefinite program: 254 variables and 750 rows');
  await button(panel, 'Copy as LaTeX').click();
  await expect(page.getByText('are copied as LaTeX')).toBeVisible();
  const latex = await page.evaluate(() => navigator.clipboard.readText());
  expect(latex).toContain('Q \\succeq 0');
  expect(() => katex.renderToString(latex, { displayMode: true })).not.toThrow();
  expect(String(await downloaded(page, () => button(panel, 'Download as Python').click()))).toContain(
    'import cvxpy as cp',
  );
  const { cells } = JSON.parse(
    String(await downloaded(page, () => button(panel, 'Download as notebook').click())),
  );
  const formulas = cells[0].source.join('').match(/(?<=\$\$\n)\\begin[^$]*/g);
  expect(formulas.map((formula) => katex.renderToString(formula, { displayMode: true }))).toHaveLength(3);
  await page.getByRole('radio', { name: 'Any demand' }).check();
  await expect(panel).toContainText('infinitely many');
  expect(String(await downloaded(page, () => button(panel, 'Download as Python').click()))).toContain(
    'S-lemma',
  );
});

test('a model that cannot be written as a script says why @slow', async ({ page }) => {
  await open(page, '#/solve?samples=20&support=any&v=1');
  const panel = page.getByRole('region', { name: 'The model' });
  await expect(panel).toContainText('only for H1 or H2 with one product');
  await expect(button(panel, 'Download as Python')).toBeDisabled();
  await expect(button(panel, 'Download as notebook')).toBeDisabled();
});
