import { paragraphs, table } from '../formats/output/table.js';
import type { SlurmProgress } from '../node/slurm/watch.js';
import type { SweepProgress } from '../node/sweep/job.js';
import type { SweepResult } from '../node/sweep/results.js';
import { calculatedNote } from '../studies/sweep/rows.js';
import type { Column } from '../studies/sweep/types.js';
import { convert, formatNumber } from '../units/index.js';

/** Characters across a block of the table. */
const WIDTH = 110;

export function progressLine({ done, size, failed, secondsLeft }: SweepProgress): string {
  const seconds = Math.ceil(secondsLeft);
  const minutes = Math.round(seconds / 60);
  const long = minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  const failures = failed > 0 ? `, ${failed} failed` : '';
  const left = Number.isFinite(seconds) ? `, about ${seconds < 90 ? `${seconds} s` : long} left` : '';
  return `${done} of ${size} designs (${Math.floor((100 * done) / size)}%)${failures}${left}`;
}

export function slurmLine({ running, waiting, ...progress }: SlurmProgress): string {
  if (running + waiting === 0) return progressLine({ ...progress, secondsLeft: Infinity });
  return `${progressLine(progress)}; tasks: ${running} running, ${waiting} waiting`;
}

export function headline({ description, done, failed }: SweepResult): string {
  const { source, scenario, analysis } = description;
  return `${source}, ${scenario}, ${analysis}: ${done} design${done === 1 ? '' : 's'}, ${failed || 'none'} failed`;
}

/** Every figure in engineering units, in blocks that each repeat the varied parameters. */
export function sweepTable(result: SweepResult): string {
  const { variables, columns } = result.description;
  const rows = [...result.rows()];
  const cells = ({ name, display }: Column, values: readonly (number | string | undefined)[], digits: number) => [
    name,
    display === '1' ? '' : display,
    ...values.map((value) =>
      typeof value === 'number' ? formatNumber(convert(value, display || '1'), digits) : (value ?? '–'),
    ),
  ];
  const keys = [
    ['design', '', ...rows.map(({ index }) => String(index + 1))],
    ...variables.map((variable) =>
      cells(
        variable,
        rows.map(({ point }) => point[variable.name]),
        6,
      ),
    ),
  ];
  const widthOf = (block: readonly string[][]): number =>
    block.reduce((sum, column) => sum + 2 + Math.max(...column.map(({ length }) => length)), 0);
  const blocks = [[...keys]];
  for (const [i, column] of columns.entries()) {
    const next = cells(
      column,
      rows.map(({ values }) => values[i]),
      4,
    );
    const block = blocks[blocks.length - 1];
    if (block.length > keys.length && widthOf([...block, next]) > WIDTH) blocks.push([...keys, next]);
    else block.push(next);
  }
  const tables = blocks.map((block) =>
    table(
      keys[0].map((_, line) => block.map((column) => column[line])),
      'r'.repeat(block.length),
    ),
  );
  const failures = rows.flatMap(({ index, status }) =>
    status === 'ok' ? [] : `Design ${index + 1} failed: ${status}`,
  );
  return paragraphs([headline(result)], ...tables, calculatedNote(columns), failures);
}

/** The text of `--json`, a row at a time. */
export function* sweepJson({ description, rows }: SweepResult): Generator<string> {
  yield `${JSON.stringify({ format: 1, ...description }).slice(0, -1)},"rows":[`;
  let separator = '';
  for (const { values, ...row } of rows()) {
    const metrics = Object.fromEntries(description.columns.map(({ name }, i) => [name, values[i]]));
    yield `${separator}\n${JSON.stringify({ ...row, metrics })}`;
    separator = ',';
  }
  yield '\n]}\n';
}
