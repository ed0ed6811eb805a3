import { EXAMPLES } from '../../src/app/controls/examples.ts';
import { expectAnswer, goTo, open } from './support/page.ts';
import { expect, test } from './support/test.ts';

test('every example opens with its story, and the weather can be compared @slow', async ({ page }) => {
  await open(page);
  for (const { title, story, scenario, method, models } of [...EXAMPLES, EXAMPLES[2]]) {
    await page.getByLabel('Examples').selectOption({ label: title });
    await expect(page.getByText(story)).toBeVisible();
    await expectAnswer(page, scenario, { method, models: [models[0].toUpperCase()] });
  }
  await goTo(page, 'Compare');
  await expect(page.getByText('your whole table')).toBeVisible();
});
