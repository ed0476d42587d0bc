import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { packageFile } from '../../node/package-file.js';
import { InputError } from '../../units/index.js';

const LOOPBACK = '127.0.0.1';
/** Tried first, so that share links made here open again another day. */
const USUAL_PORT = 4817;
const ANY_FREE_PORT = 0;
/** Another site can point its own name at the loopback address, and would then read the design. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;

/** Serves the built page with `start` as its start.json, and resolves to its URL. */
export async function servePage(start: object, port?: number): Promise<string> {
  const server = createServer(pageListener(start));
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), 'listening');
  try {
    await listen(port ?? USUAL_PORT);
  } catch (error) {
    if (port !== undefined) throw portError(port, error);
    await listen(ANY_FREE_PORT);
  }
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

function pageListener(start: object): RequestListener {
  const folder = packageFile('dist/page');
  if (!existsSync(join(folder, 'index.html'))) {
    throw new Error(`The viewer is missing from "${folder}". Run "npm run build", or install Pitman again.`);
  }
  // `dev` looks each file up when asked, and so outlives a rebuild.
  const sendFile = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (!OWN_HOST.test(request.headers.host ?? '')) {
      response.writeHead(403, { 'Content-Type': 'text/plain' }).end(`Open the viewer at ${LOOPBACK} or localhost.\n`);
    } else if (request.url?.split('?')[0] === '/start.json') {
      response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
      response.end(JSON.stringify(start));
    } else {
      // The page needs no ranges, and sirv throws on one that runs backwards.
      request.headers.range = undefined;
      sendFile(request, response);
    }
  };
}

function portError(port: number, error: unknown): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== 'EADDRINUSE' && code !== 'EACCES') return error;
  const cause = code === 'EADDRINUSE' ? 'is in use by another program' : 'is reserved by the system';
  return new InputError(`Port ${port} ${cause}. Give another --port, or leave it out for a free one.`);
}
