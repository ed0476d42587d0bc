import { angleOf, midpoint, ORIGIN, toward } from '../../geometry/plane.js';
import { Drawing } from '../drawing.js';
import { drawChamber, drawFlywheel, inDegrees, inMm } from '../toggle-crushers/diagram.js';
import { rodAnchor } from '../toggle-crushers/model.js';
import { jawGeometry } from './geometry.js';
import type { JawCrusherValues } from './parameters.js';

/** The crusher from the side, to scale, with the foot fully closed. */
export function diagram(values: JawCrusherValues): string {
  const { footDistance, seatDistance, faceOffset } = values;
  const { block, chamber, poseAt } = jawGeometry(values);
  const { eccentric, seat, onJaw } = poseAt(chamber.closedCrank);
  const foot = chamber.face(chamber.closedCrank, 0);
  const mouth = chamber.face(chamber.closedCrank, chamber.length);
  const heel = onJaw(Math.max(footDistance, seatDistance), 0);
  const eye = onJaw(footDistance - values.rodHeight, 0);
  const anchor = rodAnchor(values, eye);
  const rim = values.flywheelDiameter / 2;
  const sheet = new Drawing('Single-toggle jaw crusher, from the side', [
    [-rim, -rim],
    [rim, rim],
    [chamber.fixedJaw, foot[1]],
    mouth,
    heel,
    block,
    anchor,
  ]);

  drawFlywheel(sheet, values, 0.9);
  drawChamber(sheet, values, chamber);
  const boss = 0.4 * faceOffset;
  sheet.polygon([foot, mouth, onJaw(-boss, boss), onJaw(-boss, -boss), onJaw(boss, -boss), seat, heel], 'part');
  sheet.path([eccentric, heel], 'guide');
  sheet.spring(eye, anchor);
  sheet.path([seat, block], 'link');
  for (const fixed of [ORIGIN, block, anchor]) sheet.support(fixed);
  for (const joint of [ORIGIN, eccentric, seat, block, anchor]) sheet.pin(joint);

  sheet.note([0, rim], inMm('flywheelDiameter', values.flywheelDiameter), [0, 12]);
  sheet.label(ORIGIN, 'main, eccentric', [62, 16]);
  sheet.note(sheet.shift(ORIGIN, [61, 0]), inMm('eccentricity', values.eccentricity), [1, 0]);
  sheet.note(midpoint(eccentric, seat), inMm('seatDistance', seatDistance), [104, -34]);
  sheet.note(heel, inMm('footDistance', footDistance), [34, -12]);
  const level = 0.22 * footDistance;
  sheet.dimension(onJaw(level, 0), onJaw(level, faceOffset), inMm('faceOffset', faceOffset), [118, 16]);
  const [toToggle, toEccentric] = [angleOf(toward(seat, block)), angleOf(toward(seat, eccentric))];
  sheet.arc(seat, 56, toEccentric, toToggle, inDegrees('toggleAngle', values.toggleAngle), [70, 46]);
  sheet.note(midpoint(seat, block), inMm('toggleLength', values.toggleLength), [26, -34]);
  sheet.label(seat, 'seat', [-8, 4]);
  sheet.label(block, 'block', [12, 0]);
  sheet.label(foot, 'foot', [-44, 14]);
  sheet.label(mouth, 'mouth', [5, -7]);
  sheet.label(onJaw(0.5 * footDistance, 0.5 * faceOffset), 'jaw', [0, 0]);
  sheet.label(midpoint(eye, anchor), 'tension rod', [0, 11]);
  return sheet.toSvg();
}
