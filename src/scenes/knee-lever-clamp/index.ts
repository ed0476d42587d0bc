import { inSpace } from '../../geometry/plane.js';
import type { ClampValues } from '../../mechanisms/knee-lever-clamp/parameters.js';
import { GROUND, type SceneBuilder } from '../scene.js';
import { addDrive } from './drive.js';
import { clampFit } from './fit.js';
import { addFrame, addJaw } from './frame.js';
import { addLinks } from './links.js';

export const kneeLeverClampScene: SceneBuilder = (kit, values, scenario) => {
  const fit = clampFit(values as ClampValues, scenario);
  const { knee, jawPin } = fit.pose;
  addLinks(kit, fit);
  addDrive(kit, fit);
  addJaw(kit, fit);
  return {
    up: [0, 1, 0],
    front: [0, 0, 1],
    opening: [0.42, 0.26, 1],
    arrows: [
      {
        label: 'Workpiece on the jaw',
        body: 'jaw',
        at: [0, jawPin[1] - fit.jawFace, 0],
        force: { channel: 'workpiece.force', direction: [0, 1, 0] },
      },
      { label: 'Top pin on the links', body: GROUND, at: [0, 0, 0], force: 'topPin' },
      { label: 'Nut on the screw', body: 'nut', at: inSpace(knee), force: 'thread' },
    ],
    traces: [{ marker: 'knee', offset: [0, 0, fit.halfWidth] }],
    update: addFrame(kit, fit, scenario),
  };
};
