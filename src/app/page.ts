// The page's state: the design in the controls, the last good run, and the pinned one.

import { PlacedError } from '../formats/input/entry.js';
import type { History } from '../physics/history.js';
import type { Model } from '../physics/model.js';
import type { RockFrame } from '../physics/rock/record.js';
import type { Design } from '../studies/designs/portable.js';
import type { Source } from '../studies/designs/source.js';
import type { RunResult } from '../studies/run/index.js';
import { ONLY_SCENARIO } from '../studies/run/mechanism-study.js';
import { createCharts } from './charts/index.js';
import { createModePanel } from './charts/modes.js';
import { createRockPanel } from './charts/rock.js';
import type { Fault } from './contracts.js';
import { ChoiceBar } from './controls/choices.js';
import { ParameterPanel } from './controls/parameters.js';
import { Transport } from './controls/transport.js';
import { choicesOf, lineOf, messageOf, runnable, sameDesign, sameSource, sourceOf, trimmed } from './design.js';
import { baseSource } from './design-source.js';
import { byId } from './dom.js';
import { describeRun, ExportDialog } from './export-dialog.js';
import { LiveFrames } from './live-frames.js';
import { modeMotion } from './mode-motion.js';
import { createReadouts } from './readouts/index.js';
import type { Reply, Run } from './simulation/messages.js';
import { Simulator } from './simulation/simulator.js';
import { showProgress, showStanding } from './status.js';
import { createSweepPanel } from './sweep/index.js';
import { Viewport } from './viewport.js';

export type Memory = ReturnType<Viewport['memory']> & { readonly wasmBytes: number };

export interface Listeners {
  /** The controls ask for a change of the design, or for another one. */
  onEdit(design: Design): void;
  onOpen(design: Design): void;
  onStanding(): void;
  onTime(time: number): void;
}

/** ms by which the charts may trail a drag. Drawing them for every result would hold up the paths. */
const FIGURES_DELAY = 300;
const NO_HISTORY: History = { time: new Float64Array(0), sample: 1, channels: [], measured: 0 };

export class Page {
  /** Why the design in the controls does not run. */
  fault?: Fault;
  /** The newest motion, if only up to a failure. */
  latest?: RunResult;
  private design: Design = { source: { machine: '' }, point: {} };
  private readonly viewport = new Viewport();
  private readonly readouts = createReadouts(byId('readouts'));
  private readonly charts = createCharts(byId('charts'), (time) => this.transport.seek(time));
  private readonly rock = createRockPanel(byId('rock'), byId('rock-tab'));
  private readonly modes = createModePanel(
    byId('modes'),
    byId('modes-tab'),
    (mode) => this.shown && this.showMotion(this.shown, mode),
  );
  private readonly sweep = createSweepPanel(byId('sweep'), (design) => this.listeners.onEdit(design));
  private readonly exports = new ExportDialog(this.viewport, () => this.transport.slowdown);
  private readonly simulator = new Simulator(
    (reply) => this.receive(reply),
    (reply, { design }) => this.passing && this.running && this.takeOutcome(reply, design),
  );
  private readonly transport: Transport = new Transport((time) => {
    this.viewport.setTime(time);
    this.charts.setTime(time);
    this.listeners.onTime(time);
  });
  private readonly choices = new ChoiceBar(
    (design) => this.listeners.onOpen(design),
    (change) => this.listeners.onEdit({ ...this.design, ...change }),
  );
  private readonly parameters = new ParameterPanel(
    (point) => this.listeners.onEdit({ ...this.design, point }),
    (error) => this.refuse(error),
  );
  private base?: Source;
  private shown?: Run;
  private pinned?: Run;
  private running = false;
  private passing = false;
  /** Whether the last run asked for was a preview. */
  private previewed = false;
  private figuresDue?: number;
  /** Set while the view shows rock as it is simulated. */
  private live?: LiveFrames;
  private problem?: string;
  private wasmBytes = 0;

  constructor(private readonly listeners: Listeners) {
    byId('pin').addEventListener('click', () => this.pin(this.shown));
    byId('finish').addEventListener('click', () => this.simulator.finish());
    byId('unpin').addEventListener('click', () => this.pin(undefined));
    byId('go-back').addEventListener('click', () =>
      listeners.onEdit(this.running ? this.design : (this.shown?.design ?? this.design)),
    );
    byId('export').addEventListener('click', () => {
      if (this.shown) this.exports.open(this.shown, this.shown.design === this.design);
    });
  }

  /**
   * Shows a design and runs it, and returns it without its needless values. One that cannot be read is kept, with its fault.
   * While changes are `passing`, each result is shown though a newer design is waiting.
   */
  show(given: Design, passing = false): Design {
    const source = sameSource(given, this.design) ? this.design.source : given.source;
    [this.problem, this.fault, this.passing] = [undefined, undefined, passing];
    document.body.classList.toggle('passing', passing);
    try {
      // A drag changes only numbers, so they need not be read here too.
      if (passing) this.run({ ...given, source });
      else {
        this.base = baseSource({ source });
        this.run(trimmed(runnable({ ...given, source }, this.base), this.base));
      }
    } catch (error) {
      [this.design, this.base, this.latest] = [given, undefined, undefined];
      this.fail(messageOf(error), error instanceof PlacedError ? error.line : undefined);
    }
    if (!passing) this.showControls();
    if (!passing && this.figuresDue !== undefined) this.showFigures();
    this.showStanding();
    return this.design;
  }

  /** Forgets the last result. */
  clear(): void {
    [this.shown, this.latest] = [undefined, undefined];
  }

  refuse(error: unknown): void {
    this.problem = messageOf(error);
    this.showStanding();
  }

  /** s since the last frame. An outdated machine stands still, and so does one that is being dragged. */
  frame(elapsed: number): void {
    if (!this.running && !this.passing && !this.live) this.transport.advance(elapsed);
    const newest = this.viewport.inSight ? this.live?.take(elapsed) : undefined;
    if (newest) this.viewport.setTime(newest);
    this.viewport.render();
  }

  memory(): Memory {
    this.viewport.render();
    return { ...this.viewport.memory(), wasmBytes: this.wasmBytes };
  }

  private run(design: Design): void {
    const { passing: preview, previewed } = this;
    this.previewed = preview;
    if (this.shown && !this.running && !previewed && sameDesign(design, this.shown.design)) {
      [this.design, this.latest] = [this.shown.design, this.shown.result];
      if (this.live) this.showRun(this.shown);
    } else if (!this.running || previewed || !sameDesign(design, this.design)) {
      [this.design, this.running, this.live] = [design, true, undefined];
      this.simulator.request({ kind: 'run', design, preview });
    }
  }

  private showControls(): void {
    const { design, base } = this;
    this.choices.show(design, base);
    for (const id of ['parameters', 'sweep']) byId(id).inert = !base;
    if (!base) return;
    this.parameters.show(base, design.point);
    this.sweep.setDesign(design);
  }

  private fail(message: string, line?: number): void {
    [this.running, this.problem, this.fault] = [false, message, { message, line }];
  }

  private receive(reply: Reply): void {
    if (!this.running) return;
    if (reply.kind === 'progress') showProgress(reply.progress);
    else if (reply.kind === 'frame') this.showLive(reply.frame, reply.model);
    else {
      this.running = false;
      if (reply.kind === 'error') this.fail(reply.message, reply.path && lineOf(this.design, reply.path));
      this.takeOutcome(reply, this.design);
    }
  }

  private takeOutcome(reply: Reply, design: Design): void {
    if (reply.kind === 'error') this.latest = reply.partial;
    if (reply.kind === 'result') {
      [this.wasmBytes, this.latest] = [reply.wasmBytes, reply.result];
      this.showRun({ design, result: reply.result });
    }
    this.showStanding();
  }

  /** If the run then fails, its last frame stays, to show what went wrong. */
  private showLive(frame: RockFrame, model: Model): void {
    const { design, base } = this;
    if (!this.live && base) {
      const source = sourceOf(design);
      this.viewport.show({
        ...(source.kind === 'design' && { machine: source.machine.name, values: source.values }),
        scenario: choicesOf(design, base).scenario,
        model,
        history: NO_HISTORY,
        film: [],
      });
    }
    this.live ??= new LiveFrames();
    this.live.add(frame);
    document.body.dataset.rocks = String(frame.ids.length);
  }

  private showRun(run: Run): void {
    const { source, analysis } = run.result.summary;
    this.shown = run;
    this.live = undefined;
    delete document.body.dataset.rocks;
    this.showMotion(run, this.modes.show(run.result));
    if (this.passing) this.figuresDue ??= window.setTimeout(() => this.showFigures(), FIGURES_DELAY);
    else this.showFigures();
    Object.assign(document.body.dataset, { source, analysis });
    document.title = `${source} – Pitman`;
  }

  /** The run's history, or one of its modes if it has them. */
  private showMotion({ result }: Run, mode: number): void {
    const { summary, model, film, swings } = result;
    const { source, scenario, analysis, parameters } = summary;
    const values = Object.fromEntries(Object.entries(parameters).map(([name, { value }]) => [name, value]));
    const history = swings?.[mode] ? modeMotion(result.history, swings[mode]) : result.history;
    const machine = scenario === ONLY_SCENARIO ? undefined : source;
    this.viewport.show({ machine, values, scenario, model, history, film });
    this.transport.show(history, `${source} ${scenario} ${analysis}`, film !== undefined);
  }

  private pin(run: Run | undefined): void {
    this.pinned = run;
    byId('pinned').hidden = !run;
    byId('pinned-name').textContent = run ? `Pinned: ${describeRun(run.result.summary)}` : '';
    byId('pin').focus();
    this.showFigures();
  }

  private showFigures(): void {
    clearTimeout(this.figuresDue);
    this.figuresDue = undefined;
    if (!this.shown) return;
    for (const view of [this.readouts, this.charts, this.rock]) view.show(this.shown.result, this.pinned?.result);
  }

  private showStanding(): void {
    const { running, problem, shown } = this;
    showStanding({ running, problem, hasResult: !!shown, outdated: shown?.design !== this.design });
    this.listeners.onStanding();
  }
}
