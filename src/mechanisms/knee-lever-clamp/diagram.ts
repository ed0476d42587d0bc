import { leftOf, midpoint, ORIGIN, type Point, step, toward } from '../../geometry/plane.js';
import { Drawing } from '../drawing.js';
import { inDegrees, inMm } from '../toggle-crushers/diagram.js';
import { clampGeometry } from './geometry.js';
import type { ClampValues } from './parameters.js';

/** The clamp from the side, to scale: clamped, with the open pose dashed. */
export function diagram(values: ClampValues): string {
  const { linkLength: L, openAngle, clampedAngle, motorDistance } = values;
  const { open, clamped } = clampGeometry(values);
  const { knee, jawPin, motorPin } = clamped;
  const u = L / 8;
  const [left, right] = [-3 * u, motorPin[0] + 1.2 * u];
  const [deck, sole, bed] = [jawPin[1] - u, jawPin[1] - 2.5 * u, jawPin[1] - 4 * u];
  const sheet = new Drawing('Knee-lever clamp, from the side', [
    [left - u, 2 * u],
    [motorPin[0] + 4 * u, bed - u],
  ]);
  const box = (x0: number, y0: number, x1: number, y1: number): Point[] => [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
  const onScrew = (centre: Point, back: number, ahead: number, half: number): Point[] =>
    box(centre[0] - back, centre[1] - half, centre[0] + ahead, centre[1] + half);

  sheet.polygon(box(left - u, u, 3 * u, 2 * u), 'frame');
  sheet.polygon([ORIGIN, [u, u], [-u, u]], 'frame');
  sheet.polygon(box(left - u, jawPin[1] + 2 * u, left, bed), 'frame');
  sheet.polygon(box(left - u, bed, 3 * u, bed - u), 'frame');
  sheet.polygon(box(-2 * u, sole, 2 * u, bed), 'material');
  const post = motorPin[0] - 1.2 * u;
  sheet.polygon(
    [
      [left, sole],
      [right, sole],
      [right, motorPin[1]],
      [post, motorPin[1]],
      [post, deck],
      [u, deck],
      jawPin,
      [-u, deck],
      [left, deck],
    ],
    'part',
  );
  sheet.polygon(onScrew(knee, 2 * u, motorDistance, 0.4 * u), 'part');
  sheet.polygon(onScrew(motorPin, 1.6 * u, 4 * u, 1.4 * u), 'part');
  sheet.polygon(onScrew(knee, u, u, 0.9 * u), 'part');
  sheet.path([ORIGIN, jawPin], 'guide');
  sheet.path([ORIGIN, open.knee, open.jawPin], 'guide');
  sheet.path([open.knee, open.motorPin], 'guide');
  sheet.path([ORIGIN, knee, jawPin], 'link');
  for (const joint of [ORIGIN, knee, jawPin, motorPin]) sheet.pin(joint);

  const down = -Math.PI / 2;
  const reach = L / sheet.pixel;
  sheet.arc(ORIGIN, 0.5 * reach, down, down + openAngle, inDegrees('openAngle', openAngle), [64, 22]);
  sheet.arc(ORIGIN, 0.8 * reach, down - 0.1, down + clampedAngle, inDegrees('clampedAngle', clampedAngle), [-56, 14]);
  const aside = (at: Point): Point => step(at, leftOf(toward(jawPin, knee)), 1.2 * u);
  sheet.dimension(aside(jawPin), aside(knee), inMm('linkLength', L), [-50, 0]);
  const below = (at: Point): Point => [at[0], at[1] - 2.2 * u];
  sheet.dimension(below(knee), below(motorPin), inMm('motorDistance', motorDistance), [0, -12]);
  sheet.label(ORIGIN, 'top pin', [-14, -4]);
  sheet.label(knee, 'knee, nut', [-70, 18]);
  sheet.label(jawPin, 'jaw pin', [22, 4]);
  sheet.label(motorPin, 'motor pin', [14, 54]);
  sheet.label([motorPin[0] + 2.2 * u, motorPin[1]], 'motor', [0, 0]);
  sheet.label(midpoint(knee, motorPin), 'screw', [0, 0]);
  sheet.label(midpoint(open.knee, open.motorPin), 'open', [0, 12]);
  sheet.label([right / 2, (deck + sole) / 2], 'jaw', [0, 0]);
  sheet.label([0, (sole + bed) / 2], 'workpiece', [0, 0]);
  sheet.label([left - u, deck], 'guide', [-6, 0]);
  return sheet.toSvg();
}
