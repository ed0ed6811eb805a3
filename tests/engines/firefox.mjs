import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { eventually, listen, onPath, WINDOW } from './support.mjs';

const QUIET = {
  'app.update.disabledForTesting': true,
  'app.update.auto': false,
  'app.normandy.enabled': false,
  'extensions.update.enabled': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
};

/** Whatever else Firefox asks of another host goes to a proxy of ours, which hangs up. */
const proxiedTo = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
});

const executable = () =>
  onPath('firefox-esr') ??
  onPath('firefox') ??
  ['/Applications/Firefox.app/Contents/MacOS/firefox'].find(existsSync);

async function start(folder) {
  const proxy = createServer((socket) => socket.destroy()).unref();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: executable(),
    defaultViewport: WINDOW,
    timeout: 120_000,
    extraPrefsFirefox: {
      ...QUIET,
      ...proxiedTo(await listen(proxy)),
      'browser.download.folderList': 2,
      'browser.download.dir': folder,
      'browser.download.alwaysOpenPanel': false,
    },
  });
  const page = await browser.newPage();
  return {
    version: (await browser.version()).split('/').at(-1),
    goTo: (url) => page.goto(url),
    reload: () => page.reload(),
    run: (script, ...args) => page.evaluate(script, ...args),
    async press([first, ...rest]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    async download(action) {
      const before = readdirSync(folder);
      await action();
      return eventually(() => {
        const added = readdirSync(folder).filter((name) => !before.includes(name));
        // Firefox makes an empty file, and moves a ".part" over it when that is whole.
        const done = added.length === 1 && !added[0].endsWith('.part');
        const bytes = done ? readFileSync(join(folder, added[0])) : '';
        if (bytes.length === 0) throw new Error('No download arrived.');
        return bytes;
      });
    },
    stop: () => browser.close().finally(() => proxy.close()),
  };
}

export const firefox = {
  name: 'Firefox',
  packages: ['firefox-esr'],
  isInstalled: () => Boolean(executable()),
  start,
};
