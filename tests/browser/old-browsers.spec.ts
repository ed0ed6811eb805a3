import { ONE_FILE } from './support/page.ts';
import { expect, test } from './support/test.ts';

for (const [lack, remove] of [
  ['WebAssembly', () => delete window.WebAssembly],
  // 123 is the SIMD type, v128.
  ['WebAssembly SIMD', () => (WebAssembly.validate = (bytes) => !bytes.includes(123))],
  ['the JavaScript of 2023', () => delete Array.prototype.toSorted],
])
  test(`a browser without ${lack} is told so, and which ones work`, async ({ page }) => {
    await page.addInitScript(remove);
    for (const url of [process.env.PAGE_URL, ONE_FILE]) {
      await page.goto(url);
      await expect(page.getByRole('alert')).toContainText(`It needs ${lack},`);
      await expect(page.getByRole('alert')).toContainText(/Edge 111, Firefox 121, Safari 16\.4/);
      await expect(page.getByRole('button')).toHaveCount(0);
      expect(page.workers()).toEqual([]);
    }
  });
