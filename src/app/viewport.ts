// The 3D view with its buttons and legend. Where it cannot draw it says why, and the rest of the page goes on.
import type { RockFrame } from '../physics/rock/record.js';
import type { Legend } from '../scenes/overlays.js';
import { type Display, FIRST_DISPLAY, Stage, type Subject, VIEWS } from '../scenes/stage.js';
import { formatQuantity } from '../units/index.js';
import { messageOf } from './design.js';
import { byId, capitalised, element } from './dom.js';

const NO_WEBGL = 'This browser offers no WebGL 2, so the machine is not drawn. Charts, results and exports still work.';
const SWITCHES = Object.keys(FIRST_DISPLAY) as (keyof Display)[];

function openStage(canvas: HTMLCanvasElement): Stage | undefined {
  // Asked first because three.js logs an error where there is none. A canvas keeps its first context's attributes.
  return canvas.getContext('webgl2', { antialias: true, alpha: true }) ? new Stage(canvas) : undefined;
}

function legendItems({ arrows, paths, velocities, accelerations, loadedRock }: Legend): HTMLElement[] {
  const item = (className: string, colour: string, label: string, figure: string): HTMLElement => {
    const swatch = element('i', { class: className });
    swatch.style.color = colour;
    return element('li', {}, swatch, element('span', {}, label), element('span', {}, figure));
  };
  const force = (peak: number): string => formatQuantity(peak, peak < 1e3 ? 'N' : peak < 1e6 ? 'kN' : 'MN', 3);
  return [
    ...arrows.map(({ label, colour, peak }) => item('forces', colour, capitalised(label), `peak ${force(peak)}`)),
    ...velocities.map(({ label, colour, peak }) =>
      item('velocities', colour, `Velocity of ${label}`, `peak ${formatQuantity(peak, 'm/s', 3)}`),
    ),
    ...accelerations.map(({ label, colour, peak }) =>
      item('accelerations', colour, `Acceleration of ${label}`, `peak ${formatQuantity(peak, 'm/s²', 3)}`),
    ),
    ...paths.map(({ label, colour, magnification }) =>
      item('paths', colour, `Path of ${label}`, magnification === 1 ? 'true size' : `× ${magnification}`),
    ),
    ...(loadedRock ? [item('rock', loadedRock, 'Rock about to break', '')] : []),
  ];
}

export class Viewport {
  private readonly canvas = byId<HTMLCanvasElement>('stage');
  private readonly legend = byId('legend');
  private display = FIRST_DISPLAY;
  /** Whether the view takes any room. Out of sight nothing is built, since that would slow a drawing or the gallery. */
  inSight = false;
  private stage?: Stage | false;
  private subject?: Subject;
  private built?: Subject;
  private time: number | RockFrame = 0;
  private filming = false;

  constructor() {
    const { canvas } = this;
    for (const view of VIEWS) {
      const label = view === 'opening' ? '3D' : capitalised(view);
      const button = element('button', { type: 'button' }, label);
      button.onclick = () => this.ready()?.setView(view);
      byId('views').append(button);
    }
    for (const name of SWITCHES) {
      const button = byId(name);
      button.addEventListener('click', () => {
        this.display = { ...this.display, [name]: !this.display[name] };
        button.ariaPressed = String(this.display[name]);
        this.legend.classList.toggle(`without-${name}`, !this.display[name]);
        this.ready()?.setDisplay(this.display);
      });
    }
    new ResizeObserver(() => {
      this.inSight = canvas.clientWidth > 0;
      if (this.stage && !this.filming) this.fit(this.stage);
      this.render();
    }).observe(canvas);
    canvas.addEventListener('webglcontextrestored', () => this.ready()?.setDisplay(this.display));
  }

  show(subject: Subject): void {
    [this.subject, this.time] = [subject, 0];
    if (this.inSight) this.ready();
  }

  setTime(at: number | RockFrame): void {
    this.time = at;
    if (this.inSight && !this.filming && this.subject) this.ready()?.setTime(at);
  }

  render(): void {
    if (this.inSight && !this.filming && this.subject) this.ready()?.render();
  }

  memory(): ReturnType<Stage['memory']> {
    return this.stage ? this.stage.memory() : { geometries: 0, textures: 0, programs: 0 };
  }

  /** Lends the stage, to be posed and sized at will. */
  async film<T>(work: (stage: Stage, subject: Subject, canvas: HTMLCanvasElement) => Promise<T>): Promise<T> {
    const stage = this.ready();
    if (!stage || !this.built || !byId('no-stage').hidden) throw new Error(byId('no-stage').textContent);
    this.filming = true;
    try {
      return await work(stage, this.built, this.canvas);
    } finally {
      this.filming = false;
      this.fit(stage);
      stage.setTime(this.time);
    }
  }

  private fit(stage: Stage): void {
    if (this.inSight) stage.resize(this.canvas.clientWidth, this.canvas.clientHeight, devicePixelRatio);
  }

  /** The stage with the newest subject on it, if there is WebGL. */
  private ready(): Stage | undefined {
    if (this.stage === undefined) {
      this.stage = openStage(this.canvas) ?? false;
      document.body.classList.toggle('no-webgl', !this.stage);
      if (!this.stage) this.explain(NO_WEBGL);
      else this.fit(this.stage);
    }
    if (!this.stage) return undefined;
    if (this.subject && this.subject !== this.built && !this.filming) this.build(this.stage, this.subject);
    return this.stage;
  }

  private build(stage: Stage, subject: Subject): void {
    this.built = subject;
    try {
      stage.show(subject);
      stage.setTime(this.time);
      this.legend.replaceChildren(...legendItems(stage.legend));
      for (const name of ['velocities', 'accelerations'] as const) byId(name).hidden = stage.legend[name].length === 0;
      this.explain('');
    } catch (error) {
      this.legend.replaceChildren();
      this.explain(`This design cannot be drawn, though its results hold. ${messageOf(error)}`);
    }
  }

  private explain(reason: string): void {
    Object.assign(byId('no-stage'), { textContent: reason, hidden: !reason });
  }
}
