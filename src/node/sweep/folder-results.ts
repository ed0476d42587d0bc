// Keeps sweep.csv in step with the journal, so that both hold the finished rows whenever the process dies.
import { appendFileSync, existsSync, mkdirSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sweepCsvHeader, sweepCsvRow } from '../../formats/sweep/csv.js';
import type { Finished } from '../../studies/sweep/rows.js';
import { InputError } from '../../units/index.js';
import { onFile } from '../file-errors.js';
import { writeFolder } from '../output-folder.js';
import { differences, marked } from './compatibility.js';
import { type Header, JOURNAL, journalEncoder, readHeader, readJournal, wholeLength } from './journal.js';
import { Results } from './results.js';

const CSV = 'sweep.csv';
const HTML = 'sweep.html';

/** `isBegun` tells of a sweep that has written no rows there yet. */
export function requireNoSweep(folder: string, isBegun = false): void {
  const canResume = isBegun || readHeader(folder) !== undefined;
  if (!canResume && !existsSync(join(folder, CSV))) return;
  const keep = canResume ? 'A sweep continues with --resume.' : `Without ${JOURNAL} it cannot be resumed.`;
  throw new InputError(`"${folder}" already holds a sweep. ${keep} Give another --out, or replace it with --force.`);
}

export class FolderResults extends Results {
  private readonly encode = journalEncoder();
  private readonly journal: string;
  private readonly replacing: boolean;
  /** Bytes of the journal that this sweep has written or taken over. */
  private length = 0;
  private csvColumns?: number;
  /** The header of the rows that were taken over. */
  private earlier?: Header;

  constructor(
    header: Header,
    private readonly folder: string,
    { resume = false, force = false },
  ) {
    super(header);
    this.journal = join(folder, JOURNAL);
    onFile('write', folder, () => mkdirSync(folder, { recursive: true }));
    this.replacing = force;
    if (force) return;
    const earlier = readHeader(folder);
    if (earlier && resume) this.takeOver(earlier);
    else {
      requireNoSweep(folder);
      this.replacing = existsSync(this.journal);
    }
  }

  private takeOver(earlier: Header): void {
    const changed = differences(this.header, earlier);
    const { number, of } = earlier.shard;
    if (number !== this.header.shard.number || of !== this.header.shard.of) changed.push(`--shard ${number}/${of}`);
    if (changed.length > 0) {
      throw new InputError(
        `Cannot resume "${this.folder}": it was begun with different inputs (${changed.join(', ')}). ` +
          'Restore them, or give another --out.',
      );
    }
    this.earlier = earlier;
    this.count(this.designs());
    this.length = wholeLength(this.folder);
    onFile('write', this.journal, () => truncateSync(this.journal, this.length));
  }

  /** Waits for the first row, so that a sweep which cannot start replaces nothing. */
  private begin(): void {
    const text = `${JSON.stringify(this.header)}\n`;
    if (!this.replacing && existsSync(this.journal)) throw this.shared();
    onFile('write', this.journal, () => {
      writeFileSync(this.journal, text, { flag: this.replacing ? 'w' : 'wx' });
      rmSync(join(this.folder, HTML), { force: true });
    });
    this.length = Buffer.byteLength(text);
  }

  private shared(): Error {
    return new InputError(`Another sweep is writing to "${this.folder}". Give each sweep or shard its own --out.`);
  }

  async append(finished: readonly Finished[]): Promise<void> {
    const designs = finished.map((design) => marked(design, this.header, this.earlier ?? this.header));
    if (this.length === 0) this.begin();
    if (statSync(this.journal, { throwIfNoEntry: false })?.size !== this.length) throw this.shared();
    const text = designs.map(this.encode).join('');
    onFile('write', this.journal, () => appendFileSync(this.journal, text));
    this.length += Buffer.byteLength(text);
    this.count(designs);
    if (this.csvColumns !== this.columns.list.length) return this.rewriteCsv();
    const { description } = this.result;
    const lines = Array.from(this.columns.rows(designs), (row) => sweepCsvRow(description, row));
    const path = join(this.folder, CSV);
    onFile('write', path, () => appendFileSync(path, lines.join('')));
  }

  private async rewriteCsv(): Promise<void> {
    const { description, rows } = this.result;
    await writeFolder(this.folder, async (start) => {
      const write = start(CSV);
      write(sweepCsvHeader(description));
      for (const row of rows()) write(sweepCsvRow(description, row));
    });
    this.csvColumns = description.columns.length;
  }

  async finish(): Promise<void> {
    if (this.length === 0) this.begin();
    if (this.csvColumns === undefined) await this.rewriteCsv();
    if (this.header.shard.of > 1) return;
    const { sweepHtml } = await import('../../formats/sweep/html.js');
    const { description, rows } = this.result;
    await writeFolder(this.folder, async (start) => start(HTML)(sweepHtml(description, rows)));
  }

  protected designs(): Iterable<Finished> {
    return readJournal(this.folder, this.header.shard);
  }
}
