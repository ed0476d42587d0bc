import { GROUND } from '../../physics/parts.js';
import { planarBody } from '../parts/planar-body.js';
import { looseSeats, pin, plate, thrustCell } from '../toggle-crushers/links.js';
import type { CrusherLinkage } from '../toggle-crushers/model.js';
import { jawGeometry } from './geometry.js';
import type { JawCrusherValues } from './parameters.js';

/** The swing jaw and its toggle, with the foot fully open. */
export function singleToggle(values: JawCrusherValues): CrusherLinkage {
  const { jawMass, jawInertia, toggleMass, width } = values;
  const { block, chamber, poseAt } = jawGeometry(values);
  const { eccentric, seat, onJaw } = poseAt(chamber.openCrank);
  return {
    chamber,
    rodEye: onJaw(values.footDistance - values.rodHeight, 0),
    bodies: [
      planarBody('jaw', jawMass, onJaw(values.jawCentreDown, values.jawCentreAhead), jawInertia, width),
      plate(values, 'toggle', toggleMass, seat, block),
    ],
    joints: [
      pin(values, 'eccentric', ['shaft', 'jaw'], eccentric),
      pin(values, 'seat', ['jaw', 'toggle'], seat),
      pin(values, 'block', [GROUND, 'toggle'], block),
    ],
    forces: [thrustCell('thrust', 'seat', 'toggle', seat, block), ...looseSeats(values, 'seat', 'block')],
  };
}
