// How a jaw crusher's parts follow its mouth. The stroke shrinks more slowly than the gape, and the speed rises so that
// rock still has time to fall. The rock's force goes as the mouth's area, and the flywheels keep their fluctuation.
import type { Sizing } from '../machine.js';
import { declared } from '../parameters.js';
import { factorsOf, standardMotor } from '../sizes.js';
import { crusherParameters } from './parameters.js';

const usual = (name: 'width' | 'gape' | 'motorPower' | 'belts'): number => declared(crusherParameters[name]).value;

/** `own` gives the linkage's further factors from those of the width and the gape. */
export function crusherSizing(own?: (w: number, g: number) => Record<string, number>): Sizing {
  return {
    leading(size) {
      const [width, gape] = size.split('x').map((mm) => Number(mm) / 1000);
      return { width, gape };
    },
    factors(values) {
      const [w, g] = [Number(values.width) / usual('width'), Number(values.gape) / usual('gape')];
      const [stroke, speed, force, mass] = [g ** 0.6, g ** -0.45, w * g, w * g ** 1.4];
      const power = standardMotor(usual('motorPower') * w * g ** 0.85) / usual('motorPower');
      const [wheel, belts] = [g ** 0.8, Math.ceil(usual('belts') * Math.sqrt(w) - 1e-9) / usual('belts')];
      return {
        ...factorsOf(
          [w, 'width toggleWidth trampStiffness seatStiffness'],
          [
            g,
            'gape toggleLength seatDistance footDistance faceOffset rodHeight rodLength jawCentreDown jawCentreAhead',
          ],
          [g, 'toggleThickness seatDiameter trampHeight feedTopSize'],
          [stroke, 'eccentricity closedSideSetting trampClearance'],
          [force, 'rodPreload toggleBreakLoad jawLoad eccentricStaticRating mainStaticRating'],
          [force * speed ** 0.3, 'eccentricRating mainRating'],
          [force / stroke, 'rodStiffness'],
          [force ** 0.45, 'bearingBore'],
          [mass, 'jawMass shaftMass'],
          [mass * g * g, 'jawInertia'],
          [w * g * g, 'toggleMass'],
          [power, 'motorPower'],
          [power ** 1.3, 'motorInertia'],
          [power / speed, 'flywheelBushTorque'],
          [wheel, 'flywheelDiameter shaftPulley beltCentres'],
          [wheel * speed, 'motorPulley'],
          [belts, 'belts'],
          [power / (wheel * speed * belts), 'beltPretension beltRigidity beltMass'],
          [Math.sqrt(w), 'rimThickness'],
          [Math.sqrt(w) * g ** 0.1, 'rimWidth'],
          [Math.sqrt(g), 'rockStep'],
        ),
        ...own?.(w, g),
      };
    },
    within: { footDistance: 2, toggleLength: 2.5, eccentricity: 3, flywheelDiameter: 2.25, motorPower: 5, jawMass: 5 },
    fits(values) {
      const length = (name: string) => [name, Number(values[name])] as const;
      const face = (Number(values.gape) - Number(values.closedSideSetting)) / Math.sin(Number(values.nipAngle));
      return [
        [
          ['two thirds of the face that gape and nipAngle give', (2 * face) / 3],
          length('footDistance'),
          'the mouth stands far above the jaw',
        ],
        [length('seatDistance'), length('footDistance'), "the toggle's seat lies below the jaw"],
        [length('jawCentreDown'), length('footDistance'), 'the centre of mass lies below the jaw'],
        [length('rodHeight'), length('footDistance'), 'the tension rod lies above the jaw'],
      ];
    },
  };
}
