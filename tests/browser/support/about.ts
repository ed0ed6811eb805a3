import { fileMenu } from './page.ts';
import { expect } from './test.ts';

/** Opens the About dialog, and reads the licences in it. */
export async function expectAbout(page) {
  await fileMenu(page, 'About');
  const dialog = page.getByRole('dialog', { name: 'About' });
  await expect(dialog).toContainText(/Lin, J\. Zhang and N\. Shi.*GLPK.*For the source/s);
  for (const [summary, words] of [
    [/^GNU General/, 'END OF TERMS AND CONDITIONS'],
    [/^react-dom /, 'Permission is hereby granted'],
    [/^glpk\.js /, 'Andrew Makhorin'],
    [/^katex /, 'SIL OPEN FONT LICENSE'],
    [/^assemblyscript /, 'Apache License'],
  ]) {
    await dialog.locator('summary', { hasText: summary }).click();
    await expect(dialog.locator('details[open] pre').last()).toBeVisible();
    await expect(dialog.locator('details[open]', { hasText: summary })).toContainText(words);
  }
}
