// Sizes that the drawing needs and the model does not. Lengths are in metres.
import { distance, step, toward } from '../../geometry/plane.js';
import { type ClampPose, clampGeometry, screwLever } from '../../mechanisms/knee-lever-clamp/geometry.js';
import type { ClampValues } from '../../mechanisms/knee-lever-clamp/parameters.js';

export interface ClampFit {
  readonly values: ClampValues;
  /** The pose that the model is drawn in. */
  readonly pose: ClampPose;
  /** The length that sets the frame's proportions. */
  readonly unit: number;
  /** Half the height and width of the nut and of the thrust bearing's housing. */
  readonly girth: number;
  /** The least distance from the knee to the motor's pivot, and half the nut's length. */
  readonly gap: number;
  readonly nutHalf: number;
  /** From the motor's pivot to the screw's free end. */
  readonly screwLength: number;
  /** Outer radii of a link's eyes, and its thickness. */
  readonly endEye: number;
  readonly kneeEye: number;
  readonly thickness: number;
  /** The z between which each of a pair of lugs lies; they part where the nut needs the room. */
  readonly lug: readonly [number, number];
  /** The z of the outer links' outer faces. */
  readonly halfWidth: number;
  /** From the top pin up to the crown, and from the jaw pin down to the jaw's top and to its face. */
  readonly crown: number;
  readonly jawTop: number;
  readonly jawFace: number;
  /** The y of the jaw pin at its highest and when clamped. */
  readonly stroke: readonly [number, number];
}

export function clampFit(values: ClampValues, scenario: string): ClampFit {
  const { linkLength: L, screwDiameter, endPinDiameter, kneePinDiameter } = values;
  const { open, clamped } = clampGeometry(values);
  const girth = Math.max(0.68 * screwDiameter, 0.7 * kneePinDiameter, 0.7 * values.motorPinDiameter);
  const gap = distance(open.knee, open.motorPin);
  const nutHalf = Math.min(Math.max(0.6 * screwDiameter, 0.7 * kneePinDiameter), 0.35 * gap);
  const screwLength = values.motorDistance + nutHalf + 0.5 * screwDiameter;
  const endEye = Math.max(endPinDiameter, 0.15 * L);
  const kneeEye = Math.max(0.9 * kneePinDiameter, 0.15 * L);
  const unit = Math.max(L, 2 * girth, 2 * endEye);
  const thickness = 0.17 * unit;
  const corner = Math.hypot(girth, nutHalf);
  const roomy = screwLever(open) > 1.1 * girth + endEye && L > corner + endEye;
  const lug = roomy ? ([0, girth] as const) : ([1.05 * girth, girth + thickness] as const);
  const tail = step(open.motorPin, toward(open.motorPin, open.knee), screwLength);
  const jawTop = Math.max(
    1.4 * endEye,
    open.jawPin[1] - Math.min(tail[1], open.knee[1]) + 1.1 * Math.max(corner, kneeEye),
  );
  return {
    values,
    pose: scenario === 'power-loss' ? clamped : open,
    unit,
    girth,
    gap,
    nutHalf,
    screwLength,
    endEye,
    kneeEye,
    thickness,
    lug,
    halfWidth: lug[1] + 2.2 * thickness,
    crown: Math.max(1.4 * endEye, Math.max(open.knee[1], open.motorPin[1]) + 1.1 * Math.max(corner, kneeEye)),
    jawTop,
    jawFace: jawTop + 0.75 * unit,
    stroke: [open.jawPin[1], clamped.jawPin[1]],
  };
}
