// Owns the time shown: play, pause, step, slow motion and the scrubber.
import { type History, peakOf } from '../../physics/history.js';
import { byId, setOptions } from '../dom.js';

/** Seconds on the screen for each simulated second. */
const SLOWDOWNS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
/** s on the screen: the least in which the eye follows a cycle, a whole stroke, and a turn of the fastest shaft. */
const SHORTEST_CYCLE = 2;
const SHORTEST_RUN = 3;
const SHORTEST_TURN = 0.3;
/** With rock, the eye is on its fall and not on the motor. */
const ROCK_SLOWDOWN = 2;
/** s. After a longer wait for a frame, as in a hidden tab, the motion goes on from where it was. */
const LONGEST_FRAME = 0.25;

function followableSlowdown({ period, time, channels }: History, ofRock: boolean): number {
  if (ofRock) return ROCK_SLOWDOWN;
  const spin = Math.max(0, ...channels.filter(({ unit }) => unit === 'rad/s').map(peakOf));
  const needed = period
    ? SHORTEST_CYCLE / period
    : Math.max(SHORTEST_RUN / (time.at(-1) || 1), (SHORTEST_TURN * spin) / (2 * Math.PI));
  return SLOWDOWNS.find((slowdown) => slowdown >= Math.max(1, needed)) ?? Math.max(...SLOWDOWNS);
}

function speedLabel(slowdown: number): string {
  if (slowdown === 1) return 'Real time';
  return slowdown < 1 ? `${1 / slowdown}× faster` : `${slowdown}× slower`;
}

export class Transport {
  private readonly button = byId('play');
  private readonly scrubber = byId<HTMLInputElement>('time');
  private readonly clock = byId('clock');
  private readonly speed = byId<HTMLSelectElement>('speed');
  private history?: History;
  private subject?: string;
  private time = 0;
  private playing = false;

  constructor(private readonly onTime: (time: number) => void) {
    setOptions(
      this.speed,
      SLOWDOWNS.map((slowdown) => [String(slowdown), speedLabel(slowdown)]),
      '1',
    );
    this.setPlaying(!matchMedia('(prefers-reduced-motion: reduce)').matches);
    this.button.addEventListener('click', () => this.setPlaying(!this.playing));
    byId('step-back').addEventListener('click', () => this.step(-1));
    byId('step-forward').addEventListener('click', () => this.step(1));
    this.scrubber.addEventListener('input', () => this.seek(this.history?.time[this.scrubber.valueAsNumber] ?? 0));
    document.addEventListener('keydown', (event) => this.press(event));
  }

  /** The user's speed and the time are kept while the subject stays the same. */
  show(history: History, subject: string, ofRock: boolean): void {
    this.history = history;
    this.scrubber.max = String(history.time.length - 1);
    if (subject !== this.subject) {
      this.speed.value = String(followableSlowdown(history, ofRock));
      this.time = 0;
    }
    this.subject = subject;
    this.moveTo(this.time);
  }

  /** Seconds on the screen for each simulated second. */
  get slowdown(): number {
    return Number(this.speed.value);
  }

  seek(time: number): void {
    this.setPlaying(false);
    this.moveTo(time);
  }

  /** s of the screen's time. */
  advance(elapsed: number): void {
    if (!this.playing || !this.end) return;
    this.moveTo((this.time + Math.min(elapsed, LONGEST_FRAME) / this.slowdown) % this.end);
  }

  private get end(): number {
    return this.history?.time.at(-1) ?? 0;
  }

  private step(rows: number): void {
    if (!this.history) return;
    const { time } = this.history;
    this.seek(time[(this.scrubber.valueAsNumber + rows + time.length) % time.length]);
  }

  private moveTo(time: number): void {
    if (!this.history) return;
    const { sample, time: rows } = this.history;
    const decimals = Math.min(8, Math.max(0, Math.ceil(-Math.log10(sample))));
    this.time = Math.min(Math.max(time, 0), this.end);
    this.scrubber.valueAsNumber = this.time === this.end ? rows.length - 1 : Math.round(this.time / sample);
    this.scrubber.ariaValueText = `${this.time.toFixed(decimals)} s`;
    this.clock.textContent = `${this.time.toFixed(decimals)} / ${this.end.toFixed(decimals)} s`;
    this.onTime(this.time);
  }

  private setPlaying(playing: boolean): void {
    this.playing = playing;
    this.button.ariaLabel = playing ? 'Pause' : 'Play';
  }

  private press(event: KeyboardEvent): void {
    const { target, key } = event;
    if (!(target instanceof Element) || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey)
      return;
    if (target.closest('input:not([type=range]), select, dialog, [contenteditable], #gallery')) return;
    if (key === ' ' && !target.closest('button, summary, [role=button]')) this.setPlaying(!this.playing);
    else if (key === ',') this.step(-1);
    else if (key === '.') this.step(1);
    else return;
    event.preventDefault();
  }
}
