// Pictures of the rock, for a viewer.
import { triangles } from '../../geometry/polyhedron.js';
import { add, type Vec3 } from '../../geometry/vector.js';
import { ModelError } from '../errors.js';
import type { Bed } from './bed/bed.js';
import { PIECE_VALUES, type PieceLook, type RockFrame } from './record.js';
import { MAX_FILM_VALUES } from './tuning.js';

export class Film {
  /** Of the record; those of the filling are only shown. */
  readonly frames: RockFrame[] = [];
  private shown = new Set<number>();
  private values = 0;

  constructor(
    private readonly bed: Bed,
    private readonly origin: Vec3,
    private readonly onFrame?: (frame: RockFrame) => void,
  ) {}

  shoot(time: number, filling: boolean, poses: Float64Array): void {
    const { world, pinches } = this.bed;
    const rocks = [...world.rocks.values()];
    if (!filling && this.frames.length === 0) this.shown.clear();
    const looks = rocks
      .filter(({ id }) => !this.shown.has(id))
      .map(
        ({ id, size, shape, fragment }): PieceLook => ({
          id,
          size,
          fragment,
          triangles: shape && Float32Array.from(triangles(shape).flat(2)),
        }),
      );
    const values = new Float32Array(PIECE_VALUES * rocks.length);
    rocks.forEach((rock, i) => {
      const { position, rotation } = world.placingOf(rock);
      const load = (pinches.get(rock)?.force ?? 0) / rock.strength;
      values.set([...add(this.origin, position), ...rotation, load], PIECE_VALUES * i);
    });
    const frame = { time, filling, poses, ids: Uint32Array.from(rocks, ({ id }) => id), values, looks };
    this.shown = new Set(frame.ids);
    this.onFrame?.(frame);
    if (filling) return;
    this.frames.push(frame);
    this.values += looks.reduce((sum, look) => sum + (look.triangles?.length ?? 0), values.length);
    if (this.values > MAX_FILM_VALUES) {
      const message = `The rock's film is too long to hold. Keep the run under ${Number(time.toPrecision(2))} s, or use the command, which makes none.`;
      throw new ModelError(message, ['run', 'duration']);
    }
  }
}
