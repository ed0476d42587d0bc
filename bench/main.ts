// `npm run bench` runs every section; `npm run bench -- peers` runs one.
import { cpus } from 'node:os';
import { benchCommands } from './commands.js';
import { benchMachines } from './machines.js';
import { benchModes } from './modes.js';
import { benchPage } from './page.js';
import { benchPeers } from './peers.js';
import { benchRock } from './rock.js';
import { benchScaling, benchStiff } from './scaling.js';

const SECTIONS = {
  peers: benchPeers,
  machines: benchMachines,
  scaling: benchScaling,
  stiff: benchStiff,
  modes: benchModes,
  commands: benchCommands,
  rock: benchRock,
  page: benchPage,
};
const chosen = process.argv.slice(2);

console.log(`Medians of warm runs. ${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}.`);
for (const [name, section] of Object.entries(SECTIONS))
  if (chosen.length === 0 || chosen.includes(name)) await section();
