// `npm run validate` runs every study; `npm run validate -- catalogues` runs one. It exits with 1 if a target is missed.
import { designs } from './designs.js';
import { catalogues, sensitivity } from './rock.js';

const STUDIES = { designs, catalogues, sensitivity };
const chosen = process.argv.slice(2);

const unknown = chosen.find((name) => !(name in STUDIES));
if (unknown) {
  console.error(`There is no study "${unknown}". Choose from: ${Object.keys(STUDIES).join(', ')}.`);
  process.exitCode = 2;
} else {
  const asked = Object.entries(STUDIES).flatMap(([name, study]) =>
    chosen.length === 0 || chosen.includes(name) ? study : [],
  );
  // The first fills every core by itself, and the others share their runs.
  if (asked.includes(designs)) await designs();
  await Promise.all(asked.map((study) => study !== designs && study()));
}
