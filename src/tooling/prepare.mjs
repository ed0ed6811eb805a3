// Installs and builds whatever is missing or out of date; with --browser, a Chromium too, and with --cvxpy, CVXPY.
// It runs before any package is installed, which is why it is JavaScript and uses only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { aptInstall } from './apt.mjs';
import { findChromium } from './chromium.mjs';
import { pythonWithCvxpy } from './cvxpy.mjs';

/** @param {string} command */
const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

/** @param {string} command */
function must(command) {
  if (succeeds(command)) return;
  console.error(`"${command}" failed.`);
  process.exit(1);
}

/**
 * When anything under a path last changed; 0 if it does not exist.
 * @param {string} path
 * @returns {number}
 */
function changed(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(path).map((name) => changed(join(path, name))) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
}

/**
 * @param {string} path
 * @returns {Record<string, { version: string, optional?: boolean }>}
 */
const packagesIn = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {});

function installPackages() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const wanted = Object.entries(packagesIn('package-lock.json')).filter(
    ([path, { optional }]) => path && !optional,
  );
  if (wanted.some(([path, { version }]) => installed[path]?.version !== version))
    must('npm ci --include=dev');
}

function build() {
  const sources = [
    'src',
    'public',
    'index.html',
    'vite.config.ts',
    'package.json',
    'package-lock.json',
    'LICENSE',
  ];
  // The types are written last, so they are fresh only after a whole build.
  if (changed('dist/types/index.d.ts') < Math.max(...sources.map(changed))) must('npm run build');
}

async function installBrowser() {
  if (findChromium()) return;
  const { chromium } = await import('@playwright/test');
  if (existsSync(chromium.executablePath())) return;
  if (aptInstall(['chromium', 'fonts-liberation', 'fonts-dejavu-core', 'librsvg2-bin']) === null) return;
  must('npx playwright install chromium');
}

// An installed copy comes built, and has no sources.
if (existsSync('vite.config.ts')) {
  installPackages();
  build();
}
if (process.argv.includes('--browser')) await installBrowser();
// Before the tests start, since their workers would otherwise install it at the same time.
if (process.argv.includes('--cvxpy')) pythonWithCvxpy({ notebooks: true });
