// A workbook of two sheets: the rows, and their units and axes. Its parts lie where Excel puts them, and every row and
// cell gives its address, since many readers count on both.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { csvNumber } from '../output/csv.js';
import { type Chunks, eachRow, type Table } from './table.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const TYPE = 'application/vnd.openxmlformats-';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
/** Excel keeps the name `History` for itself. */
const SHEETS = ['Channels', 'Notes'];
/** Characters compressed at a time. */
const BATCH = 1 << 18;

const STYLES = `<styleSheet ${MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs></styleSheet>`;

/** The parts that the workbook refers to, by kind and path. The sheets come first. */
const CONTENTS = [
  ...SHEETS.map((_, i) => ['worksheet', `worksheets/sheet${i + 1}.xml`]),
  ['sharedStrings', 'sharedStrings.xml'],
  ['styles', 'styles.xml'],
];

const sharedText = (text: string): string =>
  `<si><t xml:space="preserve">${text
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(
      /_(?=x[\da-f]{4}_)|[\p{Cc}\ufffe\uffff]/giu,
      (mark) => `_x${mark.charCodeAt(0).toString(16).padStart(4, '0')}_`,
    )}</t></si>`;
const textCell = (address: string, shared: number): string => `<c r="${address}" t="s"><v>${shared}</v></c>`;
const numberCell = (address: string, value: number): string => `<c r="${address}"><v>${csvNumber(value)}</v></c>`;
const columnLetters = (index: number): string =>
  (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function relations(targets: readonly (readonly string[])[]): string {
  const each = targets.map(
    ([kind, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join('')}</Relationships>`;
}

function contentTypes(): string {
  const each = [['sheet.main', 'workbook.xml'], ...CONTENTS].map(
    ([kind, path]) =>
      `<Override PartName="/xl/${path}" ContentType="${TYPE}officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${each.join('')}</Types>`;
}

function* sheet(corner: string, rows: Iterable<string>): Generator<string> {
  yield `<worksheet ${MAIN}><dimension ref="A1:${corner}"/><sheetFormatPr defaultColWidth="22" defaultRowHeight="15"/><sheetData>`;
  yield* rows;
  yield '</sheetData></worksheet>';
}

function* channelRows(table: Table, letters: readonly string[]): Generator<string> {
  yield `<row r="1">${letters.map((letter, i) => textCell(`${letter}1`, i)).join('')}</row>`;
  let row = 1;
  for (const [time, values] of eachRow(table)) {
    row++;
    let cells = numberCell(`A${row}`, time);
    for (let i = 0; i < values.length; i++) cells += numberCell(letters[i + 1] + row, values[i]);
    yield `<row r="${row}">${cells}</row>`;
  }
}

function* zipped(parts: Readonly<Record<string, Iterable<string>>>): Chunks {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [path, pieces] of Object.entries(parts)) {
    const file = new ZipDeflate(path, { level: 2 });
    zip.add(file);
    let batch = DECLARATION;
    for (const piece of pieces) {
      batch += piece;
      if (batch.length < BATCH) continue;
      file.push(strToU8(batch));
      batch = '';
      yield* ready.splice(0);
    }
    file.push(strToU8(batch), true);
  }
  zip.end();
  yield* ready;
}

export function xlsx(table: Table): Chunks {
  const { count, columns, notes } = table;
  const headings = ['time [s]', ...columns.map(({ name, unit }) => `${name} [${unit}]`)];
  const letters = headings.map((_, i) => columnLetters(i));
  const sheets = SHEETS.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`);
  const noteRows = notes.map((_, i) => `<row r="${i + 1}">${textCell(`A${i + 1}`, headings.length + i)}</row>`);
  return zipped({
    '[Content_Types].xml': [contentTypes()],
    '_rels/.rels': [relations([['officeDocument', 'xl/workbook.xml']])],
    'xl/_rels/workbook.xml.rels': [relations(CONTENTS)],
    'xl/workbook.xml': [`<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets>${sheets.join('')}</sheets></workbook>`],
    'xl/styles.xml': [STYLES],
    'xl/sharedStrings.xml': [`<sst ${MAIN}>`, ...[...headings, ...notes].map(sharedText), '</sst>'],
    'xl/worksheets/sheet1.xml': sheet(`${letters.at(-1)}${count + 1}`, channelRows(table, letters)),
    'xl/worksheets/sheet2.xml': sheet(`A${notes.length}`, noteRows),
  });
}
