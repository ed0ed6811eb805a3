import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { InputError } from '../core/errors.ts';
import { causeOf, readArguments } from './input.ts';

const USUAL_HOST = '127.0.0.1';
/** Browsers keep saved work per port, so the same one is tried first each time. */
const USUAL_PORT = 4180;
/** This file is built into dist/node, and the page into dist. */
const PAGE = fileURLToPath(new URL(/* @vite-ignore */ '..', import.meta.url));
/** The rest of that folder is the command line and the library, and whatever a user has left there. */
const PAGE_FILES =
  /^\/(index\.html|robust-newsvendor\.html|icon\.svg|LICENCES\.txt|(assets|lessons|samples)\/\w[\w.-]*)?(\?|$)/;

const files = sirv(PAGE, { dev: true });

/** Whether a Range header names one stretch of bytes from its start, which is all that sirv reads correctly. */
function isPlainRange(header = ''): boolean {
  const [, first, last] = /^bytes=(\d{1,15})-(\d{0,15})$/.exec(header) ?? [];
  return first !== undefined && (last === '' || Number(last) >= Math.max(1, Number(first)));
}

/** Whatever goes wrong with one request ends that request, and never the server. */
function respond(request: IncomingMessage, response: ServerResponse): void {
  // A server may always ignore a range, and send the whole file.
  if (!isPlainRange(request.headers.range)) delete request.headers.range;
  response.on('pipe', (file: Readable) => {
    file.on('error', () => response.destroy());
    response.on('close', () => file.destroy());
  });
  try {
    if (PAGE_FILES.test(request.url ?? '')) files(request, response);
    else response.writeHead(404).end();
  } catch {
    response.destroy();
  }
}

async function listen(port: number, host: string): Promise<Server> {
  const server = createServer(respond).listen(port, host);
  await once(server, 'listening');
  return server;
}

/** The names to open it by. On every interface, those that another device can use come first. */
function namesOf(host: string, { address }: AddressInfo): string[] {
  if (address !== '0.0.0.0' && address !== '::') return [host.includes(':') ? `[${host}]` : host];
  const outer = Object.values(networkInterfaces())
    .flatMap((list) => list ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal);
  return [...outer.map((one) => one.address), USUAL_HOST];
}

export async function serve(args: string[]): Promise<void> {
  const { values } = readArguments(args, { port: { type: 'string' }, host: { type: 'string' } }, [0, 0]);
  const { port, host = USUAL_HOST } = values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new InputError(`--port must be a whole number from 0 to 65535, not "${port}".`);
  }
  // Node would take an empty host for every interface.
  if (!/^[\w.:%-]+$/.test(host))
    throw new InputError(
      `--host must be an address of this computer, or 0.0.0.0 for all of them, not "${host}".`,
    );
  const server = await listen(Number(port ?? USUAL_PORT), host)
    .catch((error: unknown) => (port === undefined ? listen(0, host) : Promise.reject(error)))
    .catch((error: NodeJS.ErrnoException) => {
      throw new InputError(
        error.code === 'EADDRINUSE' || error.code === 'EACCES'
          ? `Cannot serve on port ${port}: ${error.code === 'EADDRINUSE' ? 'it is in use' : causeOf(error)}. Choose another with --port.`
          : `Cannot serve on "${host}" (${error.code}). --host must be an address of this computer, or 0.0.0.0 for all of them.`,
      );
    });
  const bound = server.address() as AddressInfo;
  const addresses = namesOf(host, bound).map((name) => `http://${name}:${bound.port}/`);
  console.log(`Robust Newsvendor is at ${addresses.join(' and ')} (Ctrl+C stops it)`);
}
