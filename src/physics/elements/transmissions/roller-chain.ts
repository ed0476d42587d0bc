// Two elastic strands, each from the last roller seated on one sprocket to the first on the other. Its stretch e is
// that distance less the whole pitches in it, so its lever arms change with every tooth (chordal action).
//   T = k·e + c·ė, with the damping held within ±k·e, while e > 0;   otherwise 0
// So a strand never pushes, and its tension never jumps. The centrifugal tension m·v² adds to both strands but
// never reaches the shafts. Omits the strands' own inertia and sag, roller impact, and wear.

import {
  CHAIN_NAMES,
  CHAINS,
  type ChainSize,
  CRANKED_LINK,
  chainCentres,
  fewestLinks,
  isCranked,
  leastCentres,
  lessWholePitches,
  linksNeeded,
  meshedPhase,
  pitchRadius,
  Strand,
} from '../../../geometry/chain-layout.js';
import { along, cross, dot, length, scale, subtract, unit, type Xyz } from '../../../geometry/vector.js';
import { defineElement, type Rig } from '../../element.js';
import { Vector } from '../../live-vector.js';
import { boundedDamping } from '../contact/contact.js';

/** A strand's stiffness is about this times its breaking load, over its length. */
const RIGIDITY = 50;
/** Share of a link by which rounded centres may be too long for the chain. */
const ROUNDING = 0.02;
/** Spare links beyond which a chain would jump its teeth. */
const MOST_SPARE = 2;
/** rad by which the line of centres may leave the sprockets' plane. */
const MISALIGNMENT = 0.01;
const FEWEST_TEETH = 6;
const PHASES_AVERAGED = 16;

const mm = (value: number): string => `${(value * 1000).toFixed(1)} mm`;

/** Returns the length of chain to spare, m. */
function requireFit(rig: Rig, chain: ChainSize, z1: number, z2: number, links: number, centres: number): number {
  if (Math.min(z1, z2) < FEWEST_TEETH) {
    rig.refuse(
      z1 < z2 ? 'driverTeeth' : 'drivenTeeth',
      `${Math.min(z1, z2)} teeth cannot carry a chain. Give at least ${FEWEST_TEETH}.`,
    );
  }
  if (centres < leastCentres(chain, z1, z2)) {
    const fewest = fewestLinks(chain, z1, z2);
    rig.refuse(
      'points',
      `the sprockets overlap at ${mm(centres)} centres. The nearest drive that fits has ${fewest} links at ${mm(chainCentres(chain.pitch, z1, z2, fewest))}.`,
    );
  }
  const needed = linksNeeded(chain.pitch, z1, z2, centres);
  if (links < needed - ROUNDING || links > needed + MOST_SPARE) {
    rig.refuse(
      'links',
      `${links} links are too ${links < needed ? 'few' : 'many'} for ${mm(centres)} centres. The nearest that fits is ${Math.ceil(needed - ROUNDING)} links.`,
    );
  }
  return Math.max(0, links - needed) * chain.pitch;
}

/** m: the return strand's mean length over a tooth, less whole pitches, while the other is just taut. */
function meanReturnLength(pitch: number, z1: number, z2: number, centres: number): number {
  const strand = new Strand(pitch, z1, z2, -1);
  let mean = 0;
  for (let i = 0; i < PHASES_AVERAGED; i++) {
    const phase = (2 * Math.PI * i) / (PHASES_AVERAGED * z1);
    strand.place(phase, meshedPhase(pitch, z1, z2, centres, phase), centres, 0);
    mean += (lessWholePitches(strand.length, pitch, mean) - mean) / (i + 1);
  }
  return mean;
}

export const rollerChain = defineElement({
  help: 'A roller chain on two sprockets: two tension-only strands with chordal action, which pull on both shafts',
  fields: {
    bodies: { kind: 'bodies', help: 'Driving and driven sprocket' },
    points: { kind: 'points', help: 'Their centres' },
    axis: { kind: 'direction', help: 'Direction of both shafts; the driver turning forward about it pulls `tight`' },
    chain: { kind: 'choice', options: CHAIN_NAMES, help: 'B-series size' },
    driverTeeth: { kind: 'number', unit: '1', range: 'count', help: 'Teeth of the first sprocket' },
    drivenTeeth: { kind: 'number', unit: '1', range: 'count', help: 'Teeth of the second' },
    links: { kind: 'number', unit: '1', range: 'count', help: 'Links in the loop' },
    slack: {
      kind: 'number',
      unit: 'm',
      range: 'non-negative',
      optional: true,
      help: 'Mean free play along the chain; what the links leave if left out',
    },
    pretension: {
      kind: 'number',
      unit: 'N',
      range: 'non-negative',
      optional: true,
      help: 'Mean tension at rest, instead of slack',
    },
    stiffness: {
      kind: 'number',
      unit: 'N/m',
      range: 'positive',
      optional: true,
      help: 'Of one strand; 50 × breaking load ÷ span if left out',
    },
    damping: { kind: 'number', unit: 'N·s/m', range: 'non-negative', default: 0, help: 'Of one strand' },
    phase: {
      kind: 'number',
      unit: 'rad',
      default: 0,
      help: 'Angle of a roller on the driver, from the line of centres',
    },
    startingPull: { kind: 'number', unit: 'N', default: 0, help: 'Tight less slack tension at time zero' },
  },
  create(spec, rig) {
    const { bodies, points, driverTeeth: z1, drivenTeeth: z2, damping: c, pretension = 0, startingPull } = spec;
    const chain = CHAINS[spec.chain];
    const { pitch } = chain;
    // a runs along the shafts, ex from driver to driven, and ey toward the tight strand.
    const a = unit(spec.axis);
    const apart = subtract(points[1], points[0]);
    const inPlane = subtract(apart, scale(a, dot(apart, a)));
    const centres = length(inPlane);
    const spare = requireFit(rig, chain, z1, z2, spec.links, centres);
    if (Math.abs(dot(apart, a)) > MISALIGNMENT * centres) {
      rig.refuse('points', `the sprockets are ${mm(Math.abs(dot(apart, a)))} out of line along the axis. Align them.`);
    }
    if (pretension > 0 && spec.slack)
      rig.refuse('slack', 'a chain is either slack or pretensioned. Remove one of the two.');
    const ex = unit(inPlane);
    const ey = cross(a, ex);
    const span = Math.sqrt(centres ** 2 - (pitchRadius(pitch, z1) - pitchRadius(pitch, z2)) ** 2);
    const k = spec.stiffness ?? (RIGIDITY * chain.breakingLoad) / span;

    // The strands' stretches sum to this, on average over a tooth.
    const total = spec.pretension === undefined || spec.slack ? -(spec.slack ?? spare) : (2 * pretension) / k;
    const loaded = Math.max(Math.abs(startingPull) / k, (total + Math.abs(startingPull) / k) / 2);
    const starts = startingPull >= 0 ? [loaded, total - loaded] : [total - loaded, loaded];
    const offsets = [0, meanReturnLength(pitch, z1, z2, centres) - total];
    const drivenPhase = meshedPhase(pitch, z1, z2, centres, spec.phase, starts[0]);
    const strands = [new Strand(pitch, z1, z2, 1), new Strand(pitch, z1, z2, -1)];

    const [driver, driven] = bodies.map((body) => rig.body(body));
    const [hub1, hub2] = bodies.map((body, i) => rig.point(body, points[i]));
    const [spoke1, spoke2] = bodies.map((body) => rig.direction(body, ex));
    const roller1 = new Vector();
    const roller2 = new Vector();
    const velocity = new Vector();
    const locate = (hub: Readonly<Xyz>, x: number, y: number, out: Xyz): void => {
      out.x = hub.x + x * ex[0] + y * ey[0];
      out.y = hub.y + x * ex[1] + y * ey[1];
      out.z = hub.z + x * ex[2] + y * ey[2];
    };

    return {
      channels: { tight: 'N', slack: 'N', pull: 'N', speed: 'm/s', shaftLoad: 'N' },
      ...(isCranked(spec.links) && {
        note: `has ${spec.links} links, an odd count, so it needs a cranked link: allow it ${100 * CRANKED_LINK}% of the breaking load.`,
      }),
      // The chain that the driver has drawn in, less what the driven has paid out. It only counts whole pitches.
      states: [{ initial: 0, scale: 100 * pitch }],
      apply(ledger) {
        const phase1 = spec.phase + Math.atan2(along(spoke1, ey), along(spoke1, ex));
        const phase2 = drivenPhase + Math.atan2(along(spoke2, ey), along(spoke2, ex));
        const dx = along(hub2.position, ex) - along(hub1.position, ex);
        const dy = along(hub2.position, ey) - along(hub1.position, ey);
        const v1 = (z1 * pitch * along(driver.angularVelocity, a)) / (2 * Math.PI);
        ledger.rates[0] = v1 - (z2 * pitch * along(driven.angularVelocity, a)) / (2 * Math.PI);
        let loadX = 0;
        let loadY = 0;
        for (let i = 0; i < 2; i++) {
          const strand = strands[i];
          strand.place(phase1, phase2, dx, dy);
          const e = lessWholePitches(strand.length - offsets[i], pitch, starts[i] + (1 - 2 * i) * ledger.states[0]);
          const { ux, uy } = strand;
          locate(hub1.position, strand.x1, strand.y1, roller1);
          locate(hub2.position, strand.x2, strand.y2, roller2);
          driver.velocityAt(roller1, velocity);
          const drawnIn = -ux * along(velocity, ex) - uy * along(velocity, ey);
          if (i === 0) ledger.values[3] = drawnIn;
          ledger.values[i] = chain.massPerLength * v1 * v1;
          if (e <= 0) continue;

          driven.velocityAt(roller2, velocity);
          const eDot = drawnIn + ux * along(velocity, ex) + uy * along(velocity, ey);
          const viscous = boundedDamping(c * eDot, k * e);
          const T = k * e + viscous;
          const x = T * (ux * ex[0] + uy * ey[0]);
          const y = T * (ux * ex[1] + uy * ey[1]);
          const z = T * (ux * ex[2] + uy * ey[2]);
          driver.pushAt(roller1, x, y, z);
          driven.pushAt(roller2, -x, -y, -z);
          ledger.stored += 0.5 * k * e * e;
          ledger.lossRate += viscous * eDot;
          ledger.values[i] += T;
          loadX += T * ux;
          loadY += T * uy;
        }
        ledger.values[2] = ledger.values[0] - ledger.values[1];
        ledger.values[4] = Math.sqrt(loadX * loadX + loadY * loadY);
      },
    };
  },
});
