import { closeSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../units/index.js';
import { onFile } from './file-errors.js';

/** Characters held before each write to disk. */
const BUFFER = 1 << 16;

class PendingFile {
  private readonly partial: string;
  private readonly descriptor: number;
  private open = true;
  private text = '';

  constructor(readonly path: string) {
    if (onFile('write', path, () => statSync(path, { throwIfNoEntry: false }))?.isDirectory()) {
      throw new InputError(`Cannot write "${path}": it is a folder. Move it, or give another path.`);
    }
    this.partial = `${path}.${process.pid}.partial`;
    this.descriptor = onFile('write', path, () => openSync(this.partial, 'w'));
  }

  write(text: string | Uint8Array): void {
    if (typeof text !== 'string') {
      this.flush();
      onFile('write', this.path, () => writeFileSync(this.descriptor, text));
      return;
    }
    this.text += text;
    if (this.text.length >= BUFFER) this.flush();
  }

  flush(): void {
    onFile('write', this.path, () => writeFileSync(this.descriptor, this.text));
    this.text = '';
  }

  publish(): void {
    this.close();
    onFile('write', this.path, () => renameSync(this.partial, this.path));
  }

  discard(): void {
    this.close();
    rmSync(this.partial, { force: true });
  }

  private close(): void {
    if (this.open) closeSync(this.descriptor);
    this.open = false;
  }
}

/** Starts a file in the folder, and returns the function that appends to it. */
export type StartFile = (name: string) => (content: string | Uint8Array) => void;

/** The files that `produce` starts take their names only once all are complete; until then earlier results stand. */
export async function writeFolder<T>(folder: string, produce: (start: StartFile) => Promise<T>): Promise<T> {
  onFile('write', folder, () => mkdirSync(folder, { recursive: true }));
  const files: PendingFile[] = [];
  try {
    const result = await produce((name) => {
      const file = new PendingFile(join(folder, name));
      files.push(file);
      return (text) => file.write(text);
    });
    for (const file of files) file.flush();
    for (const file of files) file.publish();
    return result;
  } finally {
    for (const file of files) file.discard();
  }
}
