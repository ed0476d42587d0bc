import { basename } from 'node:path';
import { comparisonHtml } from '../formats/report/comparison.js';
import { compareRuns, type DesignComparison, type Side } from '../studies/designs/comparison.js';
import { readPoint, withPoint } from '../studies/designs/variables.js';
import type { RunOptions, StudyOptions } from '../studies/options.js';
import { run } from '../studies/run/index.js';
import { InputError } from '../units/index.js';
import { loadSource } from './load-source.js';

export interface CompareOptions extends StudyOptions, Pick<RunOptions, 'solver' | 'onProgress'> {
  /** Parameters of the second design alone. */
  readonly change?: StudyOptions['set'];
  readonly load?: string;
  readonly sieve?: string;
}

export async function runBoth(
  first: string,
  second: string | undefined,
  options: CompareOptions,
): Promise<[Side, Side]> {
  const { set, change = {}, load, sieve, ...shared } = options;
  const changes = Object.entries(change).map(([name, value]) => `${name} = ${value}`);
  if (second === undefined && changes.length === 0)
    throw new InputError('There is only one design. Name a second, or add --change NAME=VALUE.');
  const design = async (name: string, values: StudyOptions['set']) => {
    const source = await loadSource(name, load, sieve);
    return withPoint(source, readPoint(source, values ?? {}));
  };
  const [a, b] = [await design(first, set), await design(second ?? first, { ...set, ...change })];
  const solve = { ...shared, keepRows: false };
  const alike = second !== undefined && basename(first) === basename(second);
  const label = (name: string): string => (alike ? name : basename(name));
  return [
    { label: label(first), source: a, result: await run(a, solve) },
    { label: [label(second ?? first), ...changes].join(', '), source: b, result: await run(b, solve) },
  ];
}

/** Runs two designs, or one with and without `change`. `html` is their report. */
export async function compare(
  first: string,
  second?: string,
  options: CompareOptions = {},
): Promise<DesignComparison & { html: string }> {
  const sides = await runBoth(first, second, options);
  return { ...compareRuns(sides), html: comparisonHtml(sides) };
}
