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
  private readonly stage = openStage(this.canvas);
  private readonly legend = byId('legend');
  private display = FIRST_DISPLAY;

  constructor() {
    const { stage, canvas } = this;
    if (!stage) {
      document.body.classList.add('no-webgl');
      this.explain(NO_WEBGL);
      return;
    }
    for (const view of VIEWS) {
      const label = view === 'opening' ? '3D' : capitalised(view);
      const button = element('button', { type: 'button' }, label);
      button.onclick = () => stage.setView(view);
      byId('views').append(button);
    }
    for (const name of SWITCHES) {
      const button = byId(name);
      button.addEventListener('click', () => {
        this.display = { ...this.display, [name]: !this.display[name] };
        button.ariaPressed = String(this.display[name]);
        this.legend.classList.toggle(`without-${name}`, !this.display[name]);
        stage.setDisplay(this.display);
      });
    }
    new ResizeObserver(() => {
      if (canvas.clientWidth === 0) return;
      stage.resize(canvas.clientWidth, canvas.clientHeight, devicePixelRatio);
      stage.render();
    }).observe(canvas);
    canvas.addEventListener('webglcontextrestored', () => stage.setDisplay(this.display));
  }

  show(subject: Subject): void {
    if (!this.stage) return;
    try {
      this.stage.show(subject);
      this.legend.replaceChildren(...legendItems(this.stage.legend));
      for (const name of ['velocities', 'accelerations'] as const)
        byId(name).hidden = this.stage.legend[name].length === 0;
      this.explain('');
    } catch (error) {
      this.legend.replaceChildren();
      this.explain(`This design cannot be drawn, though its results hold. ${messageOf(error)}`);
    }
  }

  setTime(at: number | RockFrame): void {
    this.stage?.setTime(at);
  }

  render(): void {
    this.stage?.render();
  }

  memory(): ReturnType<Stage['memory']> {
    return this.stage?.memory() ?? { geometries: 0, textures: 0, programs: 0 };
  }

  private explain(reason: string): void {
    Object.assign(byId('no-stage'), { textContent: reason, hidden: !reason });
  }
}
