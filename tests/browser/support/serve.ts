import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

/** Serves the whole project, so that the production build is tested from a sub-folder, as a static host has it. */
export default async function serve() {
  const server = createServer(
    sirv(fileURLToPath(new URL('../../..', import.meta.url)), { dev: true }),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  process.env.PAGE_URL = `http://127.0.0.1:${server.address().port}/dist/`;
  return () => void server.close();
}
