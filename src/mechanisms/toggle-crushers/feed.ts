// The chamber as liners, for rock as bodies. They reach above the mouth, as a hopper's walls would.
import { dot, inSpace, type Point, TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { GROUND } from '../../physics/parts.js';
import type { Case } from '../machine.js';
import { feedElement, topSizeFor } from '../parts/feed.js';
import { type Chamber, lawRows, rockOf } from './chamber.js';
import type { CrusherParameters, CrusherValues } from './parameters.js';

/** As shares of the feed's top size: how far above the mouth rock appears, and how far the liners reach. */
const INLET_HEIGHT = 0.1;
const WALL_HEIGHT = 2;
/** Settings below the foot at which rock has left. */
const DROP = 3;

export function feedAndLiners({ values: v, sieves }: Case<CrusherParameters>, chamber: Chamber): ElementSpec[] {
  const { width, gape, closedSideSetting, rockFriction: friction } = v;
  const size = topSizeFor(v, sieves, Math.min(gape, width / 1.3), gape < width / 1.3 ? 'gape' : 'width');
  const onFace = (height: number): Point => chamber.face(chamber.openCrank, height);
  const [foot, inlet, top] = [0, chamber.length + INLET_HEIGHT * size, chamber.length + WALL_HEIGHT * size].map(onFace);
  const wall = chamber.fixedJaw;
  const outlet = foot[1] - DROP * closedSideSetting - 2 * (foot[0] - wall - closedSideSetting);
  const across = (x: number, y: number, half: number): [Vec3, Vec3] => [
    [x, y, -half],
    [x, y, half],
  ];
  const plate = { type: 'plate-liner', friction, thickness: gape } as const;
  const middle = (wall + top[0]) / 2;
  const { strength, density, workIndex } = rockOf(v);
  return [
    {
      ...plate,
      name: 'rock',
      body: 'jaw',
      points: [inSpace(foot), inSpace(top)],
      normal: inSpace(chamber.normal),
      width: width + gape,
    },
    {
      ...plate,
      name: 'fixedJaw',
      body: GROUND,
      points: [
        [wall, outlet, 0],
        [wall, top[1], 0],
      ],
      normal: [1, 0, 0],
      width: width + gape,
    },
    ...Object.entries({ nearCheek: 1, farCheek: -1 }).map(([name, side]): ElementSpec => {
      const z = (side * width) / 2;
      return {
        ...plate,
        name,
        friction: v.cheekFriction,
        body: GROUND,
        points: [
          [middle, outlet, z],
          [middle, top[1], z],
        ],
        normal: [0, 0, -side],
        width: top[0] - wall + gape,
      };
    }),
    feedElement(v, sieves, {
      inlet: across((wall + inlet[0]) / 2, inlet[1], width / 2),
      inletWidth: inlet[0] - wall,
      outlet: across(middle, outlet, width),
      outletWidth: top[0] - wall + gape,
      joint: 'main',
      strength,
      density,
      workIndex,
    }),
  ];
}

/** Looks in a turn. The law lets go of a row as it stops closing, so its peak is a corner. */
const LOOKS = 1440;

/** N: the peak of the load law's force on the face. */
export function lawPeak(values: CrusherValues, chamber: Chamber): number {
  const { face, normal, openCrank } = chamber;
  const turn = (values.rotation === 'anticlockwise' ? TURN : -TURN) / LOOKS;
  const rows = lawRows(values, chamber);
  const forceAt = (look: number): number =>
    rows.reduce((sum, { height, open, stroke, force }) => {
      const [drawn, before, now] = [openCrank, (look - 1) * turn, look * turn].map((crank) =>
        dot(face(crank, height), normal),
      );
      return now > before ? sum + (force * (now - drawn - open)) / stroke : sum;
    }, 0);
  return Math.max(...Array.from({ length: LOOKS }, (_, look) => forceAt(look)));
}
