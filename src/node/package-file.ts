import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The path of one of Pitman's own files. Found from the package's root, as the bundler decides where a module lands. */
export function packageFile(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('pitman/package.json')), path);
}
