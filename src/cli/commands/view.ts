import { basename } from 'node:path';
import { decodeText } from '../../formats/input/index.js';
import { machines } from '../../mechanisms/index.js';
import { findSource, readSourceOf, sourceOf } from '../../node/load-source.js';
import type { Design } from '../../studies/designs/portable.js';
import type { Source } from '../../studies/designs/source.js';
import { readPoint, withPoint } from '../../studies/designs/variables.js';
import { InputError, requireName } from '../../units/index.js';
import type { ViewFlags } from '../flags.js';
import { openBrowser } from '../view/browser.js';
import { servePage } from '../view/server.js';

export async function viewCommand(name: string | undefined, { port, open, ...choices }: ViewFlags): Promise<void> {
  const chosen = name !== undefined || Object.keys(choices).length > 0;
  const url = await servePage(chosen ? await startingDesign(name ?? machines[0].name, choices) : {}, port);
  process.stdout.write(`The viewer is at ${url}\nPress Ctrl+C to stop it.\n`);
  if (open) openBrowser(url);
}

/** Refuses a bad file, name or value. A design that cannot be built still opens, so that it can be mended there. */
async function startingDesign(
  name: string,
  { set = {}, scenario, solver, analysis }: Omit<ViewFlags, 'port' | 'open'>,
): Promise<Design> {
  const file = findSource(name);
  // The page cannot reach the disk, so it gets the text of each table and mesh that the file names.
  const tables = new Map<string, string>();
  const keep = (path: string, table: Uint8Array | string): unknown =>
    tables.set(path, typeof table === 'string' ? table : decodeText(table));
  const source = await (file.bytes ? readSourceOf(file, file.bytes, keep) : sourceOf(file));
  const point = readPoint(source, set);
  withPoint(source, point);
  return {
    source: file.bytes
      ? {
          fileName: basename(name),
          text: decodeText(file.bytes),
          ...(tables.size > 0 && { tables: Object.fromEntries(tables) }),
        }
      : { machine: name },
    point,
    scenario: scenario === undefined ? undefined : readScenario(source, scenario),
    solver,
    analysis,
  };
}

function readScenario(source: Source, scenario: string): string {
  if (source.kind === 'mechanism') throw new InputError(`${source.model.name} has no scenarios. Leave --scenario out.`);
  return requireName(scenario, Object.keys(source.machine.scenarios), `a scenario of ${source.machine.name}`);
}
