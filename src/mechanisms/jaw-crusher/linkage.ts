import { GROUND, type JointSpec } from '../../physics/model.js';
import { hingeAxis } from '../common/crusher-drive.js';
import type { CrusherLinkage } from '../common/crusher-model.js';
import { inSpace, midpoint, type Point, planarBody, toward } from '../common/plane.js';
import { jawGeometry } from './geometry.js';
import type { JawCrusherValues } from './parameters.js';

/** The swing jaw and its toggle, with the foot fully open. */
export function singleToggle(values: JawCrusherValues): CrusherLinkage {
  const { jawMass, jawInertia, toggleMass, toggleLength, width } = values;
  const { block, chamber, poseAt } = jawGeometry(values);
  const { eccentric, seat, onJaw } = poseAt(chamber.openCrank);
  const hinge = (name: string, first: string, second: string, at: Point): JointSpec => ({
    type: 'revolute',
    name,
    bodies: [first, second],
    at: inSpace(at),
    axis: hingeAxis(values),
  });
  return {
    chamber,
    rodEye: onJaw(values.footDistance - values.rodHeight, 0),
    bodies: [
      planarBody('jaw', jawMass, onJaw(values.jawCentreDown, values.jawCentreAhead), jawInertia, width),
      planarBody('toggle', toggleMass, midpoint(seat, block), (toggleMass * toggleLength ** 2) / 12, width),
    ],
    joints: [
      hinge('eccentric', 'shaft', 'jaw', eccentric),
      hinge('seat', 'jaw', 'toggle', seat),
      hinge('block', GROUND, 'toggle', block),
    ],
    forces: [
      { type: 'load-cell', name: 'thrust', joint: 'seat', body: 'toggle', direction: inSpace(toward(seat, block)) },
    ],
  };
}
