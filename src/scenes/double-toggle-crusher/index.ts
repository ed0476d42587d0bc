// The double toggle: the jaw swings from a fixed hinge, and a pitman straightens two toggles behind it.

import { dot, leftOf, toward } from '../../geometry/plane.js';
import { doubleToggleGeometry } from '../../mechanisms/double-toggle-crusher/geometry.js';
import type { DoubleToggleValues } from '../../mechanisms/double-toggle-crusher/parameters.js';
import { GROUND, type SceneBuilder } from '../scene.js';
import { crusherScene } from '../toggle-crushers/assembly.js';
import { addDrive } from '../toggle-crushers/drive.js';
import { HINGE_PIN } from '../toggle-crushers/frame.js';
import { addSwingJaw } from '../toggle-crushers/jaw.js';
import { layOut } from '../toggle-crushers/layout.js';
import { pin } from '../toggle-crushers/shapes.js';
import { addToggle } from '../toggle-crushers/toggle.js';
import { addPitman } from './pitman.js';

export const doubleToggleCrusherScene: SceneBuilder = (kit, given, scenario) => {
  const values = given as DoubleToggleValues;
  const { hinge, block, chamber, poseAt } = doubleToggleGeometry(values);
  const { eccentric, knee, seat, onJaw } = poseAt(chamber.openCrank);
  const layout = layOut(values, { chamber, onJaw, eccentric, seat, block, blockFaces: knee, hinge });
  const { unit, journal, head, outboard } = layout;
  const bore = HINGE_PIN * journal;
  const roomBehindJaw = dot(hinge, leftOf(toward(seat, hinge))) - head - values.eccentricity - 0.08 * unit;
  addSwingJaw(kit, layout, {
    head: bore + 0.12 * unit,
    bore,
    belly: Math.max(0, Math.min(0.25 * unit, roomBehindJaw)),
    toggleEnd: knee,
  });
  kit.body(GROUND).add(pin(kit.materials.steel, hinge, bore, -1.02 * outboard, 1.02 * outboard));
  addToggle(kit, layout, 'toggle', seat, knee);
  addToggle(kit, layout, 'rearToggle', knee, block);
  addDrive(kit, layout, addPitman(kit, layout, knee));
  return crusherScene(kit, layout, scenario, [
    { label: 'Jaw on toggle', joint: 'seat', body: 'toggle', at: seat },
    { label: 'Eccentric on pitman', joint: 'eccentric', body: 'pitman', at: eccentric },
    { label: 'Hinge on jaw', joint: 'hinge', body: 'jaw', at: hinge },
  ]);
};
