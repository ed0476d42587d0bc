// RPC III: a header of 128-byte records in blocks of 512, then groups of 16-bit points, channel after channel.
import { rangeOf, stretches } from '../output/rows.js';
import { real } from './fields.js';
import { ascii, shortNames, wrapped } from './names.js';
import type { Chunks, Table } from './table.js';

const FULL_SCALE = 32752;
/** The least that the format allows. A frame is as long, since readers may insist on whole groups. */
const GROUP = 2048;
/** Characters of a record's value, before the NUL that ends it. */
const VALUE_WIDTH = 95;
/** Readers keep a scale in single precision, where a smaller one would vanish. */
const LEAST_SCALE = 1e-37;

export function* rpc3(table: Table): Chunks {
  const { columns, count } = table;
  const scales = columns.map(({ values }) => {
    const scale = Math.max(...rangeOf(values, count).map(Math.abs)) / FULL_SCALE;
    return scale < LEAST_SCALE ? 1 : scale;
  });
  yield header(table, scales);
  for (const [from, to] of stretches(count, GROUP)) {
    const group = new DataView(new ArrayBuffer(2 * GROUP * columns.length));
    for (const [i, column] of columns.entries()) {
      const values = column.values(from, to);
      for (let row = 0; row < GROUP; row++)
        group.setInt16(2 * (i * GROUP + row), Math.round(values[Math.min(row, values.length - 1)] / scales[i]), true);
    }
    yield new Uint8Array(group.buffer);
  }
}

function header({ columns, labels, count, step, notes }: Table, scales: readonly number[]): Uint8Array {
  const nameOf = shortNames(labels, VALUE_WIDTH);
  const [operation, ...more] = notes.flatMap((note) => wrapped(ascii(note), VALUE_WIDTH));
  const body = [
    ['FILE_TYPE', 'TIME_HISTORY'],
    ['TIME_TYPE', 'RESPONSE'],
    ['DATA_TYPE', 'SHORT_INTEGER'],
    ['DELTA_T', real(step, 12)],
    ['CHANNELS', columns.length],
    ['PTS_PER_FRAME', GROUP],
    ['PTS_PER_GROUP', GROUP],
    ['FRAMES', Math.ceil(count / GROUP)],
    ['SAMPLES', count],
    ['HALF_FRAMES', 0],
    ['REPEATS', 1],
    ['BYPASS_FILTER', 0],
    ['INT_FULL_SCALE', FULL_SCALE],
    ['OPERATION', operation],
    ...more.map((note, i) => [`NOTE_${i + 1}`, note]),
    ['PARTITIONS', 1],
    ['PART.CHAN_1', 1],
    ['PART.NCHAN_1', columns.length],
    ...columns.flatMap((column, i) =>
      Object.entries({
        DESC: nameOf(column),
        UNITS: ascii(column.unit),
        SCALE: real(scales[i], 12),
        UPPER_LIMIT: '1.0',
        LOWER_LIMIT: '-1.0',
        MAP: i + 1,
      }).map(([key, value]) => [`${key}.CHAN_${i + 1}`, value]),
    ),
  ];
  const blocks = Math.ceil((body.length + 3) / 4);
  const records = [
    ['FORMAT', 'BINARY_IEEE_LITTLE_END'],
    ['NUM_HEADER_BLOCKS', blocks],
    ['NUM_PARAMS', body.length + 3],
    ...body,
  ];
  const text = records.map(([key, value]) => String(key).padEnd(32, '\0') + String(value).padEnd(96, '\0'));
  return new TextEncoder().encode(text.join('').padEnd(blocks * 512, '\0'));
}
