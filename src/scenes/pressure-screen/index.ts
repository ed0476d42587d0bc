import type { ScreenValues } from '../../mechanisms/pressure-screen/parameters.js';
import { type ForceArrow, GROUND, type SceneBuilder } from '../scene.js';
import { addDrive, addStand } from './drive.js';
import { screenLayout } from './layout.js';
import { addBearings, addRotor } from './rotor.js';
import { addBasket, addVessel } from './vessel.js';

export const pressureScreenScene: SceneBuilder = (kit, values, scenario) => {
  const v = values as ScreenValues;
  const layout = screenLayout(v);
  const { z, rotor } = layout;
  addStand(kit, v, layout);
  addDrive(kit, v, layout);
  addBearings(kit, layout);
  addRotor(kit, v, layout);
  addBasket(kit, layout);
  addVessel(kit, layout);
  const arrows: ForceArrow[] = [
    { label: 'Bearing A on shaft', body: GROUND, at: [0, 0, z.A], force: 'bearing.A' },
    { label: 'Bearing B on shaft', body: GROUND, at: [0, 0, z.B], force: 'bearing.B' },
    {
      label: 'Belts on pulley',
      body: GROUND,
      at: [0, 0, z.pulley],
      force: { channel: 'belt.shaftLoad', direction: [1, 0, 0] },
    },
  ];
  if (scenario === 'jam') {
    const force = { channel: 'jam.force', direction: [-1, 0, 0] } as const;
    arrows.push({ label: 'Plug on rotor', body: GROUND, at: [0, -rotor, z.rotor], force });
  }
  // Every point runs on a circle, so no path is worth tracing.
  return { up: [0, 0, 1], front: [0, -1, 0], opening: [-0.3, -1, 0.3], arrows, traces: [] };
};
