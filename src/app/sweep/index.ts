// The sweep panel: its form, and the state of the one sweep that it shows.
import './sweep.css';
import { ANALYSES, isAtRest } from '../../mechanisms/machine.js';
import type { Design } from '../../studies/designs/portable.js';
import { InputError } from '../../units/index.js';
import type { SweepPanel } from '../contracts.js';
import { sameSource } from '../design.js';
import { baseSource } from '../design-source.js';
import { element } from '../dom.js';
import { saveButtons } from '../media/chart-files.js';
import { designAt, designVariables, isAbout, planSweep, type Sweep } from './plan.js';
import { type SweepPlot, sweepPlot } from './plot.js';
import { rangeFields } from './range-fields.js';
import { runSweep } from './runner.js';
import { sweepSheet } from './sheet.js';

/** ms between drawings of a running sweep. */
const REDRAW = 120;
const INVITATION = 'Vary one parameter for a curve, or two for a heat map. Then click a point to load that design.';
const NO_PARAMETERS = 'This mechanism has no parameters to vary. Declare some under "parameters:" in its file.';

/** A mechanism file declares none, nor does a machine at rest: their metrics come with the first design. */
function declaredMetrics(design: Design): string[] {
  const source = baseSource(design);
  if (source.kind !== 'design' || isAtRest(design.analysis)) return [];
  const { metrics, checks } = source.machine;
  return [...Object.keys(metrics), ...Object.keys(checks).map((name) => `check.${name}`)];
}

function progressText({ plan, outcomes }: Sweep, running: boolean): string {
  const failed = outcomes.filter(({ status }) => status !== 'ok');
  const count = `${outcomes.length} of ${plan.size} designs`;
  const lead = running ? `Running: ${count}.` : outcomes.length < plan.size ? `Stopped after ${count}.` : `${count}.`;
  if (failed.length > 0) return `${lead} ${failed.length} failed (×). The first: ${failed[0].status}`;
  return outcomes.length > 0 ? `${lead} Click a point to load it.` : lead;
}

export function createSweepPanel(root: HTMLElement, onLoad: (design: Design) => void): SweepPanel {
  const ranges = [rangeFields('First', 9), rangeFields('Second', 5)];
  const metric = element('select', { 'aria-label': 'Metric' });
  const kind = element('select', { 'aria-label': 'Kind of sweep' }, ...ANALYSES.map((name) => new Option(name)));
  const start = element('button', { type: 'submit', class: 'sweep-start' }, 'Run sweep');
  const cancel = element('button', { type: 'button' }, 'Cancel');
  const saving = saveButtons('the sweep', () => shown && sweepSheet(shown.sweep, metric.value));
  const form = element(
    'form',
    { class: 'sweep-form' },
    ...ranges.flatMap(({ rows }) => rows),
    element('div', { class: 'sweep-row' }, element('span', {}, 'Show'), metric),
    element('div', { class: 'sweep-row' }, element('span', {}, 'Kind'), kind),
    element('div', { class: 'sweep-actions' }, start, cancel, saving),
  );
  const stage = element('div', { class: 'sweep-stage' });
  const status = element('p', { class: 'sweep-status' });
  const problem = element('div', { class: 'sweep-problem' });
  const panel = element(
    'div',
    { class: 'sweep' },
    form,
    element('div', { class: 'sweep-view' }, problem, stage, status),
  );
  root.replaceChildren(panel);

  let design: Design | undefined;
  let present: Design['point'] = {};
  let shown: { sweep: Sweep; plot: SweepPlot; current: boolean } | undefined;
  let stop: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let metricChosen = false;
  let pointed = '';

  function offerMetrics(names: readonly string[]): void {
    const chosen = metric.value;
    const offered = [...new Set([...names, ...(metricChosen ? [chosen] : [])])];
    if (offered.length > 0 && offered.join() === [...metric.options].map(({ value }) => value).join()) return;
    metric.replaceChildren(...offered.map((name) => new Option(name, name, false, name === chosen)));
    if (offered.length === 0) metric.append(new Option('listed once it runs', ''));
  }

  function showStatus(): void {
    const progress = shown ? progressText(shown.sweep, stop !== undefined) : '';
    const stale = shown?.current === false;
    status.textContent = stale
      ? `Out of date: ${pointed || 'the design has changed. Run the sweep again.'}`
      : pointed || progress;
    status.title = status.textContent;
    panel.dataset.sweepStale = String(stale);
  }

  function draw(): void {
    clearTimeout(timer);
    timer = undefined;
    const canRun = Object.keys(present).length > 0;
    panel.dataset.sweepState = stop ? 'running' : shown && shown.sweep.outcomes.length > 0 ? 'done' : 'idle';
    start.disabled = !canRun;
    cancel.disabled = !stop;
    saving.hidden = !shown || !!stop;
    cancel.hidden = !saving.hidden;
    showStatus();
    if (!shown) {
      stage.replaceChildren(element('p', {}, canRun || !design ? INVITATION : NO_PARAMETERS));
      return;
    }
    const given = new Set(shown.sweep.outcomes.flatMap(({ figures }) => figures.map(({ name }) => name)));
    if (given.size > 0) offerMetrics([...given]);
    shown.plot.draw(metric.value, shown.current ? present : undefined);
  }

  function complain(text?: string): void {
    problem.replaceChildren(...(text ? [element('p', { role: 'alert' }, text)] : []));
  }

  function halt(error?: string): void {
    stop?.();
    stop = undefined;
    complain(error && `The sweep stopped. ${error}`);
    draw();
  }

  function begin(about: Design): void {
    const plan = planSweep(ranges.map((range) => range.read()).filter((range) => range !== undefined));
    const analysis = ANALYSES[kind.selectedIndex];
    const sweep: Sweep = { design: { ...about, analysis }, plan, outcomes: [] };
    const plot = sweepPlot(sweep, {
      onPick: (index) => onLoad(designAt(sweep, index)),
      onPoint(text) {
        pointed = text;
        showStatus();
      },
    });
    halt();
    pointed = '';
    shown = { sweep, plot, current: true };
    stage.replaceChildren(plot.node);
    const drawSoon = (): void => {
      timer ??= setTimeout(draw, REDRAW);
    };
    stop = runSweep(sweep, drawSoon, halt);
    draw();
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    try {
      if (design) begin(design);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      complain(error.message);
    }
  });
  cancel.addEventListener('click', () => {
    halt();
    start.focus();
  });
  metric.addEventListener('change', () => {
    metricChosen = metric.value !== '';
    draw();
  });
  draw();

  return {
    setDesign(next) {
      const variables = designVariables(next);
      const keep = design !== undefined && sameSource(design, next);
      if (!keep || next.analysis !== design?.analysis) kind.value = next.analysis ?? 'dynamic';
      if (keep && !shown && isAtRest(next.analysis) !== isAtRest(design?.analysis)) offerMetrics(declaredMetrics(next));
      design = next;
      present = Object.fromEntries(variables.map(({ name, value }) => [name, value]));
      for (const range of ranges) range.offer(variables, keep);
      if (keep) {
        if (shown) shown.current = isAbout(shown.sweep, next);
        draw();
        return;
      }
      shown = undefined;
      metricChosen = false;
      pointed = '';
      metric.replaceChildren();
      offerMetrics(declaredMetrics(next));
      halt();
    },
  };
}
