import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test.use({ unfolded: 'settings' });

test('the library’s browser build solves in a page', async ({ page }) => {
  await open(page);
  const status = await page.evaluate(async (scenario) => {
    const { solve } = await import(new URL('browser/index.js', location.href).href);
    return (await solve(scenario)).status;
  }, paperScenario());
  expect(status).toBe('optimal');
});
