import type { LOAD_FILE_KEYS } from '../input/load-file.js';
import { DECIMAL_MARKS } from '../table/index.js';
import { NAME, type Schema } from './common.js';

/** The keys that describe a load table in a CSV file. */
export const LOAD_FILE: Readonly<Record<(typeof LOAD_FILE_KEYS)[number], Schema>> = {
  file: { description: "The CSV file's path, from this file's folder", type: 'string', minLength: 1 },
  x: { description: 'The column of time, angle or travel; found by its unit if left out', ...NAME },
  y: { description: 'The column of force or torque; found by its unit if left out', ...NAME },
  decimal: { description: "The table's decimal mark, where its numbers leave a doubt", enum: DECIMAL_MARKS },
};

/** The same keys, for a sieve analysis. */
export const SIEVE_FILE: typeof LOAD_FILE = {
  ...LOAD_FILE,
  x: { description: 'The column of sizes; found by its unit if left out', ...NAME },
  y: { description: 'The column of the share that passes; found by its heading if left out', ...NAME },
};

/** The same keys, for a spring's or a cam's table. */
export const TABLE_FILE: typeof LOAD_FILE = {
  ...LOAD_FILE,
  x: { description: "The table's first column; found by its unit if left out", ...NAME },
  y: { description: 'Its second; found by its unit if left out', ...NAME },
};
