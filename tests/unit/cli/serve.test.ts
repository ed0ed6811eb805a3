import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { CLI, command, expectRefusal } from '../support/command.ts';

test('serve serves the page, and names a port that is taken', async () => {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0']);
  try {
    const [address, port] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:(\d+)\//);
    expect(await (await fetch(address)).text()).toContain('<title>Robust Newsvendor');
    expectRefusal(command('serve', '--port', port), /in use/);
  } finally {
    server.kill();
  }
});

test('serve takes a host, and serves nothing but the page', async () => {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0', '--host', 'localhost']);
  try {
    const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/localhost:\d+\//);
    const statusOf = async (path) => (await fetch(address + path)).status;
    const [script] = (await (await fetch(address)).text()).match(/assets\/[\w-]+\.js/);
    for (const path of [script, '?from=chat', 'robust-newsvendor.html', 'samples/scenario.json'])
      expect(await statusOf(path)).toBe(200);
    for (const path of ['node/cli.js', 'types/index.d.ts', 'assets/..%2Fnode%2Fcli.js', '..%2Fpackage.json'])
      expect(await statusOf(path)).toBe(404);
  } finally {
    server.kill();
  }
});

test('serve outlives any Range header, and sends the whole file for one that it cannot use', async () => {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0']);
  try {
    const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
    const whole = await (await fetch(address)).text();
    async function ask(range) {
      const response = await fetch(address, { headers: { range } });
      return [response.status, await response.text()];
    }
    for (const range of [
      'bytes=9-2',
      'bytes=-5',
      'bytes=a-b',
      'bytes=0-1,4-5',
      `bytes=${'9'.repeat(400)}-`,
      '',
    ])
      expect(await ask(range)).toEqual([200, whole]);
    expect(await ask('bytes=2-9')).toEqual([206, whole.slice(2, 10)]);
    expect(await ask('bytes=99999999-')).toEqual([416, '']);
  } finally {
    server.kill();
  }
});
