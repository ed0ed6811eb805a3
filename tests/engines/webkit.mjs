import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { eventually, listen, onPath, WINDOW } from './support.mjs';

const miniBrowser = () =>
  [
    '/usr/libexec',
    ...(existsSync('/usr/lib') ? readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`) : []),
  ]
    .map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);

async function freePort() {
  const server = createServer();
  const port = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Runs in the page. MiniBrowser asks where to save in a window that no driver reaches, so the file is read at its link. */
function catchDownload() {
  window.downloaded = null;
  HTMLAnchorElement.prototype.click = async function () {
    if (this.download) window.downloaded = [...new Uint8Array(await (await fetch(this.href)).arrayBuffer())];
  };
}

/** MiniBrowser has neither telemetry nor updates. It is driven through plain WebDriver. */
async function start(folder) {
  const port = await freePort();
  // In a process group of its own, so that the display, the driver and the browser end together.
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1400x1000x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, TMPDIR: folder, XDG_CACHE_HOME: folder, XDG_DATA_HOME: folder },
    },
  );
  const end = () => driver.exitCode === null && driver.signalCode === null && process.kill(-driver.pid);
  process.once('exit', end);
  driver.unref();

  async function ask(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(120_000),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  await eventually(() => ask('GET', '/status'));
  const { sessionId, capabilities } = await ask('POST', '/session', {
    capabilities: {
      alwaysMatch: { 'webkitgtk:browserOptions': { binary: miniBrowser(), args: ['--automation'] } },
    },
  });
  const post = (path, body = {}) => ask('POST', `/session/${sessionId}/${path}`, body);
  const run = (script, ...args) => post('execute/sync', { script: `return (${script})(...arguments)`, args });
  await post('window/rect', WINDOW);

  return {
    version: capabilities.browserVersion,
    goTo: (url) => post('url', { url }),
    reload: () => post('refresh'),
    run,
    press(points) {
      const [first, ...rest] = points.map((point) => ({ type: 'pointerMove', ...point }));
      const actions = [first, { type: 'pointerDown', button: 0 }, ...rest, { type: 'pointerUp', button: 0 }];
      return post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    async upload(selector, path) {
      const [element] = Object.values(await post('element', { using: 'css selector', value: selector }));
      await post(`element/${element}/value`, { text: path });
    },
    async download(action) {
      await run(catchDownload);
      await action();
      return eventually(async () => {
        const bytes = await run(() => window.downloaded);
        if (!bytes) throw new Error('No download arrived.');
        return Buffer.from(bytes);
      });
    },
    async stop() {
      process.off('exit', end);
      await ask('DELETE', `/session/${sessionId}`).finally(end);
    },
  };
}

export const webkit = {
  name: 'WebKit',
  packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  isInstalled: () => ['WebKitWebDriver', 'xvfb-run', 'xauth'].every(onPath) && Boolean(miniBrowser()),
  start,
};
