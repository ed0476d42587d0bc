import { pathToFileURL } from 'node:url';
import { designTemplate } from '../formats/input/index.js';
import { findMachine } from '../studies/designs/catalogue.js';
import { packageFile } from './package-file.js';

/** A commented design file whose first line points editors to the schema in this copy of the package. */
export function startingDesign(machine: string): string {
  const schema = pathToFileURL(packageFile('schema/design.schema.json'));
  return `# yaml-language-server: $schema=${schema.href}\n${designTemplate(findMachine(machine))}`;
}
