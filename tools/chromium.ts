// Finds a Chromium for the tests, the benchmarks and the gallery's pictures, or installs one.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const { CHROMIUM_PATH, CHROME_PATH, CHROME_BIN, PATH = '' } = process.env;

function candidates(): string[] {
  const folders = [...PATH.split(delimiter), '/usr/bin', '/snap/bin'];
  const windows = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);
  return [
    ...folders.flatMap((folder) => NAMES.map((name) => join(folder, name))),
    chromium.executablePath(),
    ...['Chromium', 'Google Chrome'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap((program) =>
      windows.map((folder) => join(folder, program)),
    ),
  ];
}

/** Ubuntu's package may be only a stub that asks for a snap. On Windows, `--version` would open a window. */
const works = (path: string): boolean =>
  existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0);
const succeeds = (program: string, ...args: string[]): boolean =>
  spawnSync(program, args, { stdio: 'inherit' }).status === 0;

function installWithApt(): void {
  const [program, ...apt] = [
    ...(process.getuid?.() === 0 ? [] : ['sudo', '-n']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
  ];
  if (!existsSync('/usr/bin/apt-get')) return;
  succeeds(program, ...apt, 'update');
  succeeds(program, ...apt, 'install', '-y', '--no-install-recommends', 'chromium');
}

function installWithPlaywright(): void {
  const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
  const libraries = process.getuid?.() === 0 ? ['--with-deps'] : [];
  succeeds(process.execPath, cli, 'install', ...libraries, '--no-shell', 'chromium');
}

export function findChromium(): string {
  const named = CHROMIUM_PATH || CHROME_PATH || CHROME_BIN;
  if (named) return named;
  for (const install of [undefined, installWithApt, installWithPlaywright]) {
    install?.();
    const found = candidates().find(works);
    if (found) return found;
  }
  throw new Error('No Chromium was found, and none could be installed. Install one, or name it in CHROMIUM_PATH.');
}
