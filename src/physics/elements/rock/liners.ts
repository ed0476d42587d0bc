// Faces that rock bears on. Through each of the rock's steps a liner takes that step's mean force F and moment M,
// about its own point. The rock takes the power −(F·v + M·ω), which is booked as lost.
import type { Point } from '../../../geometry/plane.js';
import { add, dot, length, scale, subtract, unit, type Vec3, type Xyz } from '../../../geometry/vector.js';
import { defineElement, type Element, type Rig } from '../../element.js';
import type { Fields, Resolved } from '../../fields.js';
import { GROUND } from '../../parts.js';
import { type LinerSolid, plateSolid, roundSolid } from '../../rock/solids.js';
import { MAX_PROFILE_ROWS } from '../../rock/tuning.js';

export interface Liner {
  readonly name: string;
  readonly body: string;
  /** Its own point, as drawn. */
  readonly at: Vec3;
  readonly solid: LinerSolid;
  readonly friction: number;
}

const shared = {
  body: { kind: 'body', help: 'The body that carries it' },
  friction: { kind: 'number', unit: '1', range: 'non-negative', default: 0.5, help: 'Between rock and liner' },
} as const satisfies Fields;

const WRENCH = { fx: 'N', fy: 'N', fz: 'N', mx: 'N·m', my: 'N·m', mz: 'N·m' };

/** `own` are the channels that `read` writes first, from the force's parts along and across a direction. */
function loaded(
  rig: Rig,
  { body: name, at }: Pick<Liner, 'body' | 'at'>,
  direction: Readonly<Xyz>,
  own: Readonly<Record<string, string>>,
  read: (along: number, across: number, values: Float64Array) => void,
): Element {
  const [body, point] = [rig.body(name), rig.point(name, at)];
  const still = name === GROUND;
  const channels = still ? own : { ...own, power: 'W' };
  const count = Object.keys(channels).length;
  return {
    // Little is learnt from a liner that stands still, so an export may leave it out.
    ...(still ? { channels: {}, supplements: { ...channels, ...WRENCH } } : { channels, supplements: WRENCH }),
    inputs: 6,
    apply(ledger) {
      const { inputs: L, values } = ledger;
      const [v, w] = [point.velocity, body.angularVelocity];
      point.push(L[0], L[1], L[2]);
      body.twist(L[3], L[4], L[5], point.position);
      ledger.lossRate = -(L[0] * v.x + L[1] * v.y + L[2] * v.z + L[3] * w.x + L[4] * w.y + L[5] * w.z);
      if (!ledger.observed) return;
      const along = L[0] * direction.x + L[1] * direction.y + L[2] * direction.z;
      read(along, Math.sqrt(Math.max(L[0] ** 2 + L[1] ** 2 + L[2] ** 2 - along ** 2, 0)), values);
      if (!still) values[count - 1] = ledger.lossRate;
      values.set(L, count);
    },
  };
}

const plateFields = {
  body: shared.body,
  points: { kind: 'points', help: 'The middle of each end of its face' },
  normal: { kind: 'direction', help: 'Toward the rock; only its part square to the line of the points counts' },
  width: { kind: 'number', unit: 'm', range: 'positive', help: 'Of the face' },
  thickness: {
    kind: 'number',
    unit: 'm',
    range: 'positive',
    help: 'Behind the face; take half of the top size or more',
  },
  friction: shared.friction,
} as const satisfies Fields;

function plateFrame({ points: [from, to], normal }: Resolved<typeof plateFields>): {
  at: Vec3;
  along: Vec3;
  facing: Vec3;
} {
  const along = scale(subtract(to, from), 0.5);
  const facing = subtract(unit(normal), scale(along, dot(unit(normal), along) / dot(along, along)));
  return { at: add(from, along), along, facing };
}

export function plateOf(spec: Resolved<typeof plateFields>): Liner {
  const { at, along, facing } = plateFrame(spec);
  return { ...spec, at, solid: plateSolid(along, unit(facing), spec.width, spec.thickness) };
}

export const plateLiner = defineElement({
  help: "A flat face for a feed's rock to bear on",
  fields: plateFields,
  create(spec, rig) {
    const { at, along, facing } = plateFrame(spec);
    if (length(along) === 0) rig.refuse('points', 'its two points are one. Give the middle of each end of the face.');
    if (length(facing) < 1e-3) rig.refuse('normal', 'its normal lies in its face. Give the direction toward the rock.');
    const own = { force: 'N', friction: 'N' };
    return loaded(rig, { ...spec, at }, rig.direction(spec.body, facing), own, (outward, across, values) => {
      values[0] = 0 - outward;
      values[1] = across;
    });
  },
});

const roundFields = {
  body: shared.body,
  at: { kind: 'vector', unit: 'm', help: 'A point of its axis' },
  axis: { kind: 'direction', help: 'Its axis' },
  profile: {
    kind: 'table',
    units: ['m', 'm'],
    help: 'Rows of a radius and a rising height along the axis from that point',
  },
  thickness: {
    kind: 'number',
    unit: 'm',
    range: 'positive',
    optional: true,
    help: 'Makes it a bowl, with the rock inside; without it, it is a solid roll or cone',
  },
  friction: shared.friction,
} as const satisfies Fields;

export function roundOf(spec: Resolved<typeof roundFields>): Liner {
  const profile = spec.profile.map(([radius, height]): Point => [radius, height]);
  return { ...spec, solid: roundSolid(unit(spec.axis), profile, spec.thickness) };
}

export const roundLiner = defineElement({
  help: "A roll, a cone or a bowl for a feed's rock to bear on",
  fields: roundFields,
  create(spec, rig) {
    const { profile } = spec;
    if (profile.length < 2 || profile.length > MAX_PROFILE_ROWS)
      rig.refuse('profile', `its profile has ${profile.length} rows. Give from 2 to ${MAX_PROFILE_ROWS}.`);
    profile.forEach(([radius, height], i) => {
      const [before, below] = profile[i - 1] ?? [1, -Infinity];
      if (radius < 0 || radius + before === 0)
        rig.refuse(
          'profile',
          `row ${i + 1} has a radius of ${radius} m. Give one above zero; only a tip may have none.`,
        );
      if (height <= below)
        rig.refuse('profile', `row ${i + 1} is at ${height} m, after ${below} m. Give rising heights.`);
    });
    const own = { force: 'N', axial: 'N', side: 'N' };
    return loaded(rig, spec, rig.direction(spec.body, spec.axis), own, (along, across, values) => {
      values[0] = Math.hypot(along, across);
      values[1] = along;
      values[2] = across;
    });
  },
});
