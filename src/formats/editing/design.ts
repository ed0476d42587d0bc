import type { DesignSource } from '../../studies/designs/source.js';
import { readText } from '../input/document.js';
import { readSource, type TableReader } from '../input/index.js';
import { valueText } from '../input/template.js';
import { withValue } from './text.js';

/** A user's design file, with as few changes as make it read as `wanted`. */
export function designFileAs(given: string, fileName: string, tables: TableReader, wanted: DesignSource): string {
  const { machine, values, scenario } = wanted;
  const read = (text: string): DesignSource => readSource(text, fileName, tables) as DesignSource;
  const withValues = (text: string, names: readonly string[]): string => {
    const present = read(text).values;
    return names
      .filter((name) => present[name] !== values[name])
      .reduce((edited, name) => {
        const value = values[name];
        return withValue(
          edited,
          ['parameters', name],
          typeof value === 'string' ? value : valueText(machine.parameters[name], value),
        );
      }, text);
  };
  // A size moves every parameter that the file leaves out, so it goes first.
  const text = withValues(withValues(readText(given, fileName), ['size']), Object.keys(values));
  const written = read(text).scenario ?? Object.keys(machine.scenarios)[0];
  return scenario === undefined || scenario === written ? text : withValue(text, ['scenario'], scenario);
}
