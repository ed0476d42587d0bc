import { readSource } from '../formats/input/index.js';
import { defaultValues } from '../mechanisms/parameters.js';
import { findMachine } from '../studies/catalogue.js';
import type { Source } from '../studies/source.js';
import type { Design } from './contracts.js';

/** A design's machine or mechanism with its own values, before the design's point changes them. */
export function baseSource({ source }: Pick<Design, 'source'>): Source {
  if ('text' in source) return readSource(source.text, source.fileName);
  const machine = findMachine(source.machine);
  return { kind: 'design', machine, values: defaultValues(machine) };
}
