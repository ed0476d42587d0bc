// The page's state: the design in the controls, the last good run, and the pinned one.

import type { History } from '../physics/history.js';
import type { Model } from '../physics/model.js';
import type { RockFrame } from '../physics/rock/record.js';
import type { Design } from '../studies/designs/portable.js';
import type { Source } from '../studies/designs/source.js';
import { ONLY_SCENARIO } from '../studies/run/mechanism-study.js';
import { createCharts } from './charts/index.js';
import { createModePanel } from './charts/modes.js';
import { createRockPanel } from './charts/rock.js';
import { ChoiceBar } from './controls/choices.js';
import { ParameterPanel } from './controls/parameters.js';
import { Transport } from './controls/transport.js';
import { choicesOf, messageOf, runnable, sourceOf, trimmed } from './design.js';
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

const NO_HISTORY: History = { time: new Float64Array(0), sample: 1, channels: [], measured: 0 };

export class Page {
  private readonly viewport = new Viewport();
  private readonly readouts = createReadouts(byId('readouts'));
  private readonly charts = createCharts(byId('charts'), (time) => this.transport.seek(time));
  private readonly rock = createRockPanel(byId('rock'), byId('rock-tab'));
  private readonly modes = createModePanel(
    byId('modes'),
    byId('modes-tab'),
    (mode) => this.shown && this.showMotion(this.shown, mode),
  );
  private readonly sweep = createSweepPanel(byId('sweep'), (design) => this.attempt(() => this.edit(design)));
  private readonly exports = new ExportDialog();
  private readonly simulator = new Simulator((reply) => this.receive(reply));
  private readonly transport: Transport = new Transport((time) => {
    this.viewport.setTime(time);
    this.charts.setTime(time);
  });
  private readonly choices = new ChoiceBar(
    (design) => this.edit(design),
    (change) => this.edit({ ...this.design, ...change }),
  );
  private readonly parameters = new ParameterPanel(
    (point) => this.edit({ ...this.design, point }),
    (error) => this.refuse(error),
  );
  private base?: Source;
  private shown?: Run;
  private pinned?: Run;
  private running = false;
  /** Set while the view shows rock as it is simulated. */
  private live?: LiveFrames;
  private problem?: string;
  private wasmBytes = 0;

  /** `design` is the one in the controls. Nothing runs before `load`. */
  constructor(public design: Design) {
    byId('pin').addEventListener('click', () => this.pin(this.shown));
    byId('finish').addEventListener('click', () => this.simulator.finish());
    byId('unpin').addEventListener('click', () => this.pin(undefined));
    byId('go-back').addEventListener('click', () =>
      this.edit(this.running ? this.design : (this.shown ?? this).design),
    );
    byId('export').addEventListener('click', () => {
      if (this.shown) this.exports.open(this.shown, this.shown.design === this.design);
    });
  }

  /** Shows a design and runs it. Throws, and changes nothing, if its source cannot be read. */
  load(given: Design): void {
    const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
    const base = this.base && same(given.source, this.design.source) ? this.base : baseSource(given);
    const design = trimmed(runnable(given, base), base);
    this.base = base;
    this.problem = undefined;
    if (this.shown && !this.running && same(design, this.shown.design)) {
      this.design = this.shown.design;
      if (this.live) this.showRun(this.shown);
    } else {
      this.design = design;
      this.running = true;
      this.live = undefined;
      this.simulator.request({ kind: 'run', design });
    }
    this.choices.show(this.design, base);
    this.parameters.show(base, this.design.point);
    this.showStanding();
    this.sweep.setDesign(this.design);
  }

  /** As `load`, for a design that the link in the address bar no longer describes. */
  edit(design: Design): void {
    this.load(design);
    if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  }

  /** Shows the cause if the action fails. */
  async attempt(action: () => void | Promise<void>): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.refuse(error);
    }
  }

  refuse(error: unknown): void {
    this.problem = messageOf(error);
    this.showStanding();
  }

  /** s since the last frame. An outdated machine stands still. */
  frame(elapsed: number): void {
    if (!this.running && !this.live) this.transport.advance(elapsed);
    const newest = this.live?.take(elapsed);
    if (newest) this.viewport.setTime(newest);
    this.viewport.render();
  }

  memory(): Memory {
    this.viewport.render();
    return { ...this.viewport.memory(), wasmBytes: this.wasmBytes };
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'progress') {
      showProgress(reply.progress);
      return;
    }
    if (reply.kind === 'frame') {
      this.showLive(reply.frame, reply.model);
      return;
    }
    this.running = false;
    if (reply.kind === 'error') this.problem = reply.message;
    if (reply.kind === 'result') {
      this.wasmBytes = reply.wasmBytes;
      this.showRun({ design: this.design, result: reply.result });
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
    this.showFigures();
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
    if (!this.shown) return;
    for (const view of [this.readouts, this.charts, this.rock]) view.show(this.shown.result, this.pinned?.result);
  }

  private showStanding(): void {
    const { running, problem, shown } = this;
    showStanding({ running, problem, hasResult: !!shown, outdated: shown?.design !== this.design });
  }
}
