import { angleOf, leftOf, ORIGIN, type Point, step, toward } from '../../geometry/plane.js';
import type { Drawing } from '../drawing.js';
import type { Chamber } from './chamber.js';
import type { CrusherValues } from './parameters.js';

/** Parameters as a drawing gives them. */
export const inMm = (name: string, length: number): string => `${name} ${Number((length * 1000).toFixed(1))} mm`;
export const inDegrees = (name: string, angle: number): string =>
  `${name} ${Number(((angle * 180) / Math.PI).toFixed(1))}°`;

/** Draws the flywheel's rim, and its direction of rotation at `angle` anticlockwise from x. */
export function drawFlywheel(sheet: Drawing, { flywheelDiameter, rotation }: CrusherValues, angle: number): void {
  const rim = flywheelDiameter / 2;
  const half = rotation === 'anticlockwise' ? 0.25 : -0.25;
  sheet.circle(ORIGIN, rim, 'guide');
  sheet.arc(ORIGIN, rim / sheet.pixel + 12, angle - half, angle + half, `rotation ${rotation}`, [8, 10]);
}

/** Draws the fixed jaw, the rock and the chamber's dimensions, with the foot fully closed. */
export function drawChamber(sheet: Drawing, values: CrusherValues, chamber: Chamber): void {
  const { face, closedCrank, fixedJaw } = chamber;
  const foot = face(closedCrank, 0);
  const mouth = face(closedCrank, chamber.length);
  const up = toward(foot, mouth);
  const low: Point = [fixedJaw, foot[1]];
  const high: Point = [fixedJaw, mouth[1]];
  for (const { height } of chamber.rows.filter(({ share }) => share === 1)) {
    const touch = face(closedCrank, height);
    const radius = (touch[0] - fixedJaw) / (1 + up[1]);
    sheet.circle(step(touch, leftOf(up), radius), radius, 'material');
  }
  sheet.polygon([low, high, sheet.shift(high, [-16, 0]), sheet.shift(low, [-16, 0])], 'frame');
  sheet.label(sheet.shift(high, [-16, -70]), 'fixed jaw', [-4, 0]);
  for (const end of [high, mouth]) sheet.path([end, sheet.shift(end, [0, 32])], 'note');
  sheet.dimension(sheet.shift(high, [0, 28]), sheet.shift(mouth, [0, 28]), inMm('gape', values.gape), [0, 11]);
  const setting = inMm('closedSideSetting', values.closedSideSetting);
  sheet.dimension(sheet.shift(low, [0, -10]), sheet.shift(foot, [0, -10]), setting, [-16, -10]);
  const apex = step(foot, up, (fixedJaw - foot[0]) / up[0]);
  const radius = (0.5 * (high[1] - apex[1])) / sheet.pixel;
  sheet.arc(apex, radius, Math.PI / 2, angleOf(up), inDegrees('nipAngle', values.nipAngle), [-66, 22]);
}
