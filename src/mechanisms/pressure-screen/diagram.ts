import type { Point } from '../../geometry/plane.js';
import { Drawing } from '../drawing.js';
import { inMm } from '../toggle-crushers/diagram.js';
import { beltRun, stations } from './geometry.js';
import type { ScreenValues } from './parameters.js';

const box = (x: number, z: number, width: number, height: number): Point[] => [
  [x - width / 2, z - height / 2],
  [x + width / 2, z - height / 2],
  [x + width / 2, z + height / 2],
  [x - width / 2, z + height / 2],
];

/** An elevation through both shafts. The heights of rotor and pulleys, and the motor's size, are nominal. */
export function diagram(v: ScreenValues): string {
  const z = stations(v);
  const { centres } = beltRun(v);
  const d = v.shaftDiameter;
  const [drum, face, motor] = [1.3 * v.rotorOverhang, 0.6 * v.pulleyOverhang, 0.3 * centres];
  const left = -Math.max(v.rotorDiameter, v.shaftPulley) / 2;
  const [top, bottom] = [z.rotor + drum / 2, z.pulley - face / 2];
  const sheet = new Drawing('Pressure screen, in elevation through both shafts', [
    [1.3 * left, top],
    [centres + motor / 2, bottom],
  ]);
  const motorHeight = z.pulley + face + 0.75 * motor;
  sheet.polygon(box(0, (z.pulley + z.rotor) / 2, d, z.rotor - z.pulley), 'part');
  sheet.polygon(box(0, z.rotor, v.rotorDiameter, drum), 'part');
  sheet.polygon(box(0, z.pulley, v.shaftPulley, face), 'part');
  sheet.polygon(box(centres, z.pulley + face / 2, v.motorPulley / 3, face), 'part');
  sheet.polygon(box(centres, z.pulley, v.motorPulley, face), 'part');
  sheet.polygon(box(centres, motorHeight, motor, 1.5 * motor), 'frame');
  const reach = centres + (v.motorPulley + v.shaftPulley) / 2;
  sheet.polygon(box((reach - v.shaftPulley) / 2, z.pulley, reach, 0.6 * face), 'material');
  for (const height of [z.A, z.B]) {
    for (const side of [-1, 1]) sheet.polygon(box(side * 0.8 * d, height, 0.6 * d, 0.5 * d), 'frame');
  }
  sheet.path([sheet.shift([0, top], [0, 8]), sheet.shift([0, bottom], [0, -8])], 'guide');
  sheet.path(
    [
      [-d / 2, z.shoulder],
      [d / 2, z.shoulder],
    ],
    'line',
  );
  const heavySide: Point = [0.35 * v.rotorDiameter, z.rotor];
  sheet.pin(heavySide);

  sheet.label([v.rotorDiameter / 2, z.rotor + drum / 4], 'rotor', [36, 12]);
  sheet.label(heavySide, 'unbalance', [72, -12]);
  sheet.label([1.1 * d, z.B], 'bearing B, with the thrust', [44, -22]);
  sheet.label([1.1 * d, z.A], 'bearing A', [44, 40]);
  sheet.label([d / 2, z.shoulder], 'shoulder', [90, 0]);
  sheet.label([centres + motor / 2, motorHeight], 'motor', [30, 10]);
  sheet.label([0.6 * centres, z.pulley + 0.3 * face], `${v.belts} V-belts`, [10, 60]);
  const [x, under] = sheet.shift([left, bottom], [-20, -18]);
  sheet.dimension([x, z.pulley], [x, z.A], inMm('pulleyOverhang', v.pulleyOverhang), [-6, 0]);
  sheet.dimension([x, z.A], [x, z.B], inMm('bearingSpan', v.bearingSpan), [-6, 0]);
  sheet.dimension([x, z.B], [x, z.rotor], inMm('rotorOverhang', v.rotorOverhang), [-6, 0]);
  for (const height of [z.A, z.B])
    sheet.path(
      [
        [x, height],
        [-1.1 * d, height],
      ],
      'guide',
    );
  sheet.dimension([0, under], [centres, under], inMm('centres', centres), [0, -12]);
  return sheet.toSvg();
}
