// `npm run validate` runs every study; `npm run validate -- catalogues` runs one. It exits with 1 if a target is missed.
import { catalogues, sensitivity } from './rock.js';

const STUDIES = { catalogues, sensitivity };
const chosen = process.argv.slice(2);

const unknown = chosen.find((name) => !(name in STUDIES));
if (unknown) {
  console.error(`There is no study "${unknown}". Choose from: ${Object.keys(STUDIES).join(', ')}.`);
  process.exitCode = 2;
} else
  await Promise.all(
    Object.entries(STUDIES).map(([name, study]) => (chosen.length === 0 || chosen.includes(name)) && study()),
  );
