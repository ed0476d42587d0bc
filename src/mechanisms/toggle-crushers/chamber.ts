// The wedge between the jaws, and the rock in it. x points to the rear, so the jaw closes toward −x.

import { dot, type Point, peakOverTurn, TURN } from '../../geometry/plane.js';
import { ModelError } from '../../physics/errors.js';
import { ROCKS, type RockKind } from '../../physics/rock/kinds.js';
import { mm } from '../../strength/figures.js';
import { GRAVITY } from '../constants.js';
import type { CrusherValues } from './parameters.js';

/** The point of the swing jaw's face `height` up from its foot, with the crank at an angle anticlockwise from x. */
export type Face = (crank: number, height: number) => Point;

export interface GrainRow {
  /** m. */
  readonly diameter: number;
  /** m up the face from the foot to where the row presses. */
  readonly height: number;
  /** 1, or the part of the top row that lies below the mouth. */
  readonly share: number;
}

export interface Chamber {
  readonly face: Face;
  /** m of face from foot to mouth. */
  readonly length: number;
  /** m: x of the fixed jaw. */
  readonly fixedJaw: number;
  /** rad: the crank's angle with the foot fully open, which is how the model is drawn. */
  readonly openCrank: number;
  /** rad: with the foot fully closed. */
  readonly closedCrank: number;
  /** The face's mean normal, toward the rock. */
  readonly normal: Point;
  readonly rows: readonly GrainRow[];
}

type ChamberValues = Pick<CrusherValues, 'nipAngle' | 'closedSideSetting' | 'gape'>;

export function layOutChamber(values: ChamberValues, face: Face): Chamber {
  const { nipAngle, closedSideSetting, gape } = values;
  if (gape <= closedSideSetting) {
    throw new ModelError(
      `A gape of ${mm(gape)} leaves no chamber above a closed side setting of ${mm(closedSideSetting)}. Widen gape or reduce closedSideSetting.`,
      ['parameters', 'gape'],
    );
  }
  const length = (gape - closedSideSetting) / Math.sin(nipAngle);
  const closed = peakOverTurn((crank) => -face(crank, 0)[0]);
  const fixedJaw = -closed.value - closedSideSetting;
  const overlap = peakOverTurn((crank) => fixedJaw - face(crank, length)[0]);
  if (overlap.value >= 0) {
    throw new ModelError(
      `The jaws collide: with joint "eccentric" ${crankPosition(overlap.angle)}, the mouth runs ${mm(overlap.value)} into the fixed jaw. Widen gape or closedSideSetting, or reduce eccentricity.`,
      ['parameters', 'gape'],
    );
  }
  return {
    face,
    length,
    fixedJaw,
    openCrank: peakOverTurn((crank) => face(crank, 0)[0]).angle,
    closedCrank: closed.angle,
    normal: [-Math.cos(nipAngle), Math.sin(nipAngle)],
    rows: grainRows(values),
  };
}

/** Names a crank angle in a message. */
export function crankPosition(crank: number): string {
  const degrees = Math.round((crank * 180) / Math.PI + 720) % 360;
  return `at ${degrees}° anticlockwise from the rear`;
}

/**
 * Round grains, each touching both jaws and its neighbour, from the foot to the mouth. The top row counts
 * by the part of it that fits; otherwise a millimetre of setting could add or remove a third of the load.
 */
export function grainRows({ nipAngle, closedSideSetting, gape }: ChamberValues): GrainRow[] {
  const half = nipAngle / 2;
  const growth = (1 + Math.sin(half)) / (1 - Math.sin(half));
  // Distances from the apex of the wedge.
  const foot = closedSideSetting / Math.sin(nipAngle);
  const mouth = gape / Math.sin(nipAngle);
  const rows: GrainRow[] = [];
  for (let bottom = foot; bottom < mouth; bottom *= growth) {
    const diameter = bottom * (growth - 1);
    const filled = Math.min(diameter, mouth - bottom);
    const height = Math.max(0, (bottom + filled / 2) * Math.cos(half) - foot);
    rows.push({ diameter, height, share: filled / diameter });
  }
  return rows;
}

/** How a point of the face moves along the normal: its travel when fully open, from as drawn, and its stroke, m. */
export function closingTravel({ face, normal, openCrank }: Chamber, height: number): { open: number; stroke: number } {
  const drawn = dot(face(openCrank, height), normal);
  const travel = (crank: number): number => dot(face(crank, height), normal) - drawn;
  const open = -peakOverTurn((crank) => -travel(crank)).value;
  return { open, stroke: peakOverTurn(travel).value - open };
}

export function rockOf(v: CrusherValues): RockKind {
  if (v.rock !== 'custom') return ROCKS[v.rock];
  return {
    strength: v.customStrength,
    modulus: v.customModulus,
    density: v.customDensity,
    workIndex: v.customWorkIndex,
  };
}

/** N: 2A/z for a row of diameter D squeezed by z, where A = σ²/(2E)·(π/6)·width·(D² − (D − z)²). */
export function rowForce(
  { strength, modulus }: Pick<RockKind, 'strength' | 'modulus'>,
  width: number,
  D: number,
  z: number,
): number {
  const left = Math.max(D - z, 0);
  const A = (strength ** 2 / (2 * modulus)) * (Math.PI / 6) * width * (D ** 2 - left ** 2);
  return (2 * A) / z;
}

/**
 * kg/s: each turn drops a prism of product, as far as the opening jaw lets it or as it can fall in half a turn.
 * `speed` is in rad/s, and `opening` is the throw in m.
 */
export function capacity(values: CrusherValues, speed: number, opening: number): number {
  const { width, closedSideSetting, nipAngle, fillFactor, bulkDensity } = values;
  const fall = Math.min(opening / Math.tan(nipAngle), (GRAVITY / 2) * (Math.PI / speed) ** 2);
  const prism = width * (closedSideSetting + (fall * Math.tan(nipAngle)) / 2) * fall;
  return (speed / TURN) * prism * fillFactor * bulkDensity;
}

/** rad/s at which those two limits meet, and the capacity is greatest. */
export function bestSpeed({ nipAngle }: CrusherValues, opening: number): number {
  return Math.PI * Math.sqrt((GRAVITY * Math.tan(nipAngle)) / (2 * opening));
}

/** The load law's rows: each with where it is gripped, its stroke, m, and its force at full stroke, N. */
export function lawRows(
  values: CrusherValues,
  chamber: Chamber,
): (GrainRow & Record<'open' | 'stroke' | 'force', number>)[] {
  return chamber.rows.map((row) => {
    const { open, stroke } = closingTravel(chamber, row.height);
    return { ...row, open, stroke, force: row.share * rowForce(rockOf(values), values.width, row.diameter, stroke) };
  });
}
