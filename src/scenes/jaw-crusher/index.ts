// The single toggle: the jaw hangs from the eccentric, and one toggle props its back.
import { jawGeometry } from '../../mechanisms/jaw-crusher/geometry.js';
import type { JawCrusherValues } from '../../mechanisms/jaw-crusher/parameters.js';
import type { SceneBuilder } from '../scene.js';
import { crusherScene } from '../toggle-crushers/assembly.js';
import { addDrive } from '../toggle-crushers/drive.js';
import { addSwingJaw } from '../toggle-crushers/jaw.js';
import { layOut } from '../toggle-crushers/layout.js';
import { addToggle } from '../toggle-crushers/toggle.js';

export const jawCrusherScene: SceneBuilder = (kit, given, scenario) => {
  const values = given as JawCrusherValues;
  const { block, chamber, poseAt } = jawGeometry(values);
  const { eccentric, seat, onJaw } = poseAt(chamber.openCrank);
  const layout = layOut(values, { chamber, onJaw, eccentric, seat, block, blockFaces: seat });
  addSwingJaw(kit, layout, {
    head: layout.head,
    bore: layout.journal + values.eccentricity,
    belly: Math.min(0.16 * layout.unit, 0.2 * values.toggleLength * Math.sin(values.toggleAngle)),
    toggleEnd: block,
  });
  addToggle(kit, layout, 'toggle', seat, block);
  addDrive(kit, layout, 0.99 * layout.half);
  return crusherScene(kit, layout, scenario, [
    { label: 'Jaw on toggle', joint: 'seat', body: 'toggle', at: seat },
    { label: 'Eccentric on jaw', joint: 'eccentric', body: 'jaw', at: eccentric },
  ]);
};
