// A run on the sheet: the paths of its points, and its links at one time.
import { html, type Markup } from '../../charts/markup.js';
import { flatOf, type Plane, SAME } from '../../formats/editing/draft.js';
import type { Point } from '../../geometry/plane.js';
import { add, length, rotate, subtract, type Vec3 } from '../../geometry/vector.js';
import { pointsOn } from '../../mechanisms/parts/points.js';
import { POSE } from '../../physics/constraints/body.js';
import type { RunResult } from '../../studies/run/index.js';
import type { Camera } from './camera.js';
import { pathOf } from './picture.js';

/** Thinning a long run would cut corners, so it is the start of each path that is drawn. */
const MOST_ROWS = 2500;
const MOST_PATHS = 40;

interface Carried {
  readonly body: number;
  readonly at: Vec3;
}

export class Motion {
  private readonly bodies: readonly (readonly Carried[])[];
  readonly paths: readonly { readonly points: readonly Point[]; readonly marked: boolean }[];

  constructor(
    readonly result: RunResult,
    private readonly plane: Plane,
  ) {
    const { model, history } = result;
    const distinct = (points: readonly Carried[]): Carried[] =>
      points.filter(({ at }, i) => points.findIndex((other) => length(subtract(at, other.at)) < SAME) === i);
    this.bodies = model.bodies.map(({ name }, body) => {
      const eyes = (model.shapes ?? []).flatMap((shape) =>
        shape.body === name && shape.type === 'link' ? (shape.keys.points as Vec3[]) : [],
      );
      return distinct([...eyes, ...pointsOn(model, name)].map((at) => ({ body, at })));
    });
    const markers = model.markers
      .map(({ body, at }) => ({ body: model.bodies.findIndex(({ name }) => name === body), at }))
      .filter(({ body }) => body >= 0);
    const rows = history.poses ? Math.min(MOST_ROWS, history.time.length) : 0;
    this.paths = distinct([...markers, ...this.bodies.flat()].slice(0, 4 * MOST_PATHS))
      .slice(0, MOST_PATHS)
      .map((point) => ({
        points: Array.from({ length: rows }, (_, row) => this.locate(point, row)),
        marked: markers.includes(point),
      }));
  }

  pathsOn(camera: Camera): Markup {
    return html`${this.paths.map(({ points, marked }) => html`<path class="${marked ? 'path marked' : 'path'}" d="${pathOf(camera, points)}"/>`)}`;
  }

  linksAt(time: number, camera: Camera): Markup {
    const { time: times, sample, poses } = this.result.history;
    if (!poses || times.length < 2) return html``;
    const row = Math.min(times.length - 1, Math.round(time / sample));
    const lines = this.bodies.map((points) =>
      pathOf(
        camera,
        points.map((point) => this.locate(point, row)),
        true,
      ),
    );
    const dots = this.bodies.flat().map((point) => `M${camera.toSheet(this.locate(point, row))}h0`);
    return html`<path class="ghost" d="${lines.join('')}"/><path class="ghost dots" d="${dots.join('')}"/>`;
  }

  private locate({ body, at }: Carried, row: number): Point {
    const { model, history } = this.result;
    const start = POSE * (row * model.bodies.length + body);
    const [x, y, z, ...turn] = history.poses?.subarray(start, start + POSE) ?? [];
    return flatOf(
      this.plane,
      add([x, y, z], rotate([turn[0], turn[1], turn[2], turn[3]], subtract(at, model.bodies[body].centre))),
    );
  }
}
