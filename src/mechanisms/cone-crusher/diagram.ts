import { angleOf, heading, midpoint, ORIGIN, type Point, step, toward } from '../../geometry/plane.js';
import { Drawing } from '../drawing.js';
import { inDegrees, inMm } from '../toggle-crushers/diagram.js';
import { onHead, profiles } from './geometry.js';
import type { ConeValues } from './parameters.js';

const mirror = ([x, z]: Point): Point => [-x, z];

/** An upright section through the closed side, to scale. */
export function diagram(v: ConeValues): string {
  const { mantle, liner } = profiles(v);
  const [foot, knee, top] = liner;
  const [r, h] = [v.headDiameter / 2, v.pivotHeight];
  const wall = Math.max(v.threadDiameter / 2, foot[0] + 0.1 * r);
  const bottom = Math.max(v.bushDepth, h) + 0.45 * r;
  const sheet = new Drawing('Cone crusher, in section through the closed side', [
    [-wall, Math.max(top[1], 0)],
    [wall, -bottom - 0.2 * r],
  ]);
  const head = (points: readonly Point[]): Point[] => points.map(([out, down]) => onHead(v, out, down));
  const box = (half: number, from: number, to: number): Point[] => [
    [-half, from],
    [half, from],
    [half, to],
    [-half, to],
  ];

  const bowl: Point[] = [...liner, [wall, top[1]], [wall, foot[1]]];
  for (const side of [bowl, bowl.map(mirror)]) sheet.polygon(side, 'frame');
  const [rim, crown] = head(mantle);
  sheet.polygon([rim, foot, knee, top, crown], 'material');
  for (const side of [1, -1]) {
    const anchor: Point = [side * 0.96 * wall, foot[1] - 0.5 * r];
    sheet.spring([anchor[0], foot[1]], anchor);
    sheet.support(anchor);
  }
  sheet.polygon(box(v.bushDiameter / 2, -h, -bottom), 'frame');
  sheet.polygon(head(box(v.spindleDiameter / 2, h, bottom)), 'part');
  sheet.polygon(head([...mantle, ...mantle.map(mirror).reverse()]), 'part');
  sheet.path([ORIGIN, [0, -bottom]], 'guide');
  sheet.path([ORIGIN, onHead(v, 0, bottom)], 'guide');
  sheet.pin(ORIGIN);

  sheet.label(ORIGIN, 'pivot', [0, 16]);
  sheet.label(onHead(v, -0.5 * r, 0.92 * h), 'head', [0, 0]);
  sheet.label([-wall, (top[1] + foot[1]) / 2], 'bowl', [-6, 0]);
  sheet.label([-0.96 * wall, foot[1] - 0.35 * r], 'relief cylinders', [-14, 0]);
  sheet.label([-v.bushDiameter / 2, 0.15 * r - bottom], 'eccentric, in bush', [-28, 0]);
  sheet.label(onHead(v, 0.3 * v.spindleDiameter, bottom - 0.1 * r), 'spindle', [52, 0]);
  sheet.note(onHead(v, 0, bottom - 0.28 * r), inDegrees('tiltAngle', v.tiltAngle), [88, 0]);
  const low = -bottom - 0.12 * r;
  sheet.dimension([-r, low], [r, low], inMm('headDiameter', v.headDiameter), [0, -12]);
  const left = -wall - 44 * sheet.pixel;
  sheet.dimension([left, 0], [left, -h], inMm('pivotHeight', h), [-4, 0]);
  sheet.note(midpoint(rim, foot), inMm('closedSideSetting', v.closedSideSetting), [52, -24]);
  sheet.note(midpoint(foot, knee), `parallelZone ${v.parallelZone}`, [100, 4]);
  sheet.note(midpoint(midpoint(knee, top), midpoint(rim, crown)), inDegrees('nipAngle', v.nipAngle), [170, 50]);
  const apex = onHead(v, 0, h - r / Math.tan(v.apexAngle / 2));
  const [from, to] = [onHead(v, -r, h), rim].map((end) => angleOf(toward(apex, end)));
  sheet.arc(apex, (0.62 * r) / sheet.pixel, from, to, inDegrees('apexAngle', v.apexAngle), [8, -14]);
  const push = step(rim, heading(v.forceAngle), -60 * sheet.pixel);
  sheet.path([rim, push], 'note');
  sheet.note(push, inDegrees('forceAngle', v.forceAngle), [0, -9]);
  return sheet.toSvg();
}
