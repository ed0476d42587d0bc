import { jsonText } from '../../formats/output/json.js';
import { catalogueText, machineText } from '../../formats/output/machine-text.js';
import { list } from '../../studies/designs/catalogue.js';

export function listCommand(machine: string | undefined, { json }: { readonly json?: boolean }): void {
  const found = list(machine);
  if (json) process.stdout.write(jsonText(found));
  else process.stdout.write(machine === undefined ? catalogueText(found) : machineText(found[0]));
}
