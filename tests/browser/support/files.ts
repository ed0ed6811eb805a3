import { mkdirSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { test } from './test.ts';

/** The bytes of the file that an action downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFile(await download.path());
}

/** The scenario in the file that an action downloads. */
export const downloadedScenario = async (page, action) => JSON.parse(String(await downloaded(page, action)));

/** Writes a file into the test's own folder, and returns its path. */
export function save(name, content) {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}
