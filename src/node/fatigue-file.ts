import { existsSync } from 'node:fs';
import { type DecimalMark, isKnownUnit, readHistory, readTable } from '../formats/table/index.js';
import { countFatigue, type FatigueCount, type FatigueOptions } from '../studies/fatigue/index.js';
import { magnitudeWarnings } from '../studies/fatigue/magnitudes.js';
import { InputError, isPerMinute, parseQuantity, quote, siUnitOf } from '../units/index.js';
import { readTableFile } from './read-file.js';

export interface FatigueFileOptions extends FatigueOptions {
  readonly channel: string;
  readonly decimal?: DecimalMark;
}

export interface FatigueResult extends FatigueCount {
  readonly channel: string;
  /** Of every range and mean: SI, unless the file's unit is not known. */
  readonly unit: string;
  readonly fileUnit: string;
  readonly samples: number;
  readonly warnings: readonly string[];
}

/** Rainflow cycles, equivalent range and, given an S-N curve, Miner damage of one channel of a CSV file. */
export function fatigue(file: string, options: FatigueFileOptions): FatigueResult {
  if (typeof options?.channel !== 'string') throw new InputError('No channel was given. Name the column to count.');
  if (!existsSync(file)) throw new InputError(`There is no file "${file}". Give the path of a CSV history.`);
  const table = readTable(readTableFile(file), file);
  const { name, unit, values, warnings } = readHistory(table, options.channel, options.decimal);
  // In a measurement, g is more often an acceleration than a gram.
  const siUnit = isKnownUnit(unit) && !/^m?g$/i.test(unit) ? siUnitOf(isPerMinute(unit) ? 'rpm' : unit) : undefined;
  const factor = siUnit === undefined ? 1 : parseQuantity(`1 (${unit})`.replace('(1)', ''), siUnit);
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  const unconverted =
    unit && !siUnit ? [`The unit ${quote(unit)} is not converted: results are in the file's own numbers.`] : [];
  return {
    channel: name,
    unit: siUnit ?? unit,
    fileUnit: unit,
    samples: values.length,
    warnings: [
      ...warnings,
      ...unconverted,
      ...magnitudeWarnings(
        name,
        values,
        table.columns.map((column) => column.name),
      ),
    ],
    ...countFatigue(values, siUnit, options),
  };
}
