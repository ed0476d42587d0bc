// A feed's rocks, as one mesh whose corners are moved for each picture. Every place comes from a frame of the run.
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  IcosahedronGeometry,
  type Material,
  MathUtils,
  Matrix4,
  Mesh,
  Quaternion,
  Vector3,
} from 'three';
import type { PIECE_VALUES as ENGINE_PIECE_VALUES, PieceLook, RockFrame } from '../physics/rock/record.js';

const PIECE_VALUES: typeof ENGINE_PIECE_VALUES = 8;

/** The name of their mesh. */
export const ROCKS = 'rock as bodies';
export const LOADED_COLOUR = '#ff4d12';
const [WEATHERED, FRESH, STEEL, LOADED] = ['#80735f', '#cdc3ad', '#2e78d6', LOADED_COLOUR].map(
  (colour) => new Color(colour),
);
/** Shares of its strength between which a rock turns to that colour. */
const GLOW = [0.15, 0.8] as const;
const ONE = new Vector3(1, 1, 1);

interface Drawn {
  readonly corners: ArrayLike<number>;
  readonly colour: Color;
}

function drawn({ id, size, triangles, fragment }: PieceLook): Drawn {
  if (!triangles)
    return { corners: new IcosahedronGeometry(size / 2, 3).getAttribute('position').array, colour: STEEL };
  const shade = MathUtils.seededRandom(id);
  return { corners: triangles, colour: WEATHERED.clone().lerp(FRESH, fragment ? 0.4 + 0.6 * shade : 0.45 * shade) };
}

export class RockFilm {
  readonly mesh: Mesh;
  private readonly pieces = new Map<number, Drawn>();

  constructor(
    material: Material,
    private readonly frames: readonly RockFrame[],
  ) {
    this.mesh = new Mesh(new BufferGeometry(), material);
    this.mesh.name = ROCKS;
    this.mesh.frustumCulled = false;
    this.reserve(0);
    for (const frame of frames) this.learn(frame);
  }

  /** Between the two frames around it. A rock that the second lacks has broken or left, and stays as it last was. */
  setTime(time: number): void {
    const { frames } = this;
    if (frames.length === 0) return;
    const next = frames.findIndex((frame) => frame.time > time);
    const [from, to] =
      next < 0 ? [frames[frames.length - 1], frames[frames.length - 1]] : [frames[Math.max(next - 1, 0)], frames[next]];
    this.draw(from, to, from === to ? 0 : (time - from.time) / (to.time - from.time));
  }

  /** Of a run that is under way. It must be given every frame, as each brings only the new pieces. */
  showLive(frame: RockFrame): void {
    const present = new Set(frame.ids);
    for (const id of this.pieces.keys()) if (!present.has(id)) this.pieces.delete(id);
    this.learn(frame);
    this.draw(frame, frame, 0);
  }

  private learn({ looks }: RockFrame): void {
    for (const look of looks) this.pieces.set(look.id, drawn(look));
  }

  private reserve(numbers: number): void {
    const { mesh } = this;
    if (numbers < (mesh.geometry.getAttribute('position')?.array.length ?? 0)) return;
    mesh.geometry.dispose();
    mesh.geometry = new BufferGeometry();
    for (const name of ['position', 'color'])
      mesh.geometry.setAttribute(name, new BufferAttribute(new Float32Array(2 * numbers + 9), 3));
  }

  private draw(from: RockFrame, to: RockFrame, share: number): void {
    const shown = Array.from(from.ids, (id) => this.pieces.get(id));
    this.reserve(shown.reduce((sum, piece) => sum + (piece?.corners.length ?? 0), 0));
    const { geometry } = this.mesh;
    const [positions, colours] = ['position', 'color'].map((name) => geometry.getAttribute(name));
    const later = new Map(Array.from(to.ids, (id, i) => [id, PIECE_VALUES * i]));
    const [place, point, turn, nextTurn, matrix, colour] = [
      new Vector3(),
      new Vector3(),
      new Quaternion(),
      new Quaternion(),
      new Matrix4(),
      new Color(),
    ];
    let count = 0;
    for (const [i, piece] of shown.entries()) {
      if (!piece) continue;
      const [at, next] = [PIECE_VALUES * i, later.get(from.ids[i])];
      place.fromArray(from.values, at);
      turn.fromArray(from.values, at + 3);
      let load = from.values[at + 7];
      if (next !== undefined) {
        place.lerp(point.fromArray(to.values, next), share);
        turn.slerp(nextTurn.fromArray(to.values, next + 3), share);
        load = MathUtils.lerp(load, to.values[next + 7], share);
      }
      matrix.compose(place, turn, ONE);
      colour.lerpColors(piece.colour, LOADED, MathUtils.smoothstep(load, ...GLOW));
      for (let k = 0; k < piece.corners.length; k += 3, count += 3) {
        point.fromArray(piece.corners, k).applyMatrix4(matrix).toArray(positions.array, count);
        colour.toArray(colours.array, count);
      }
    }
    geometry.setDrawRange(0, count / 3);
    positions.needsUpdate = true;
    colours.needsUpdate = true;
  }
}
