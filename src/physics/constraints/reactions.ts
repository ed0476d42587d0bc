// The joints must supply Q = M·a − f. Where they are redundant, many λ give Gᵀ·λ = Q, and the motion's own λ
// (zero in the rows it dropped) is an arbitrary one. This finds the one of least norm, Σ force² + Σ (moment/size)²,
// by damped least squares repeated until the damping has no effect.

import { Vector } from '../live-vector.js';
import { LEAST_NORM_DAMPING } from '../tuning.js';
import { clear, type RowSystem } from './algebra/row-system.js';
import { TWIST } from './body.js';
import type { Linkage } from './linkage.js';

/** Out-of-plane loads under this share of the largest load are rounding. */
const NEGLIGIBLE_LOAD = 1e-10;
/** A pass that changes λ by less than this share leaves about its square. */
const SETTLED = 1e-5;
const MAX_PASSES = 12;
/** Share of a random load that must be self-stress for a component to count as indeterminate. */
const SELF_STRESS = 1e-3;

export const REACTION_CHANNELS = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'] as const;

export class Reactions {
  /** Whether a load has ever had to be shared among redundant rows, or carried out of the plane. */
  shared = false;
  private everyRow: RowSystem | undefined;
  private factored = false;
  private readonly needed: Float64Array;
  private readonly unmet: Float64Array;
  private readonly turning = new Vector();

  constructor(
    private readonly linkage: Linkage,
    private readonly motion: RowSystem,
  ) {
    this.needed = new Float64Array(linkage.loads.length);
    this.unmet = new Float64Array(linkage.loads.length);
  }

  /** Call when the pose has changed. */
  invalidate(): void {
    this.factored = false;
    // Turning about a principal axis needs nothing of I_W that turns with the body.
    if (!this.linkage.normal || this.linkage.flat) return;
    for (const body of this.linkage.bodies) body.rotateInertia();
  }

  /** Copies the λ that the motion system has just found, by row id. */
  collect(multipliers: Float64Array): void {
    const { rows, unknowns } = this.motion;
    clear(multipliers);
    for (let i = 0; i < rows.length; i++) multipliers[rows[i].id] = unknowns[i];
  }

  /** Turns the λ that the motion system has just found for these loads into the least-norm one. */
  share(accelerations: Float64Array, loads: Float64Array, multipliers: Float64Array): void {
    this.collect(multipliers);
    const redundant = this.motion.matrix.dropped > 0;
    if (!redundant && !this.linkage.normal) return;
    if (!redundant && this.linkage.flat && this.liesInPlane(loads)) return;
    this.findNeeded(accelerations, loads);
    if (!redundant && !this.loadedOutOfPlane()) return;
    this.shared = true;
    this.solve(multipliers);
  }

  private liesInPlane(loads: Float64Array): boolean {
    const { normal = [0, 0, 0], size } = this.linkage;
    const x = normal[0];
    const y = normal[1];
    const z = normal[2];
    let out = 0;
    let within = 0;
    for (let at = 0; at < loads.length - TWIST; at += TWIST) {
      const turn = x * loads[at + 3] + y * loads[at + 4] + z * loads[at + 5];
      out += Math.abs(x * loads[at] + y * loads[at + 1] + z * loads[at + 2]) * size;
      out +=
        Math.abs(loads[at + 3] - turn * x) + Math.abs(loads[at + 4] - turn * y) + Math.abs(loads[at + 5] - turn * z);
      within += Math.abs(turn) + (Math.abs(loads[at]) + Math.abs(loads[at + 1]) + Math.abs(loads[at + 2])) * size;
    }
    return out <= NEGLIGIBLE_LOAD * within;
  }

  private findNeeded(a: Float64Array, loads: Float64Array): void {
    const { needed, turning } = this;
    const { bodies } = this.linkage;
    for (let i = 0, at = 0; i < bodies.length; i++, at += TWIST) {
      for (let k = at; k < at + 3; k++) needed[k] = bodies[i].mass * a[k] - loads[k];
      turning.transformed(bodies[i].I_W, 0, a[at + 3], a[at + 4], a[at + 5]);
      needed[at + 3] = turning.x - loads[at + 3];
      needed[at + 4] = turning.y - loads[at + 4];
      needed[at + 5] = turning.z - loads[at + 5];
    }
  }

  private loadedOutOfPlane(): boolean {
    const { unmet, needed } = this;
    for (let i = 0; i < unmet.length; i++) unmet[i] = needed[i];
    this.motion.subtractReactions(unmet);
    let largest = 0;
    for (let i = 0; i < this.motion.unknowns.length; i++)
      largest = Math.max(largest, Math.abs(this.motion.unknowns[i]) / this.motion.rows[i].scale);
    return this.largestForce(unmet) > NEGLIGIBLE_LOAD * largest;
  }

  private largestForce(loads: Float64Array): number {
    let force = 0;
    let moment = 0;
    for (let at = 0; at < loads.length - TWIST; at += TWIST) {
      force = Math.max(force, Math.abs(loads[at]), Math.abs(loads[at + 1]), Math.abs(loads[at + 2]));
      moment = Math.max(moment, Math.abs(loads[at + 3]), Math.abs(loads[at + 4]), Math.abs(loads[at + 5]));
    }
    return Math.max(force, moment / this.linkage.size);
  }

  private system(): RowSystem {
    const { linkage } = this;
    this.everyRow ??= linkage.geometricSystem(linkage.blocks('all'), () => LEAST_NORM_DAMPING);
    if (!this.factored) {
      for (const joint of linkage.joints) joint.placeOutOfPlane();
      this.everyRow.factor(false);
      this.factored = true;
    }
    return this.everyRow;
  }

  private solve(multipliers: Float64Array): void {
    const system = this.system();
    const { rows, unknowns } = system;
    const { unmet, needed } = this;
    // `correct` drives x to zero along the rows, so x = −W·Q ends as the weighted load left unmet.
    const turning = 1 / this.linkage.size ** 2;
    for (let i = 0; i < unmet.length; i++) unmet[i] = -needed[i] * (i % TWIST < 3 ? 1 : turning);
    multipliers.fill(0);
    let first = 0;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      system.project(unmet);
      let change = 0;
      for (let i = 0; i < rows.length; i++) {
        multipliers[rows[i].id] += unknowns[i];
        change = Math.max(change, Math.abs(unknowns[i]) / rows[i].scale);
      }
      if (pass === 0) first = change;
      if (change <= SETTLED * first) return;
    }
  }

  /** Sets every joint's force and moment. */
  resolve(multipliers: Float64Array): void {
    const { joints, jointRows } = this.linkage;
    for (let j = 0; j < joints.length; j++) {
      const joint = joints[j];
      const rows = jointRows[j].all;
      joint.force.set(0, 0, 0);
      joint.moment.set(0, 0, 0);
      for (let i = 0; i < rows.length; i++) {
        const { terms, id } = rows[i];
        if (multipliers[id] === 0) continue;
        for (let k = 0; k < terms.length; k++)
          terms[k].of.carry(terms[k].measure, terms[k].factor * multipliers[id], joint, joint.pointB.position);
      }
    }
  }

  /** The channels that a self-stress could change, at the present pose. Overwrites the joints' reactions. */
  indeterminate(): string[] {
    const { linkage, needed } = this;
    const system = this.system();
    // An arbitrary λ, less the least-norm λ that loads the bodies alike, is a self-stress that involves every redundancy.
    const arbitrary = Float64Array.from(linkage.rows.all, ({ id, scale }) => scale * Math.sin(1 + 7.3 * id * id));
    system.rows.forEach(({ id }, i) => {
      system.unknowns[i] = -arbitrary[id];
    });
    needed.fill(0);
    system.subtractReactions(needed);
    const stress = new Float64Array(arbitrary.length);
    this.solve(stress);
    for (let id = 0; id < stress.length; id++) stress[id] -= arbitrary[id];
    this.resolve(stress);
    const ofJoints = linkage.joints.flatMap(({ name, force: f, moment: m }) =>
      [f.x, f.y, f.z, m.x, m.y, m.z].flatMap((value, k) =>
        Math.abs(value) > SELF_STRESS * (k < 3 ? 1 : linkage.size) ? [`${name}.${REACTION_CHANNELS[k]}`] : [],
      ),
    );
    const ofCouplings = [...linkage.couplings, ...linkage.elementRows]
      .filter(({ id, scale }) => Math.abs(stress[id]) > SELF_STRESS * scale)
      .map(({ owner, turning }) => `${owner}.${turning ? 'torque' : 'force'}`);
    return [...ofJoints, ...ofCouplings];
  }
}
