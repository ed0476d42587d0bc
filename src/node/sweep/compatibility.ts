// Whether two headers are of one sweep, although different releases wrote them.
import { createHash } from 'node:crypto';
import type { Finished } from '../../studies/sweep/rows.js';
import type { Header } from './journal.js';

export const VERSION = 'the version of Pitman';
export const SOURCE = 'the source or its contents';
export const LOAD_TABLE = 'the load table';
const MIXED = 'This design was computed by Pitman';

export function digest(parts: Iterable<string | Uint8Array>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}

/**
 * Release 0.1.0 took a built-in machine's digest from its whole declaration, which has changed since. These are how
 * the six began. With a load table it took in the table's path too, so that the machine's name has to do.
 */
const FIRST_DIGESTS = [
  'a2b540eb04d4a889',
  '8b4b0b807b5852b6',
  '4073e3f74d42d870',
  '85cb0c71a68e992e',
  'f52e8c4b0bcb3c34',
  '6fe8fab212556817',
];

function sourceOf({ inputs, description }: Header, other: Header): string {
  const byName = digest([description.source]);
  if (inputs?.[VERSION] !== '0.1.0' || other.inputs?.[SOURCE] !== byName) return inputs?.[SOURCE];
  const builtIn = FIRST_DIGESTS.includes(inputs[SOURCE].slice(0, 16)) || inputs[LOAD_TABLE] !== digest([]);
  return builtIn ? byName : inputs[SOURCE];
}

/** The names of the inputs that differ. */
export function differences(a: Header, b: Header): string[] {
  return Object.keys(a.inputs).filter((key) =>
    key === SOURCE ? sourceOf(a, b) !== sourceOf(b, a) : key !== VERSION && a.inputs[key] !== b.inputs?.[key],
  );
}

/** A later release may have corrected a result, so a row that `writer` adds to the sweep of `owner` says so. */
export function marked(design: Finished, writer: Header, owner: Header): Finished {
  const [own, usual] = [writer.inputs[VERSION], owner.inputs[VERSION]];
  if (own === usual || design.warnings.some((warning) => warning.startsWith(MIXED))) return design;
  const warning = `${MIXED} ${own}, and others by ${usual}, whose results may differ. Run the sweep again to compare like with like.`;
  return { ...design, warnings: [...design.warnings, warning] };
}
