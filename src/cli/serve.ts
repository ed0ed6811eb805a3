import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../core/errors.ts';
import { causeOf, readArguments } from './input.ts';

const HOST = '127.0.0.1';
/** Browsers keep saved work per port, so the same one is tried first each time. */
const USUAL_PORT = 4180;
/** This file is built into dist/node, and the page into dist. */
const PAGE = fileURLToPath(new URL(/* @vite-ignore */ '..', import.meta.url));

async function listen(port: number): Promise<Server> {
  const server = createServer(sirv(PAGE, { dev: true })).listen(port, HOST);
  await once(server, 'listening');
  return server;
}

export async function serve(args: string[]): Promise<void> {
  const { port } = readArguments(args, { port: { type: 'string' } }, [0, 0]).values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new InputError(`--port must be a whole number from 0 to 65535, not "${port}".`);
  }
  const server = await listen(Number(port ?? USUAL_PORT)).catch((error: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    throw new InputError(
      `Cannot serve on port ${port}: ${error.code === 'EADDRINUSE' ? 'it is in use' : causeOf(error)}. Choose another with --port.`,
    );
  });
  console.log(
    `Robust Newsvendor is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
  );
}
