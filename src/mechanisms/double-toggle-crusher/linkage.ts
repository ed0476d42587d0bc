import { GROUND } from '../../physics/parts.js';
import { planarBody } from '../parts/planar-body.js';
import { looseSeats, pin, plate, thrustCell } from '../toggle-crushers/links.js';
import type { CrusherLinkage } from '../toggle-crushers/model.js';
import { doubleToggleGeometry } from './geometry.js';
import type { DoubleToggleValues } from './parameters.js';

/** The swing jaw, the pitman and its two toggles, with the foot fully open. */
export function doubleToggle(values: DoubleToggleValues): CrusherLinkage {
  const { hinge, block, chamber, poseAt } = doubleToggleGeometry(values);
  const { eccentric, knee, seat, onJaw } = poseAt(chamber.openCrank);
  const jawCentre = onJaw(values.jawCentreDown, values.jawCentreAhead);
  return {
    chamber,
    rodEye: onJaw(values.footDistance - values.rodHeight, 0),
    bodies: [
      planarBody('jaw', values.jawMass, jawCentre, values.jawInertia, values.width),
      plate(values, 'pitman', values.pitmanMass, eccentric, knee),
      plate(values, 'toggle', values.toggleMass, seat, knee),
      plate(values, 'rearToggle', values.toggleMass, knee, block),
    ],
    joints: [
      pin(values, 'eccentric', ['shaft', 'pitman'], eccentric),
      pin(values, 'knee', ['pitman', 'toggle'], knee),
      pin(values, 'rearKnee', ['pitman', 'rearToggle'], knee),
      pin(values, 'block', [GROUND, 'rearToggle'], block),
      pin(values, 'seat', ['jaw', 'toggle'], seat),
      pin(values, 'hinge', [GROUND, 'jaw'], hinge),
    ],
    forces: [
      thrustCell('thrust', 'seat', 'toggle', seat, knee),
      thrustCell('rearThrust', 'block', 'rearToggle', block, knee),
      ...looseSeats(values, 'seat', 'knee', 'rearKnee', 'block'),
    ],
  };
}
