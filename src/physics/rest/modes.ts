// Small motions x about an equilibrium, in freedoms of unit mass:
//   ẍ + C·ẋ + K·x = 0
// The modes φ are K's eigenvectors, with ω² as eigenvalue, and each is damped by ζ = φᵀ·C·φ/(2ω).
import { type Eigenpair, symmetricEigen } from '../../geometry/eigen.js';
import { addScaled, type Matrix, norm } from '../../geometry/matrix.js';
import { TURN } from '../../geometry/plane.js';
import { TWIST } from '../constraints/body.js';
import type { Linkage } from '../constraints/linkage.js';
import { dampingOf } from './damping.js';
import { describeMotion } from './findings.js';
import { Freedoms, type Loadable } from './freedoms.js';
import type { Mode, ModeShape, Ringing } from './mode.js';
import type { Probe } from './probe.js';
import { loadLevel, ROUNDING, stiffest, stiffness } from './stiffness.js';

/** Modes with a shape, and vibrations with a damping and a part. Finding them takes most of a large model's time. */
const MOST_SHAPES = 100;
/** An ω² under these shares of the loads' own stiffness, and of the stiffest spring's, is rounding. */
const NO_STIFFNESS = { loads: 1e-6, springs: 1e-13 };
/** Share of the size by which a contact that carries nothing may be pressed in. */
const GRAZING = 1e-11;
/** Share by which K may be lopsided and count as symmetric, which moves a frequency by about its square. */
const LOPSIDED = 1e-4;
/** Share of a shape's largest entry under which the others are rounding. */
const STILL = 1e-8;

/** `flutter` is the imaginary part of ω², which only loads that have no potential can give. */
type Eigenmode = Eigenpair & { readonly flutter?: number };

export interface Vibrations {
  readonly modes: readonly Mode[];
  /** Of the modes that have a shape. */
  readonly twists: Matrix;
  /** A motion whose stiffness differs between its two ways. */
  readonly kink?: string;
  /** Whether dampers tie the modes closely to one another, and how the mechanism then rings if it is small enough to tell. */
  readonly coupled?: boolean;
  readonly ringing?: readonly Ringing[];
}

function isSymmetric(K: Matrix, negligible: number): boolean {
  const rounding = ROUNDING * stiffest(K) + negligible;
  for (let i = 0; i < K.length; i++)
    for (let j = 0; j < i; j++)
      if (Math.abs(K[i][j] - K[j][i]) > LOPSIDED * Math.sqrt(Math.abs(K[i][i] * K[j][j])) + rounding) return false;
  return true;
}

/** Every ω², and with their vectors all the modes that do not vibrate and so many `more`. */
async function eigenmodes(
  K: Matrix,
  negligible: number,
  more: number,
): Promise<{ values: number[]; found: Eigenmode[] }> {
  if (isSymmetric(K, negligible)) {
    const { values, lowest } = symmetricEigen(K);
    return { values, found: lowest(values.filter((value) => value <= negligible).length + more) };
  }
  const { EigenvalueDecomposition } = await import('ml-matrix');
  const general = new EigenvalueDecomposition(K.map((row) => [...row]));
  const found = general.realEigenvalues
    .map((value, i) => {
      const vector = Float64Array.from(general.eigenvectorMatrix.getColumn(i));
      const flutter = Math.abs(general.imaginaryEigenvalues[i]);
      return {
        value,
        vector: addScaled(new Float64Array(K.length), vector, 1 / norm(vector)),
        ...(flutter > LOPSIDED * Math.abs(value) + negligible && { flutter }),
      };
    })
    .sort((a, b) => Number(!a.flutter) - Number(!b.flutter) || a.value - b.value);
  return { values: found.map(({ value }) => value), found };
}

function shapeOf({ bodies, joints }: Linkage, twists: Float64Array): ModeShape {
  const tidy = (value: number): number => (Math.abs(value) < STILL ? 0 : Number(value.toPrecision(7)));
  return {
    bodies: Object.fromEntries(
      bodies.map(({ name, index }) => [name, Array.from(twists.subarray(TWIST * index, TWIST * (index + 1)), tidy)]),
    ),
    joints: Object.fromEntries(
      joints.flatMap(({ coordinates }) => coordinates.map((q) => [q.name, tidy(q.rate(twists))])),
    ),
  };
}

function scaledToOne(twists: Float64Array): Float64Array {
  // Of entries that are equal but for rounding, the first sets the sign.
  const largest = twists.reduce((most, entry) => (Math.abs(entry) > (1 + 1e-6) * Math.abs(most) ? entry : most));
  return twists.map((entry) => entry / largest);
}

/**
 * The mechanism must be derived at the state, with friction's efforts imposed. What is `stuck` does not move.
 * Unless `damped`, the vibrations get only their frequencies.
 */
export async function findModes(
  probe: Probe,
  state: Float64Array,
  stuck: readonly Loadable[],
  damped: boolean,
): Promise<Vibrations> {
  const { linkage } = probe.dynamics;
  const ofLoads = (NO_STIFFNESS.loads * loadLevel(probe).level) / linkage.size;
  probe.openWithin(GRAZING * linkage.size);
  const freedoms = new Freedoms(probe.dynamics, stuck);
  const { K, kink } = stiffness(probe, state, freedoms, ofLoads);
  const negligible = ofLoads + NO_STIFFNESS.springs * stiffest(K);
  const { values, found } = await eigenmodes(K, negligible, damped ? MOST_SHAPES : 0);
  const vibrates = ({ value, flutter }: Eigenmode): boolean => value > negligible && !flutter;
  const { ratios = [], ...dampers } = damped
    ? await dampingOf(probe, state, freedoms, { K, modes: found, vibrates })
    : {};
  probe.respond(state);
  const twists = found.map(({ vector }) => scaledToOne(freedoms.twists(vector)));
  const modes = found.map((mode, i): Mode => {
    const { value, flutter = 0 } = mode;
    const motion = {
      part: describeMotion(linkage, twists[i]),
      ...(i < MOST_SHAPES && { shape: shapeOf(linkage, twists[i]) }),
    };
    if (vibrates(mode)) return { kind: 'vibration', frequency: Math.sqrt(value) / TURN, damping: ratios[i], ...motion };
    if (value >= -negligible && !flutter) return { kind: 'rigid-body', frequency: 0, ...motion };
    return { kind: 'unstable', frequency: 0, growth: Math.sqrt((Math.hypot(value, flutter) - value) / 2), ...motion };
  });
  const higher = values
    .slice(found.length)
    .map((value): Mode => ({ kind: 'vibration', frequency: Math.sqrt(value) / TURN }));
  return {
    modes: [...modes, ...higher],
    twists: twists.slice(0, MOST_SHAPES),
    kink: kink && describeMotion(linkage, kink),
    ...dampers,
  };
}
