import { InputError } from '../../units/index.js';
import { ascii, distinct, real } from './names.js';
import type { Table } from './table.js';

const MOST_CHANNELS = 128;
const FULL_SCALE = 32752;
const FRAME = 256;
/** One frame a group, since readers may insist on whole groups. */
const GROUP = FRAME;

export function rpc3({ columns, time, step, note }: Table): Uint8Array {
  if (columns.length > MOST_CHANNELS) {
    throw new InputError(
      `RPC III holds ${MOST_CHANNELS} channels, not ${columns.length}. Choose some with --channels.`,
    );
  }
  const names = distinct(
    columns.map(({ name }) => ascii(name)),
    95,
  );
  const scales = columns.map(({ values }) => values.reduce((a, b) => Math.max(a, Math.abs(b)), 0) / FULL_SCALE || 1);
  const body = [
    ['FILE_TYPE', 'TIME_HISTORY'],
    ['TIME_TYPE', 'RESPONSE'],
    ['DATA_TYPE', 'SHORT_INTEGER'],
    ['DELTA_T', real(step, 12)],
    ['CHANNELS', columns.length],
    ['PTS_PER_FRAME', FRAME],
    ['PTS_PER_GROUP', GROUP],
    ['FRAMES', Math.ceil(time.length / FRAME)],
    ['SAMPLES', time.length],
    ['HALF_FRAMES', 0],
    ['REPEATS', 1],
    ['BYPASS_FILTER', 0],
    ['INT_FULL_SCALE', FULL_SCALE],
    ['OPERATION', ascii(note).slice(0, 95)],
    ['PARTITIONS', 1],
    ['PART.CHAN_1', 1],
    ['PART.NCHAN_1', columns.length],
    ...columns.flatMap(({ unit }, i) =>
      Object.entries({
        DESC: names[i],
        UNITS: ascii(unit),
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
  const groups = Math.ceil(time.length / GROUP);
  const bytes = new Uint8Array(blocks * 512 + groups * GROUP * columns.length * 2);
  const header = records.map(([key, value]) => String(key).padEnd(32, '\0') + String(value).padEnd(96, '\0'));
  bytes.set(new TextEncoder().encode(header.join('')));
  const data = new DataView(bytes.buffer, blocks * 512);
  columns.forEach(({ values }, i) => {
    for (let row = 0; row < groups * GROUP; row++) {
      const at = (Math.floor(row / GROUP) * columns.length + i) * GROUP + (row % GROUP);
      data.setInt16(2 * at, Math.round(values[Math.min(row, time.length - 1)] / scales[i]), true);
    }
  });
  return bytes;
}
