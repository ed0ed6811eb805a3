import { measureFirstView } from '../bench/first-view.mjs';
import { expect, test } from './support/test.ts';

const LIMIT_BYTES = 450_000;

test('the first view is under 450 kB, gzipped, with its solver and fonts', async ({ browser }) => {
  const { bytes, files } = await measureFirstView(browser);
  expect(files).toEqual(
    expect.arrayContaining([expect.stringMatching(/worker.*\.js$/), expect.stringMatching(/\.wasm$/)]),
  );
  expect(bytes).toBeLessThan(LIMIT_BYTES);
});
