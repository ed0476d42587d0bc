// The double toggle: the jaw swings from a fixed hinge, and a pitman straightens two toggles behind it.
import { dot, leftOf, toward } from '../../mechanisms/common/plane.js';
import { doubleToggleGeometry } from '../../mechanisms/double-toggle-crusher/geometry.js';
import type { DoubleToggleValues } from '../../mechanisms/double-toggle-crusher/parameters.js';
import { crusherScene } from '../crusher/assembly.js';
import { addDrive } from '../crusher/drive.js';
import { HINGE_PIN } from '../crusher/frame.js';
import { addSwingJaw } from '../crusher/jaw.js';
import { layOut } from '../crusher/layout.js';
import { pin } from '../crusher/shapes.js';
import { addToggle } from '../crusher/toggle.js';
import type { SceneBuilder } from '../scene.js';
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
  kit.body('ground').add(pin(kit.materials.steel, hinge, bore, -1.02 * outboard, 1.02 * outboard));
  addToggle(kit, layout, 'toggle', seat, knee);
  addToggle(kit, layout, 'rearToggle', knee, block);
  addDrive(kit, layout, addPitman(kit, layout, knee));
  return crusherScene(kit, layout, scenario, [
    { label: 'Jaw on toggle', joint: 'seat', body: 'toggle', at: seat },
    { label: 'Eccentric on pitman', joint: 'eccentric', body: 'pitman', at: eccentric },
    { label: 'Hinge on jaw', joint: 'hinge', body: 'jaw', at: hinge },
  ]);
};
