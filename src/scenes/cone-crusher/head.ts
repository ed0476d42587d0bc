// What turns inside: the head on its spindle, the eccentric, and the countershaft that drives it.

import { Group } from 'three';
import { TURN } from '../../geometry/plane.js';
import type { ConeValues } from '../../mechanisms/cone-crusher/parameters.js';
import { around, band, revolved, spaced } from '../parts/cut-away.js';
import { GROUND, type SceneKit } from '../scene.js';
import { arc, bar, block, circle, plate } from '../solids.js';
import type { ConeLayout } from './layout.js';

/** kg/m³. */
const STEEL = 7850;
/** rad to each side of the counterweight's middle. */
const WEIGHT_SPREAD = Math.PI / 3;
const WHEEL_TEETH = 48;
const PINION_TEETH = 14;

/** Rock as bodies meets a `pointed` head, and would fall through a feed plate. */
export function addHead(kit: SceneKit, v: ConeValues, { r, mantle, hubFootZ }: ConeLayout, pointed: boolean): void {
  const { paint, accent, blackSteel, iron, steel } = kit.materials;
  const [[, rimDepth], [crown, crownDepth]] = mantle;
  const [rimZ, crownZ] = [-rimDepth, -crownDepth];
  const cone = revolved(paint, [
    [0, rimZ - 0.05 * r],
    [0.96 * r, rimZ - 0.05 * r],
    [r, rimZ],
    [crown, crownZ],
    [0, crownZ],
  ]);
  cone.name = 'mantle';
  // Without marks, nothing would show that the head creeps backward as it gyrates.
  const paintFilm = 0.004 * r;
  const mark = [
    [r, rimZ],
    [r, rimZ + paintFilm],
    [crown, crownZ + paintFilm],
    [crown, crownZ],
  ] as const;
  const [first, ...others] = spaced(8);
  const cap = pointed
    ? [
        revolved(iron, [
          [0, crownZ],
          [crown, crownZ],
          [0, crownZ + crown / Math.tan(v.apexAngle / 2)],
        ]),
      ]
    : [
        bar(blackSteel, [0, 0, crownZ], [0, 0, crownZ + 0.12 * r], 0.9 * crown, 8),
        revolved(iron, band(0, crown, crownZ + 0.12 * r, crownZ + 0.17 * r)),
        around(bar(steel, [0.7 * crown, 0, crownZ], [0.7 * crown, 0, crownZ + 0.2 * r], 0.03 * r, 6), spaced(6)),
      ];
  const head = new Group().add(
    cone,
    around(revolved(accent, mark, [-0.07, 0.07]), [first]),
    around(revolved(blackSteel, mark, [-0.025, 0.025]), others),
    ...cap,
    bar(steel, [0, 0, hubFootZ + 0.08 * r], [0, 0, rimZ], v.spindleDiameter / 2),
  );
  head.rotation.y = -v.tiltAngle;
  kit.body('head').add(head);
}

export function addEccentric(kit: SceneKit, v: ConeValues, layout: ConeLayout): void {
  const { r, eccentric, crownWheel, wheelZ, hubFootZ } = layout;
  const { accent, bronze, iron, steel } = kit.materials;
  const under = wheelZ - 0.07 * r;
  const bore = [-wheelZ * Math.tan(v.tiltAngle), 0] as const;
  const spindle = v.spindleDiameter / 2;
  const body = kit.body('eccentric');
  body.add(
    revolved(steel, band(0, eccentric, hubFootZ, under)),
    revolved(iron, band(0, crownWheel, under, wheelZ)),
    around(
      block(steel, [crownWheel - 0.15 * r, -0.012 * r, under - 0.04 * r], [crownWheel, 0.012 * r, under]),
      spaced(WHEEL_TEETH),
    ),
    plate(bronze, circle(bore, spindle + 0.05 * r), wheelZ, wheelZ + 0.06 * r, [circle(bore, spindle)]),
  );
  if (v.counterweight === 0) return;
  // A sector of a ring has the unbalance ρ·t·(2/3)·sin α·(R³ − r³); it is drawn no thicker than there is room for.
  const perMetre = STEEL * (2 / 3) * Math.sin(WEIGHT_SPREAD) * (crownWheel ** 3 - eccentric ** 3);
  const [from, to] = [Math.PI - WEIGHT_SPREAD, Math.PI + WEIGHT_SPREAD];
  const outline = [...arc([0, 0], crownWheel, from, to), ...arc([0, 0], eccentric, to, from)];
  body.add(plate(accent, outline, wheelZ, wheelZ + Math.min(v.counterweight / perMetre, 0.3 * r)));
}

/** The model lumps the countershaft into the eccentric, so the function returned turns it by the eccentric's angle. */
export function addCountershaft(kit: SceneKit, { r, crownWheel, wheelZ, outside }: ConeLayout): () => void {
  const { housing, iron, paint, rubber, steel } = kit.materials;
  const pitch = ((crownWheel - 0.075 * r) * PINION_TEETH) / WHEEL_TEETH;
  const [teethFrom, sheave] = [crownWheel - 0.14 * r, outside + 0.42 * r];
  const axis = new Group();
  axis.position.z = wheelZ - 0.095 * r - pitch;
  axis.rotation.y = TURN / 4;
  const shaft = new Group().add(
    revolved(steel, band(0, 0.06 * r, teethFrom, sheave + 0.26 * r)),
    revolved(iron, band(0, pitch - 0.02 * r, teethFrom, crownWheel)),
    around(
      block(steel, [pitch - 0.03 * r, -0.011 * r, teethFrom], [pitch + 0.018 * r, 0.011 * r, crownWheel]),
      spaced(PINION_TEETH).map((angle) => angle + Math.PI / PINION_TEETH),
    ),
    revolved(paint, band(0.25 * r, 0.32 * r, sheave, sheave + 0.22 * r)),
    around(block(paint, [0, -0.03 * r, sheave + 0.06 * r], [0.27 * r, 0.03 * r, sheave + 0.16 * r]), spaced(6)),
    ...[0.025, 0.075, 0.125, 0.175].map((along) =>
      revolved(rubber, band(0.3 * r, 0.321 * r, sheave + along * r, sheave + (along + 0.022) * r)),
    ),
  );
  axis.add(
    shaft,
    revolved(housing, band(0.06 * r, 0.12 * r, crownWheel + 0.04 * r, sheave - 0.04 * r)),
    revolved(housing, band(0.06 * r, 0.2 * r, outside - 0.05 * r, outside + 0.06 * r)),
  );
  kit.body(GROUND).add(axis);
  return () => {
    shaft.rotation.z = (-kit.channel('bush.angle') * WHEEL_TEETH) / PINION_TEETH;
  };
}
