// The exports of one run: checked before it is recorded, fed its rows as they come, and written once it has ended.
import { loadComponents, requireAxes } from '../formats/export/axes.js';
import { fittingChannels } from '../formats/export/capacity.js';
import { exportedPeaks, exportFiles } from '../formats/export/files.js';
import { type ExportOptions, type Format, tableFormats } from '../formats/export/options.js';
import { requireCam } from '../formats/export/profiles.js';
import { spectrumChannels } from '../formats/export/report.js';
import { chooseChannels, cycleRows } from '../formats/export/selection.js';
import { rowsInMemory } from '../formats/output/rows.js';
import type { ChannelName } from '../physics/history.js';
import type { Model } from '../physics/model.js';
import type { RowPlan, RowSink } from '../physics/options.js';
import type { Source } from '../studies/designs/source.js';
import type { StudyOptions } from '../studies/options.js';
import { designStudy } from '../studies/run/design-study.js';
import type { RunResult } from '../studies/run/index.js';
import { writeFolder } from './output-folder.js';
import { RowSpool } from './row-spool.js';

export interface ExportOutcome {
  readonly warnings: string[];
  /** What stopped the files that were not written. */
  readonly errors: unknown[];
}

export class RunExport implements RowSink {
  /** Whether the run must hand over the bodies' poses. */
  readonly needsPoses: boolean;
  /** It has the run's bodies, and a cycle if the run has one. */
  private readonly model: Model;
  private spool: RowSpool | undefined;

  constructor(
    private readonly folder: string,
    private readonly source: Source,
    private readonly formats: readonly Format[],
    private readonly options: ExportOptions & StudyOptions,
  ) {
    const { analysis = 'dynamic', axes = 'world' } = options;
    this.model = source.kind === 'design' ? designStudy(source, analysis, options).model : source.model;
    if (formats.includes('dxf')) requireCam(this.model);
    this.needsPoses = requireAxes(this.model, axes) !== 'world';
  }

  begin(channels: readonly ChannelName[], plan?: RowPlan): void {
    const chosen = chooseChannels(channels, this.options.channels);
    spectrumChannels(channels, this.options.spectrum);
    // A cyclic run without a period has failed in its run-in, and that failure is what the user must hear of.
    if (plan && (plan.period !== undefined || !this.model.run.cycle)) this.requireRoom(chosen, plan);
    if (this.formats.length === 0) return;
    // The report chooses its plots only once the run has ended.
    const read = this.formats.includes('html') ? channels : chosen;
    const names = new Set(read.flatMap(({ name }) => [name, ...loadComponents(name)]));
    const places = channels.flatMap(({ name }, index) => (names.has(name) ? [index] : []));
    this.spool = new RowSpool(this.folder, places, this.needsPoses ? this.model.bodies.length : 0);
  }

  row(time: number, values: Readonly<Float64Array>, poses?: Readonly<Float64Array>): void {
    this.spool?.add(time, values, poses);
  }

  /** Each file stands or falls alone, and takes its name only when it is whole. */
  async write(result: RunResult): Promise<ExportOutcome> {
    const { source, formats, options } = this;
    const job = { result, source, formats, options, rows: this.spool?.rows() ?? rowsInMemory(result.history) };
    const warnings: string[] = [];
    const errors = new Set<unknown>();
    const missing: string[] = [];
    for (const { name, open } of exportFiles(job)) {
      try {
        const file = await open();
        await writeFolder(this.folder, async (start) => {
          const append = start(name);
          for (const chunk of file.chunks) append(chunk);
        });
        warnings.push(...(file.warnings ?? []));
      } catch (error) {
        errors.add(error);
        missing.push(name);
      }
    }
    if (missing.length === 0) return { warnings: [...warnings, ...(await exportedPeaks(job))], errors: [] };
    warnings.push(
      `The run's history.csv and summary.json are whole, but ${missing.join(', ')} could not be written. Any such file in the folder is from an earlier run.`,
    );
    return { warnings, errors: [...errors] };
  }

  close(): void {
    this.spool?.close();
  }

  private requireRoom(chosen: readonly ChannelName[], plan: RowPlan): void {
    const { cycle, channels } = this.options;
    const tabular = tableFormats(this.formats);
    if (tabular.length === 0) return;
    const planned = cycle ? cycleRows(plan, plan.rows, (plan.rows - 1) * plan.sample) : plan.rows;
    // A run that may stop early is given the chance to fit.
    for (const format of tabular) fittingChannels(format, chosen, plan.mayStop ? 0 : planned, !!channels);
  }
}
