export { type Column, isKnownUnit } from './heading.js';
export { readHistory, type TableHistory } from './history.js';
export { DECIMAL_MARKS, type DecimalMark, numberReader } from './numbers.js';
export { type Row, tableError } from './rows.js';
export { atLine, findColumn, readTable, type Table } from './table.js';
