// What both jaw crushers are drawn from. x points to the rear, y up, and z toward the side that is cut away.

import type { Point } from '../../geometry/plane.js';
import type { Chamber } from '../../mechanisms/toggle-crushers/chamber.js';
import type { OnJaw } from '../../mechanisms/toggle-crushers/links.js';
import type { CrusherValues } from '../../mechanisms/toggle-crushers/parameters.js';

export type SwingJawValues = CrusherValues &
  Readonly<Record<'eccentricity' | 'seatDistance' | 'footDistance' | 'faceOffset' | 'toggleLength', number>>;

/** The linkage as drawn, with the foot fully open. */
export interface Linkage {
  readonly chamber: Chamber;
  readonly onJaw: OnJaw;
  readonly eccentric: Point;
  readonly seat: Point;
  /** The fixed end of the toggle that bears on the frame, and that toggle's other end. */
  readonly block: Point;
  readonly blockFaces: Point;
  /** The jaw's fixed pivot, where it does not hang from the eccentric. */
  readonly hinge?: Point;
}

/** Lengths are in m, and those named `half` run from the middle plane along z. */
export interface Layout extends Linkage {
  readonly values: SwingJawValues;
  /** Sizes the details that no parameter gives; about a metre on the default machines. */
  readonly unit: number;
  readonly half: number;
  readonly toggleHalf: number;
  /** Thicknesses of a side plate and of a liner. */
  readonly wall: number;
  readonly liner: number;
  /** Radii: the shaft, the outside of the eccentric's bearing, and a toggle's rounded end. */
  readonly journal: number;
  readonly head: number;
  readonly knuckle: number;
  readonly foot: Point;
  readonly mouth: Point;
  readonly rodEye: Point;
  /** Heights: the top of the frame's sills, their underside, and the floor. */
  readonly sill: number;
  readonly sole: number;
  readonly floor: number;
  /** x of the frame's two ends. */
  readonly front: number;
  readonly rear: number;
  /** z of the outer face of a main bearing. */
  readonly outboard: number;
}

export function layOut(values: SwingJawValues, linkage: Linkage): Layout {
  const { chamber, onJaw, seat, block, blockFaces } = linkage;
  const unit = Math.max(values.footDistance, values.seatDistance) / 3.5;
  const half = values.width / 2;
  const wall = 0.09 * unit;
  const journal = Math.min(values.bearingBore / 2, 0.3 * unit);
  const head = 1.35 * journal + values.eccentricity + 0.13 * unit;
  const liner = Math.min(0.14 * unit, 0.38 * values.faceOffset);
  const [foot, mouth] = [0, chamber.length].map((height) => chamber.face(chamber.openCrank, height));
  const rodEye = onJaw(values.footDistance - values.rodHeight, 0);
  const lowest = Math.min(...[foot, rodEye, seat, block, blockFaces, onJaw(values.footDistance, 0)].map(([, y]) => y));
  const sill = lowest - values.eccentricity - 0.16 * unit;
  const sole = sill - 0.2 * unit;
  const wheel = Math.max(values.flywheelDiameter, values.shaftPulley) / 2;
  return {
    ...linkage,
    values,
    unit,
    half,
    toggleHalf: Math.min(values.toggleWidth / 2, 0.62 * half),
    wall,
    liner,
    journal,
    head,
    knuckle: Math.min(Math.max(values.toggleThickness, 0.04 * unit), 0.07 * unit, values.toggleLength / 8),
    foot,
    mouth,
    rodEye,
    sill,
    sole,
    floor: Math.min(sole - 0.3 * unit, -wheel - 0.1 * unit),
    front: chamber.fixedJaw - liner - 0.36 * unit,
    rear: Math.max(block[0] + 0.75 * unit, head + 0.3 * unit),
    outboard: half + wall + 0.2 * unit,
  };
}
