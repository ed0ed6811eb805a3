// Takes the built page through one visit in Firefox and one in WebKit, installing them where it can.
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { aptInstall } from '../../src/tooling/apt.mjs';
import { firefox } from './firefox.mjs';
import { steps } from './steps.mjs';
import { listen } from './support.mjs';
import { webkit } from './webkit.mjs';

const count = { passed: 0, failed: 0 };

/** Stops at the first failure, as the later steps build on it. */
async function visit(engine, url) {
  const folder = mkdtempSync(join(tmpdir(), 'newsvendor-engine-'));
  let browser = null;
  let doing = 'starts';
  try {
    browser = await engine.start(folder);
    for (const [name, step] of Object.entries(steps(browser, url))) {
      doing = name;
      await step();
      count.passed++;
      console.log(`ok       ${engine.name} ${browser.version} ${name}`);
    }
  } catch (error) {
    count.failed++;
    console.log(`FAILED   ${engine.name} ${doing}; its later steps were not run\n${error.stack}`);
  } finally {
    await browser?.stop().catch((error) => console.log(`${engine.name} did not close: ${error.message}`));
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

// Leaving by `exit` lets each engine end its processes.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

const server = createServer(sirv(fileURLToPath(new URL('../../dist', import.meta.url)), { dev: true }));
const url = `http://127.0.0.1:${await listen(server)}/`;
for (const engine of [firefox, webkit]) {
  const obstacle = engine.isInstalled() ? null : aptInstall([...engine.packages, 'fonts-dejavu-core']);
  if (obstacle === null) await visit(engine, url);
  else
    console.log(
      `SKIPPED  ${engine.name} is missing, and ${obstacle}. It needs ${engine.packages.join(', ')}.`,
    );
}
server.close();
console.log(`${count.passed} passed, ${count.failed} failed`);
process.exitCode = count.failed > 0 ? 1 : 0;
