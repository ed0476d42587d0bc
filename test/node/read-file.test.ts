import { existsSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { readSourceFile, readTableFile } from '../../src/node/read-file.js';

const folder = mkdtempSync(join(tmpdir(), 'pitman-'));
afterAll(() => rmSync(folder, { recursive: true }));

function fileOf(bytes) {
  const path = join(folder, String(bytes));
  writeFileSync(path, '');
  truncateSync(path, bytes);
  return path;
}

it('reads a file up to its limit, and no further', () => {
  expect(readSourceFile(fileOf(1e6)).length).toBe(1e6);
  expect(() => readSourceFile(fileOf(1e6 + 1))).toThrow('over 1 MB');
  expect(() => readTableFile(fileOf(5e8 + 1))).toThrow('over 500 MB');
  expect(() => readTableFile(folder)).toThrow('it is a folder');
});

it.runIf(existsSync('/dev/zero'))('gives up on a device that never ends', () => {
  expect(() => readSourceFile('/dev/zero')).toThrow('gives over 1 MB');
  expect(() => readTableFile('/dev/zero')).toThrow('gives over 50 MB');
  expect(readTableFile('/dev/null').length).toBe(0);
});
