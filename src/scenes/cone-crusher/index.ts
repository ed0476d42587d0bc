import { Mesh, SphereGeometry } from 'three';
import { onHead, UP } from '../../mechanisms/cone-crusher/geometry.js';
import { hasRock } from '../../mechanisms/cone-crusher/model.js';
import type { ConeValues } from '../../mechanisms/cone-crusher/parameters.js';
import { FEED } from '../../mechanisms/parts/feed.js';
import type { Sector } from '../parts/cut-away.js';
import { rocks } from '../parts/rocks.js';
import { type ForceArrow, GROUND, type SceneBuilder } from '../scene.js';
import { addBowl, addSettingGear } from './bowl.js';
import { feed, trampCentre } from './feed.js';
import { addCylinders, addFrame } from './frame.js';
import { addCountershaft, addEccentric, addHead } from './head.js';
import { type ConeLayout, coneLayout, KEPT } from './layout.js';

/** The bowl turns a quarter turn in `adjust`; its cut starts half of that back, so the works stay in view. */
const KEPT_WHILE_TURNING: Sector = [KEPT[0] - Math.PI / 4, KEPT[1] - Math.PI / 4];

function arrows(v: ConeValues, layout: ConeLayout, scenario: string): ForceArrow[] {
  const { seatZ, ringTopZ, bowlTopZ, outside } = layout;
  if (scenario === 'adjust') {
    return [
      { label: 'Thread on bowl', body: 'bowl', at: [0, 0, (seatZ + ringTopZ) / 2], force: 'thread' },
      { label: 'Rails on bowl', body: 'bowl', at: [v.railDiameter / 2, 0, ringTopZ], force: 'lug' },
    ];
  }
  const [x, z] = onHead(v, 0, v.bushDepth);
  const spindle: ForceArrow = { label: 'Eccentric on spindle', body: 'head', at: [x, 0, z], force: 'spindle' };
  if (!hasRock(scenario)) {
    return [spindle, { label: 'Frame on eccentric', body: 'eccentric', at: [0, 0, -v.bushDepth], force: 'bush' }];
  }
  const rock: ForceArrow = {
    label: 'Rock lifting the bowl',
    body: 'bowl',
    at: [0, 0, bowlTopZ + 0.36 * layout.r],
    force: { channel: scenario === FEED ? 'concave.axial' : 'rock.axial', direction: UP },
  };
  if (scenario !== 'tramp') return [spindle, rock];
  const half = v.apexAngle / 2;
  return [
    spindle,
    rock,
    {
      label: 'Steel on bowl',
      body: 'bowl',
      at: trampCentre(v, layout),
      force: { channel: 'tramp.force', direction: [-Math.cos(half), 0, Math.sin(half)] },
    },
    {
      label: 'Cylinders and seat on bowl',
      body: 'bowl',
      at: [outside, 0, ringTopZ],
      force: { channel: 'relief.force', direction: [0, 0, -1] },
    },
  ];
}

export const coneCrusherScene: SceneBuilder = (kit, values, scenario) => {
  const v = values as ConeValues;
  const layout = coneLayout(v);
  const adjusting = scenario === 'adjust';
  // The adjustment ring lifts with the bowl, except when the bowl is screwed through it.
  const ring = kit.body(adjusting ? GROUND : 'bowl');
  addFrame(kit, layout);
  addCylinders(kit, v, layout, ring);
  addHead(kit, v, layout, scenario === FEED);
  addEccentric(kit, v, layout);
  addBowl(kit, v, layout, ring, adjusting ? KEPT_WHILE_TURNING : KEPT);
  const turnCountershaft = addCountershaft(kit, layout);
  const turnPinion = addSettingGear(kit, v, layout, ring);
  if (hasRock(scenario) && scenario !== FEED) kit.body('bowl').add(rocks(kit.materials.rock, feed(v, layout)));
  if (scenario === 'tramp') {
    const steel = new Mesh(new SphereGeometry(v.trampSize / 2), kit.materials.accent);
    steel.position.set(...trampCentre(v, layout));
    kit.body('bowl').add(steel);
  }
  return {
    up: UP,
    front: [0, -1, 0],
    opening: [0.16, -1, 0.27],
    ...(scenario === FEED && {
      focus: [
        [-layout.outside, -layout.r, layout.wheelZ],
        [layout.outside, 0, layout.bowlTopZ + 0.4 * layout.r],
      ],
    }),
    arrows: arrows(v, layout, scenario),
    traces: scenario === FEED ? [] : [{ marker: 'rimCentre' }, { marker: 'rim' }],
    update() {
      turnCountershaft();
      turnPinion();
    },
  };
};
