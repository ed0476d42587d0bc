import { angleOf, midpoint, ORIGIN, toward } from '../../geometry/plane.js';
import { Drawing } from '../drawing.js';
import { drawChamber, drawFlywheel, inDegrees, inMm } from '../toggle-crushers/diagram.js';
import { rodAnchor } from '../toggle-crushers/model.js';
import { doubleToggleGeometry } from './geometry.js';
import type { DoubleToggleValues } from './parameters.js';

/** The crusher from the side, to scale, with the foot fully closed. */
export function diagram(values: DoubleToggleValues): string {
  const { footDistance, seatDistance, faceOffset, flywheelDiameter } = values;
  const { hinge, block, chamber, poseAt } = doubleToggleGeometry(values);
  const { eccentric, knee, seat, onJaw } = poseAt(chamber.closedCrank);
  const [foot, mouth] = [0, chamber.length].map((height) => chamber.face(chamber.closedCrank, height));
  const heel = onJaw(Math.max(footDistance, seatDistance), 0);
  const eye = onJaw(footDistance - values.rodHeight, 0);
  const anchor = rodAnchor(values, eye);
  const [rim, boss] = [flywheelDiameter / 2, 0.5 * faceOffset];
  const jaw = [foot, mouth, onJaw(-boss, boss), onJaw(-boss, -boss), onJaw(boss, -boss), seat, heel];
  const sheet = new Drawing('Double-toggle jaw crusher, from the side', [
    ...jaw,
    [-rim, -rim],
    [rim, rim],
    [chamber.fixedJaw, foot[1]],
    knee,
    block,
    anchor,
  ]);

  drawFlywheel(sheet, values, 0.6);
  drawChamber(sheet, values, chamber);
  sheet.polygon(jaw, 'part');
  sheet.path([hinge, heel], 'guide');
  sheet.spring(eye, anchor);
  sheet.path([seat, knee, block], 'link');
  sheet.path([eccentric, knee], 'link');
  for (const fixed of [ORIGIN, hinge, block, anchor]) sheet.support(fixed);
  for (const joint of [ORIGIN, eccentric, knee, seat, hinge, block, anchor]) sheet.pin(joint);

  sheet.note([0, rim], inMm('flywheelDiameter', flywheelDiameter), [30, 14]);
  sheet.label(eccentric, 'main, eccentric', [12, 16]);
  sheet.note(ORIGIN, inMm('eccentricity', values.eccentricity), [12, 2]);
  sheet.note(midpoint(eccentric, knee), inMm('pitmanLength', values.pitmanLength), [10, 16]);
  sheet.note(midpoint(seat, knee), inMm('toggleLength', values.toggleLength), [0, 50]);
  sheet.note(midpoint(knee, block), inMm('rearToggleLength', values.rearToggleLength), [56, 44]);
  sheet.path([knee, sheet.shift(knee, [96, 0])], 'guide');
  sheet.arc(knee, 88, 0, angleOf(toward(knee, block)), inDegrees('toggleDroop', values.toggleDroop), [40, -26]);
  sheet.note(onJaw(0.15 * seatDistance, 0), inMm('seatDistance', seatDistance), [110, 64]);
  sheet.note(heel, inMm('footDistance', footDistance), [10, -26]);
  const level = 0.3 * footDistance;
  sheet.dimension(onJaw(level, 0), onJaw(level, faceOffset), inMm('faceOffset', faceOffset), [70, 0]);
  sheet.label(hinge, 'hinge', [-26, 12]);
  sheet.label(knee, 'knee', [-6, 18]);
  sheet.label(seat, 'seat', [8, 12]);
  sheet.label(block, 'block', [12, 0]);
  sheet.label(foot, 'foot', [-44, 14]);
  sheet.label(mouth, 'mouth', [4, -8]);
  sheet.label(onJaw(0.6 * footDistance, 0.5 * faceOffset), 'jaw', [0, 0]);
  sheet.label(midpoint(eye, anchor), 'tension rod', [30, -12]);
  return sheet.toSvg();
}
