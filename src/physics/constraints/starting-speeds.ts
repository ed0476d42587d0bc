// Starting velocities: the joints hold, the given speeds and prescribed motions hold, and every joint that they
// leave alone starts at rest. Any choice that remains is settled as a blow from rest would settle it, by the least
// kinetic energy, so that the light part moves and the heavy part hardly does.
import { RunStopped } from '../errors.js';
import { startingSpeedsOf } from '../joints/index.js';
import { MEASURES, OFFSET_0, OFFSET_1, TILT_0, TILT_1, TILT_2, TRAVEL } from '../joints/measures.js';
import { LEAST_NORM_DAMPING } from '../tuning.js';
import type { RowSystem } from './algebra/row-system.js';
import type { Joint } from './joint.js';
import type { Linkage } from './linkage.js';
import { type Block, type Row, RowList } from './rows.js';

/** Rows that only prefer rest yield by this much; the others by far less, so that they win. */
const PREFERENCE = 1e-3;
const REQUIREMENT = 1e-12;
const PASSES = 12;
/** Share of the fastest given speed under which a joint has been left at rest. */
const AT_REST = 1e-6;
/** Share by which given speeds may disagree with one another through rounding. */
const SPEED_ROUNDING = 1e-3;

function freeMeasures(joint: Joint): number[] {
  const held = [...joint.held.moving, ...joint.held.rest];
  // A rod that holds only its length has no pose of its own to rest in.
  if (held.length === 0) return [];
  return [OFFSET_0, OFFSET_1, TRAVEL, TILT_0, TILT_1, TILT_2].filter((measure) => !held.includes(measure));
}

export function aimAtSpeeds({ rows, unknowns }: RowSystem): void {
  for (let i = 0; i < rows.length; i++) unknowns[i] = rows[i].target.speed;
}

function settle(system: RowSystem, state: Float64Array, at: number): void {
  system.factor(false);
  for (let pass = 0; pass < PASSES; pass++) {
    aimAtSpeeds(system);
    system.correct(state, at);
  }
}

/** m/s by which each row misses its speed. */
function missesOf(system: RowSystem, state: Float64Array, at: number): Map<Row, number> {
  aimAtSpeeds(system);
  system.subtractRates(state, at);
  return new Map(system.rows.map((row, i) => [row, Math.abs(system.unknowns[i]) * row.scale]));
}

function moveLeast(system: RowSystem, state: Float64Array, at: number): void {
  system.factor(true);
  aimAtSpeeds(system);
  system.correct(state, at);
}

/**
 * Writes the velocities into a state at the drawn pose, where the linkage must be placed. Returns those of the
 * `wishes` that could be held at rest too.
 */
export function findStartingSpeeds(linkage: Linkage, state: Float64Array, wishes: readonly Block[]): Block[] {
  const allows = (blocks: readonly Block[]): boolean => startWith(linkage, state, blocks) === undefined;
  if (allows(wishes)) return [...wishes];
  const granted: Block[] = [];
  for (const wish of wishes) if (allows([...granted, wish])) granted.push(wish);
  const message = startWith(linkage, state, granted);
  if (message) throw new RunStopped({ kind: 'locked', time: 0, message });
  return granted;
}

/** Returns why it cannot be done, if it cannot. */
function startWith(linkage: Linkage, state: Float64Array, held: readonly Block[]): string | undefined {
  const rows = new RowList(linkage.size);
  const given = linkage.joints.flatMap((joint) =>
    startingSpeedsOf(joint.spec).flatMap((speed, i) => {
      if (speed === undefined) return [];
      const row = rows.tie(joint.name, [joint.coordinates[i], 1]);
      row.target.speed = speed;
      return [row];
    }),
  );
  const demands = [...given, ...linkage.drives.map(({ row }) => row)];
  const fastest = Math.max(0, ...demands.map(({ target, scale }) => Math.abs(target.speed) * scale));
  if (fastest === 0) return undefined;

  for (const joint of linkage.joints) joint.placeMeasures((1 << MEASURES) - 1);
  const resting = linkage.joints
    .flatMap((joint) => {
      const free = rows.hold(joint, freeMeasures(joint));
      // One of a joint's motions may rest while its coordinate moves.
      return joint.coordinates.length > 0 && free.length > 1 && joint.coordinates[0].lead === 0
        ? free.map((row) => [row])
        : [free];
    })
    .filter((block) => block.length > 0);
  const preferences = new Set<Row>(resting.flat());
  const required = [...linkage.blocks('all'), ...given.map((row) => [row]), ...held];
  const system = linkage.geometricSystem([...required, ...resting], (row) =>
    preferences.has(row) ? PREFERENCE : REQUIREMENT,
  );
  const at = linkage.velocitiesAt;
  state.fill(0, at, linkage.anglesAt);
  settle(system, state, at);
  const misses = missesOf(system, state, at);
  const still = resting.filter((block) => block.every((row) => (misses.get(row) ?? 0) < AT_REST * fastest));
  state.fill(0, at, linkage.anglesAt);
  moveLeast(linkage.motionSystem([...given.map((row) => [row]), ...held, ...still]), state, at);
  // Speeds that disagree share the blame here, where a factorisation would only drop one of them.
  const exact = linkage.geometricSystem(required, () => LEAST_NORM_DAMPING);
  settle(exact, state, at);
  const left = missesOf(exact, state, at);
  const miss = (row: Row): number => left.get(row) ?? 0;
  if (Math.max(...left.values()) <= SPEED_ROUNDING * fastest) return undefined;
  const culprits = demands.filter((row) => miss(row) > 1e-3 * Math.max(...demands.map(miss)));
  const named = culprits.flatMap(({ joint }) => (joint ? linkage.describe(joint) : [])).join(' and ');
  return culprits.length > 1
    ? `The linkage is locked at the start: it cannot give ${named} their speeds together. Give a speed to only one joint of a loop.`
    : `The linkage is locked at the start: ${named} cannot move as told, because the other joints leave it no freedom or it stands at a dead centre. Check the joints' axes, or drive another joint.`;
}
