import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Asks the desktop to open a URL. Where there is no browser, the printed address is the way in. */
export function openBrowser(url: string): void {
  const [opener, ...args] = OPENERS[process.platform] ?? ['xdg-open'];
  // Detached, so that Ctrl+C stops the server and not a browser that it started.
  const child = spawn(opener, [...args, url], { stdio: 'ignore', detached: true });
  const explain = (): boolean => process.stderr.write('No browser opened. Open the address above in one.\n');
  child.on('error', explain).on('exit', (status) => status === 0 || explain());
  child.unref();
}
