// Serves the built page from a sub-path, with a Chromium to look at it. `npm run build` comes first.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Browser, chromium } from 'playwright-core';
import sirv from 'sirv';
import { findChromium } from './chromium.js';

const SUB_PATH = '/tools/pitman/';

export interface Site {
  readonly url: string;
  readonly browser: Browser;
  close(): Promise<void>;
}

export async function servedSite(folder = 'dist/page'): Promise<Site> {
  const sendFile = sirv(folder);
  const server = createServer((request, response) => {
    if (request.url?.startsWith(SUB_PATH))
      sendFile(Object.assign(request, { url: request.url.slice(SUB_PATH.length - 1) }), response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({
    executablePath: findChromium(),
    // The site is offline: no name resolves.
    args: ['--enable-unsafe-swiftshader', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    browser,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
