// How a cone crusher's parts follow its head: in similar shape, at the speed that lets rock fall as far for its size.
import type { Sizing } from '../machine.js';
import { declared } from '../parameters.js';
import { factorsOf } from '../sizes.js';
import { parameters } from './parameters.js';

export const sizing: Sizing = {
  leading: (size) => ({ headDiameter: Number(size) / 1000 }),
  factors({ headDiameter }) {
    const s = Number(headDiameter) / declared(parameters.headDiameter).value;
    return factorsOf(
      [
        s,
        'headDiameter pivotHeight closedSideSetting chamberDiameter bushDiameter spindleDiameter bushDepth bushLength',
      ],
      [
        s,
        'headCentreDepth trampSize feedTopSize threadDiameter threadLead threadRoot threadArm railDiameter gearModule',
      ],
      [
        s,
        'seatHeight seatWidth rollerSpan rollerDiameter trackDiameter cylinderStiffness seatStiffness trampStiffness',
      ],
      [s ** (4 / 3), 'rollerShaft'],
      [s ** 2, 'chamberSection cylinderForce threadArea bowlLoad gearWidth'],
      [s ** 2.5, 'motorPower cylinderDamping'],
      [s ** 3, 'headMass eccentricMass bowlMass adjustMass lockedMass coverMass bushDrag'],
      [s ** 3, 'lockForce cylinderLift rollerRating rollerStaticRating'],
      [s ** 4, 'counterweight adjustTorque'],
      [s ** 5, 'driveInertia headSpinInertia headTiltInertia'],
      [s ** -0.5, 'eccentricSpeed'],
      [s ** 0.5, 'rockStep'],
    );
  },
  within: { pivotHeight: 2, chamberSection: 3, threadDiameter: 1.5, headMass: 3, bowlMass: 3 },
  fits(values) {
    const length = (name: string) => [name, Number(values[name])] as const;
    return [
      [length('chamberDiameter'), length('headDiameter'), 'the chamber lies outside the mantle'],
      [length('headDiameter'), length('threadDiameter'), 'the bowl is too small for the head'],
      [length('spindleDiameter'), length('bushDiameter'), 'the eccentric has no wall'],
    ];
  },
};
