import { strToU8, zipSync } from 'fflate';
import { InputError } from '../../units/index.js';
import { csvNumber } from '../output/csv.js';
import type { Table } from './table.js';

const MOST_ROWS = 1_048_575;
const MOST_CHANNELS = 16_383;
/** The sheet is built as one string, whose length engines limit. */
const MOST_CELLS = 12e6;
const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const TYPE = 'application/vnd.openxmlformats-';

const textCell = (text: string): string =>
  `<c t="inlineStr"><is><t xml:space="preserve">${text
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(
      /_(?=x[\da-f]{4}_)|[\p{Cc}\ufffe\uffff]/giu,
      (mark) => `_x${mark.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    )}</t></is></c>`;
const numberCell = (value: number): string => `<c><v>${csvNumber(value)}</v></c>`;
const relation = (type: string, target: string): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"><Relationship Id="r1" Type="${RELATIONS}/${type}" Target="${target}"/></Relationships>`;

export function xlsx({ time, columns }: Table): Uint8Array {
  if (time.length > MOST_ROWS || columns.length > MOST_CHANNELS || time.length * (columns.length + 1) > MOST_CELLS) {
    throw new InputError(
      `${time.length} rows of ${columns.length} channels are too many for a workbook. Use --cycle, --channels or a longer --sample.`,
    );
  }
  const header = ['time [s]', ...columns.map(({ name, unit }) => `${name} [${unit}]`)].map(textCell).join('');
  const rows = Array.from(
    time,
    (t, row) => `<row>${numberCell(t)}${columns.map(({ values }) => numberCell(values[row])).join('')}</row>`,
  );
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/><Override PartName="/xl/workbook.xml" ContentType="${TYPE}officedocument.spreadsheetml.sheet.main+xml"/><Override PartName="/xl/history.xml" ContentType="${TYPE}officedocument.spreadsheetml.worksheet+xml"/></Types>`,
    '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
    'xl/_rels/workbook.xml.rels': relation('worksheet', 'history.xml'),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="History" sheetId="1" r:id="r1"/></sheets></workbook>`,
    'xl/history.xml': `<worksheet ${MAIN}><sheetFormatPr defaultColWidth="22" defaultRowHeight="15"/><sheetData><row>${header}</row>${rows.join('')}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
