import { execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const COMMIT = 'd0402a3';

/** The first release. It is built once, unless RELEASED names a built copy. */
export function releasedFolder() {
  const folder = process.env.RELEASED ?? join(tmpdir(), `newsvendor-${COMMIT}`);
  if (!existsSync(join(folder, 'dist/node/index.js'))) {
    mkdirSync(folder, { recursive: true });
    execSync('tar -x', { cwd: folder, input: execSync(`git archive ${COMMIT}`, { maxBuffer: 1e9 }) });
    execSync('npm ci --ignore-scripts && npm run build', { cwd: folder, stdio: 'ignore' });
  }
  return folder;
}

export const releasedLibrary = () => pathToFileURL(join(releasedFolder(), 'dist/node/index.js')).href;
