// How long a mechanism's own cycle is. Behind gears or belts, one turn of the drive is only a part of it, and some
// linkages come back only after two turns of their crank. Trial runs find out.

import { TURN } from '../../geometry/plane.js';
import { add, length, rotate, subtract, type Vec3 } from '../../geometry/vector.js';
import { pointsOn } from '../../mechanisms/parts/points.js';
import { POSE } from '../../physics/constraints/body.js';
import { type Channel, findChannel, type History, type Simulation } from '../../physics/history.js';
import { coordinateNames } from '../../physics/joints/index.js';
import type { Model, RunPlan } from '../../physics/model.js';
import { simulate } from '../../physics/simulate.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import { isSteady, type KinematicModel, SAMPLES_A_CYCLE, turns } from './model.js';

/** Turns of the drive in one cycle. */
const MOST_TURNS = 5000;
/** Turns of the slowest crank that are tried for the pose to come back. */
const MOST_REPEATS = 6;
/** Turns of the drive that get a row a degree. */
const MOST_SAMPLED = 100;
/** Share of a turn, or of the mechanism's size, within which it is whole or back. */
const CLOSE = 1e-4;

const trial = (model: Model, run: RunPlan): Promise<Simulation> =>
  simulate({ ...model, run: { ...run, start: model.run.start } }, { solver: 'reference', poses: true });

/** The body that is furthest from where it started in a row of the history, unless they are all back. */
function strayBody(model: Model, { poses }: History, row: number): string | undefined {
  // A balanced wheel has no point off its axis, so it is back at any angle.
  const all = model.bodies.map(({ name, centre }) => [centre, ...pointsOn(model, name)]);
  const size = all.flat().reduce((most, point) => Math.max(most, length(subtract(point, all[0][0]))), 0);
  const gaps = all.map((points, i) => {
    const placeIn = (at: number, p: Vec3): Vec3 => {
      const [x, y, z, i1, i2, i3, w] =
        poses?.subarray((at * all.length + i) * POSE, (at * all.length + i + 1) * POSE) ?? [];
      return add([x, y, z], rotate([i1, i2, i3, w], subtract(p, points[0])));
    };
    return Math.max(...points.map((p) => length(subtract(placeIn(row, p), placeIn(0, p)))));
  });
  const widest = Math.max(...gaps);
  return widest > CLOSE * size + 1e-12 ? model.bodies[gaps.indexOf(widest)].name : undefined;
}

const swept = ({ first, last }: Channel): number => last - first;

/** The joints that have gone further the same way with each turn of the drive, and how many turns they have made. */
function cranksOf({ joints }: Model, history: History): { name: string; made: number; sign: number; first: number }[] {
  return joints.filter(turns).flatMap(({ name }) => {
    const channel = findChannel(history, `${name}.angle`);
    const { values, first } = channel;
    const sign = Math.sign(swept(channel));
    const onward = values.every((angle, i) => i === 0 || sign * (angle - values[i - 1]) > (0.1 * TURN) / MOST_TURNS);
    return onward ? [{ name, made: Math.abs(swept(channel)) / TURN, sign, first }] : [];
  });
}

/** Turns of the drive after which every crank has turned once; undefined if the linkage cannot go on so long. */
async function untilCranksTurn(model: Model, period: number, first: Simulation): Promise<number | undefined> {
  let tried = 1;
  let { history, failure } = first;
  while (!failure) {
    const cranks = cranksOf(model, history).filter(({ made }) => tried / made <= MOST_TURNS * (1 + CLOSE));
    const { name, made, sign, first: from } = cranks.reduce((a, b) => (b.made < a.made ? b : a));
    if (made > 1 - CLOSE) {
      if (tried === 1) return 1;
      const until = { channel: `${name}.angle`, reaches: from + sign * TURN, falling: sign < 0, reason: '' };
      const { ended } = await trial(model, { duration: tried * period, sample: period, until });
      const needed = ended ? ended.time / period : tried;
      return Math.abs(needed / Math.round(needed) - 1) < CLOSE ** 2 * 100 ? Math.round(needed) : needed;
    }
    tried = Math.min(4 * tried, Math.max(tried + 1, Math.ceil(tried / made - CLOSE)));
    ({ history, failure } = await trial(model, { duration: tried * period, sample: period }));
  }
  return undefined;
}

/** The cycles that it takes to pass through every row of the load tables, from a trial run of one. */
function cyclesForLoads({ forces }: Model, history: History): number {
  const needs = forces.flatMap((force) => {
    if (force.type !== 'load-table' || !force.rows) return [];
    const [[first], [last]] = [force.rows[0], force.rows[force.rows.length - 1]];
    const [angle = 0] = history.channels.filter(({ name }) => name === `${force.against}.angle`).map(swept);
    const progress = force.against === undefined ? history.measured : angle;
    if (force.against !== undefined && Math.abs(angle) < TURN * (1 - CLOSE)) return [];
    if (force.outside === 'repeat') return [(force.period ?? last - first) / Math.abs(progress)];
    return [Math.max(first / progress, last / progress)];
  });
  return Math.max(1, ...needs.map((cycles) => Math.ceil(cycles - CLOSE)));
}

/** The model with a run of one whole cycle, or as near to one as can be found. With `periodic`, a whole one is its period. */
export async function withWholeCycle(kinematic: KinematicModel, periodic = false): Promise<KinematicModel> {
  const { model, repeating } = kinematic;
  const period = model.run.duration;
  if (!repeating || !period) return kinematic;
  const lasting = (count: number, rows = 1): Promise<Simulation> =>
    trial(model, { duration: rows * count * period, sample: count * period });
  const first = await lasting(1);
  if (first.failure) return kinematic;
  let count = isSteady(repeating) ? ((await untilCranksTurn(model, period, first)) ?? 1) : 1;
  let { history } = count === 1 ? first : await lasting(count);
  let stray = strayBody(model, history, history.time.length - 1);
  // An indexing wheel completes its turn before its driver does.
  const whole = stray && !Number.isInteger(count) ? (await lasting(Math.ceil(count))).history : undefined;
  if (whole && !strayBody(model, whole, whole.time.length - 1))
    [count, history, stray] = [Math.ceil(count), whole, undefined];
  if (stray) {
    const longer = await lasting(count, Math.max(1, Math.min(MOST_REPEATS, Math.floor(MOST_TURNS / count))));
    const back = longer.history.time.findIndex((_, row) => row > 1 && !strayBody(model, longer.history, row));
    if (back > 0 && !longer.failure) {
      count *= back;
      stray = undefined;
      ({ history } = await lasting(count));
    }
  }
  count *= Math.max(1, Math.min(cyclesForLoads(model, history), Math.floor(MOST_TURNS / count)));
  const duration = count * period;
  const sample = duration / (SAMPLES_A_CYCLE * Math.min(Math.ceil(count), MOST_SAMPLED));
  const warning = `After ${formatQuantity(duration, 's')}, or ${formatNumber(count)} × the cycle of the drive "${repeating.joint}", body "${stray}" has not come back to where it started, so the strokes and peaks may be of only a part of its motion. Give a duration that covers it.`;
  return {
    ...kinematic,
    model: { ...model, run: { ...model.run, duration, sample, ...(periodic && !stray && { period: duration }) } },
    warnings: [...kinematic.warnings, ...(stray ? [warning] : [])],
  };
}

/** For a run whose length is the file's: a warning if a steady drive leaves a crank short of one turn. */
export function partTurnWarnings({ joints, forces }: Model, history: History): string[] {
  const turning = coordinateNames(joints, true);
  if (!forces.some((force) => isSteady(force) && turning.has(force.joint))) return [];
  const [short] = joints.filter(turns).flatMap((joint) => {
    const { name } = joint;
    const { min, max } = findChannel(history, `${[...coordinateNames([joint], true)][0]}.speed`);
    const made = Math.abs(swept(findChannel(history, `${name}.angle`))) / TURN;
    return min * max > 0 && made > CLOSE && made < 1 - CLOSE ? [{ name, made }] : [];
  });
  if (!short) return [];
  return [
    `Joint "${short.name}" turns only ${formatQuantity(short.made * TURN, '°')} in this run, so the strokes and peaks may be of only a part of the motion. Give a longer duration.`,
  ];
}
