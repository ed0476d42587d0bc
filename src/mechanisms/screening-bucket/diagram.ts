// The drive seen square to the plane of the shafts, with bearing A on the left.

import { dot, type Point } from '../../geometry/plane.js';
import { Drawing, type Pen } from '../drawing.js';
import { bucketGeometry, SHAFTS } from './geometry.js';
import type { Bucket } from './parameters.js';

/** m, for the drawing only. */
const MOTOR_LENGTH = 0.18;
const MOTOR_RADIUS = 0.05;
const BEARING_WIDTH = 0.03;

export function diagram(v: Bucket): string {
  const { radius, uphill, shafts, discs, motors, chains } = bucketGeometry(v);
  const up = (centre: Point): number => dot(centre, uphill);
  const lower = up(shafts.lower);
  const tip = v.discDiameter / 2;
  const foot = lower - Math.max(tip, radius) - 0.07;
  const sheet = new Drawing(`Screening bucket, ${v.layout} layout`, [
    [-v.overhang, foot],
    [v.bearingSpan + v.overhang, tip],
    ...motors.flatMap(({ z, centre }): Point[] => [
      [z, up(centre) + radius],
      [z, up(centre) - radius],
    ]),
  ]);
  const box = (z: number, y: number, halfWidth: number, halfHeight: number, pen: Pen): void =>
    sheet.polygon(
      [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([i, j]): Point => [z + i * halfWidth, y + j * halfHeight]),
      pen,
    );

  for (const shaft of SHAFTS) {
    const y = up(shafts[shaft]);
    box(v.bearingSpan / 2, y, v.bearingSpan / 2 + v.overhang, v.endDiameter / 2, 'part');
    box(v.bearingSpan / 2, y, v.bearingSpan / 2, v.shaftDiameter / 2, 'part');
    for (const z of discs) box(z, y, 3 * sheet.pixel, tip, 'material');
    for (const z of [0, v.bearingSpan]) box(z, y, BEARING_WIDTH / 2, v.shaftDiameter, 'frame');
    sheet.label([v.bearingSpan + v.overhang, y], `${shaft} shaft`, [30, 0]);
  }
  for (const { end, z, centre } of motors) {
    const inward = end === 'A' ? 1 : -1;
    box(z + (inward * MOTOR_LENGTH) / 2, up(centre), MOTOR_LENGTH / 2, MOTOR_RADIUS, 'frame');
    sheet.label([z + inward * MOTOR_LENGTH, up(centre)], `motor ${end}`, [8 * inward, 0]);
  }
  for (const { name, z, centres, bodies } of chains) {
    const [from, to] = centres.map(up);
    for (const y of [from, to]) box(z, y, v.sprocketWidth / 2, radius, 'part');
    sheet.path(
      [
        [z, from],
        [z, to],
      ],
      'link',
    );
    const side = z < 0 ? -34 : 34;
    sheet.label([z, (from + to) / 2], name, [side, 0]);
    if (z < 0) sheet.note([z, (from + to) / 2], bodies[0] === 'upper' ? 'links' : 'motorLinks', [-22, -16]);
  }
  sheet.label([motors[0].z, up(motors[0].centre)], 'limiter in the sprocket', [-30, 0]);
  sheet.label([0, v.shaftDiameter], 'A', [0, 12]);
  sheet.label([v.bearingSpan, v.shaftDiameter], 'B', [0, 12]);
  sheet.note([discs[Math.floor(v.discs / 2)], tip], 'discs, discDiameter', [20, 30]);
  sheet.dimension([0, foot], [v.bearingSpan, foot], 'bearingSpan', [0, -12]);
  sheet.dimension([-v.overhang, foot], [0, foot], 'overhang', [-4, -14]);
  sheet.dimension([0, foot + 0.045], [v.firstDisc, foot + 0.045], 'firstDisc', [0, -10]);
  return sheet.toSvg();
}
