import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DIST, settled, siteOf } from './site.mjs';

/** The files that a first visit fetches until its answer is drawn, and their gzipped size in bytes. */
export async function measureFirstView(browser) {
  const site = await siteOf(browser);
  try {
    const page = await site.open();
    await settled(page);
    const files = [...site.served];
    await page.close();
    const sizes = files.map((file) => gzipSync(readFileSync(join(DIST, file))).length);
    return { files, bytes: sizes.reduce((sum, size) => sum + size, 0) };
  } finally {
    site.close();
  }
}
