// Coulomb friction in joints and contacts. Each effort τ stops its joint's speed v within a settling time T if it can:
//   q̈ = −v/T   while |τ| < limit(λ),   otherwise τ = ±limit(λ)
// Both q̈ and the reactions λ are linear in the efforts, so projected Gauss–Seidel finds them together.
// T follows the step. A joint that slides keeps its direction until an event finds it at rest, so the law is Coulomb's own.
// A tanh(v) law would creep under load; sticking by constraints fails when several joints stick at once.
import type { EffortHandle, FrictionLimit } from '../element.js';
import { OFFSET_0, OFFSET_1, TRAVEL } from '../joints/measures.js';
import { clear, type RowSystem } from './algebra/row-system.js';
import type { Gauge } from './gauge.js';
import { Coordinate, type Joint } from './joint.js';
import type { Linkage } from './linkage.js';
import type { Reactions } from './reactions.js';

const MAX_SWEEPS = 300;
const CONVERGED = 1e-9;
/** A last sweep that still changes the efforts by this share means that friction feeds itself: a wedge. */
const RUNAWAY = 1e-3;
/** rad/s or m/s under which a joint has no direction of sliding. Rounding alone gives a held one up to 1e-11. */
const STILL = 1e-9;
/** A joint with under this share of its bodies' own mobility has its motion prescribed. */
const PRESCRIBED = 1e-12;

class Contact implements EffortHandle {
  effort = 0;
  /** Accelerations and multipliers for a unit effort, and each contact's q̈ for it. */
  readonly response: Float64Array;
  multipliers = new Float64Array(0);
  mobility = new Float64Array(0);
  prescribed = false;
  /** At its limit, against the motion. */
  sliding = false;
  /** The sign of the sliding that it keeps through a step, or zero if it may stick; and that sign for the next step. */
  direction = 0;
  nextDirection = 0;
  /** Its q̈ with no friction anywhere. */
  frictionless = 0;
  /** Row ids of the two radial loads and of the axial one; −1 where the joint has none. */
  readonly loadRows: readonly number[];
  readonly joint: Joint | undefined;

  constructor(
    readonly owner: string,
    readonly coordinate: Coordinate | Gauge,
    readonly limit: FrictionLimit,
    readonly grips: boolean,
    linkage: Linkage,
  ) {
    this.response = new Float64Array(linkage.loads.length);
    this.joint = coordinate instanceof Coordinate ? coordinate.joint : undefined;
    const rows = this.joint ? linkage.jointRows[this.joint.index].all : [];
    this.loadRows = [OFFSET_0, OFFSET_1, TRAVEL].map(
      (measure) => rows.find(({ terms }) => terms[0].measure === measure)?.id ?? -1,
    );
  }

  get speed(): number {
    return this.coordinate.speed;
  }
}

export class DryFriction {
  readonly name = 'friction';
  /** Each sliding joint's speed in its direction. */
  guards = new Float64Array(0);
  /** s: T. */
  settlingTime = 1;
  /** The joint whose friction found no balance in the last solve. */
  wedged: Joint | undefined;
  /** Whether every joint slides on as in the last step, so that the rates at that step's end still hold. */
  unchanged = false;
  readonly contacts: Contact[] = [];
  /** Efforts that act in place of the law's, while statics or modes ask how the other loads change. */
  imposed: Float64Array | undefined;
  /** The responses depend on the pose alone, so they last until the next factorisation. */
  private respondedAt = -1;
  private readonly unitLoad: Float64Array;
  /** Each contact's q̈, now and before the sweep. */
  private accelerations = new Float64Array(0);
  private before = new Float64Array(0);

  constructor(private readonly linkage: Linkage) {
    this.unitLoad = new Float64Array(linkage.loads.length);
  }

  get present(): boolean {
    return this.contacts.length > 0;
  }

  add(
    owner: string,
    coordinate: Coordinate | Gauge,
    limit: FrictionLimit,
    grips = false,
  ): EffortHandle & { readonly speed: number } {
    const contact = new Contact(owner, coordinate, limit, grips, this.linkage);
    this.contacts.push(contact);
    this.guards = new Float64Array(this.contacts.length);
    return contact;
  }

  /** Notes which joints slide, with the mechanism derived where a step ends. */
  survey(): void {
    for (const contact of this.contacts) {
      const { speed } = contact.coordinate;
      contact.nextDirection = contact.sliding && Math.abs(speed) > STILL ? Math.sign(speed) : 0;
    }
  }

  /** Has those joints keep their direction through the next step. */
  lock(): void {
    this.unchanged = this.contacts.every(
      ({ direction, nextDirection }) => direction !== 0 && direction === nextDirection,
    );
    for (const contact of this.contacts) contact.direction = contact.nextDirection;
  }

  unlock(): void {
    for (const contact of this.contacts) contact.direction = contact.nextDirection = 0;
  }

  /** A joint has come to rest. All that share its freedom have too, so every joint is asked afresh. */
  cross(): undefined {
    this.unlock();
  }

  /** Adds friction's share to accelerations and multipliers that were found without it. */
  solve(system: RowSystem, reactions: Reactions, a: Float64Array, multipliers: Float64Array): void {
    const { contacts } = this;
    if (this.accelerations.length === 0) this.allocate(multipliers.length);
    for (let j = 0; j < contacts.length; j++) {
      const { coordinate } = contacts[j];
      if (this.respondedAt !== system.factorings) this.findResponse(j, system, reactions);
      contacts[j].frictionless = coordinate.rate(a) + coordinate.bias;
      this.guards[j] = contacts[j].direction === 0 ? 1 : contacts[j].direction * coordinate.speed;
    }
    this.respondedAt = system.factorings;
    this.balance(multipliers);
    for (const { effort, response, multipliers: unit } of contacts) {
      for (let i = 0; i < a.length; i++) a[i] += effort * response[i];
      for (let i = 0; i < unit.length; i++) multipliers[i] += effort * unit[i];
    }
  }

  private balance(multipliers: Float64Array): void {
    const { contacts } = this;
    for (let j = 0; j < contacts.length; j++) {
      this.accelerations[j] = contacts[j].frictionless;
      contacts[j].effort = 0;
    }
    if (contacts.length > 1) this.shareOut(multipliers);
    let change = Infinity;
    for (let sweep = 0; sweep < MAX_SWEEPS && change > CONVERGED * (1 + sweep) * (1 + sweep); sweep++)
      change = this.sweep(multipliers);
    if (change < RUNAWAY) this.wedged = undefined;
  }

  /**
   * Starts joints that hold one freedom at the same share of their limits. Statics cannot decide between them,
   * and the sweeps alone would load whichever is listed first.
   */
  private shareOut(frictionless: Float64Array): void {
    const { contacts, accelerations, before: limits } = this;
    for (let j = 0; j < contacts.length; j++) {
      limits[j] = contacts[j].prescribed ? 0 : this.limitOf(contacts[j], frictionless, this.wanted(j) > 0 ? -1 : 1);
    }
    for (let j = 0; j < contacts.length; j++) {
      if (limits[j] === 0) continue;
      const { mobility } = contacts[j];
      let together = 0;
      for (let i = 0; i < contacts.length; i++) together += limits[i] * Math.abs(mobility[i]);
      contacts[j].effort = limits[j] * Math.max(-1, Math.min(1, (this.wanted(j) * mobility[j]) / together));
    }
    for (const { effort, mobility } of contacts)
      for (let i = 0; i < contacts.length; i++) accelerations[i] += effort * mobility[i];
  }

  private limitOf(contact: Contact, frictionless: Float64Array, direction: 1 | -1): number {
    return contact.limit(this.radial(contact, frictionless), this.load(contact.loadRows[2], frictionless), direction);
  }

  private radial({ loadRows, joint }: Contact, frictionless: Float64Array): number {
    if (joint?.carried) return joint.carried().size;
    const r0 = this.load(loadRows[0], frictionless);
    const r1 = this.load(loadRows[1], frictionless);
    return Math.sqrt(r0 * r0 + r1 * r1);
  }

  /** Before the first solve: adds the friction of all that slides, under the reactions given, to `loads`. */
  addSliding(multipliers: Float64Array, loads: Float64Array): void {
    this.allocate(multipliers.length);
    for (const contact of this.contacts) {
      const { coordinate } = contact;
      const direction = coordinate.speed > 0 ? 1 : -1;
      if (Math.abs(coordinate.speed) > STILL)
        coordinate.spread(-direction * this.limitOf(contact, multipliers, direction), loads);
    }
  }

  impose(loads: Float64Array): void {
    for (const [j, contact] of this.contacts.entries()) {
      contact.effort = this.imposed?.[j] ?? 0;
      contact.coordinate.spread(contact.effort, loads);
    }
  }

  /** The least and greatest effort of each contact, under reactions that include friction's own share. */
  bounds(multipliers: Float64Array): [lowest: number, highest: number][] {
    return this.contacts.map(({ loadRows, joint, limit }) => {
      const [r0, r1, axial] = loadRows.map((row) => multipliers[row] ?? 0);
      const radial = joint?.carried?.().size ?? Math.hypot(r0, r1);
      return [-limit(radial, axial, 1), limit(radial, axial, -1)];
    });
  }

  private allocate(rowCount: number): void {
    const count = this.contacts.length;
    this.accelerations = new Float64Array(count);
    this.before = new Float64Array(count);
    for (const contact of this.contacts) {
      contact.multipliers = new Float64Array(rowCount);
      contact.mobility = new Float64Array(count);
    }
  }

  private findResponse(j: number, system: RowSystem, reactions: Reactions): void {
    const { contacts, unitLoad } = this;
    const contact = contacts[j];
    const { coordinate, response, mobility } = contact;
    clear(unitLoad);
    coordinate.spread(1, unitLoad);
    this.linkage.accelerate(unitLoad, response);
    const unconstrained = coordinate.rate(response);
    system.projectPair(response, coordinate.A.index, coordinate.B.index);
    reactions.share(response, unitLoad, contact.multipliers);
    for (let i = 0; i < contacts.length; i++) mobility[i] = contacts[i].coordinate.rate(response);
    contact.prescribed = mobility[j] <= PRESCRIBED * unconstrained;
  }

  private load(row: number, frictionless: Float64Array): number {
    if (row < 0) return 0;
    const { contacts } = this;
    let sum = frictionless[row];
    for (let i = 0; i < contacts.length; i++) sum += contacts[i].effort * contacts[i].multipliers[row];
    return sum;
  }

  /** Returns the net change as a share of the limits. Stuck joints may trade effort without changing anything. */
  private sweep(frictionless: Float64Array): number {
    const { contacts, accelerations, before } = this;
    for (let j = 0; j < contacts.length; j++) before[j] = accelerations[j];
    let change = 0;
    let largest = 0;
    for (let j = 0; j < contacts.length; j++) {
      const contact = contacts[j];
      const { coordinate, loadRows, mobility } = contact;
      const radial = this.radial(contact, frictionless);
      const axial = this.load(loadRows[2], frictionless);
      const lowest = -contact.limit(radial, axial, 1);
      const highest = contact.limit(radial, axial, -1);
      const effort = Math.min(highest, Math.max(lowest, this.wanted(j)));
      contact.sliding = contact.prescribed || effort === (coordinate.speed > 0 ? lowest : highest);
      const step = effort - contact.effort;
      contact.effort = effort;
      for (let i = 0; i < contacts.length; i++) accelerations[i] += step * mobility[i];
      const scale = coordinate.turning ? 1 / this.linkage.size : 1;
      // An effort at its limit has not settled until the load that sets the limit has.
      if (effort === lowest || effort === highest) change = Math.max(change, Math.abs(step) * scale);
      if ((highest - lowest) * scale >= largest) this.wedged = contact.joint ?? this.wedged;
      largest = Math.max(largest, (highest - lowest) * scale);
    }
    for (let j = 0; j < contacts.length; j++) {
      const { prescribed, mobility, coordinate } = contacts[j];
      const scale = coordinate.turning ? 1 / this.linkage.size : 1;
      if (!prescribed) change = Math.max(change, (Math.abs(accelerations[j] - before[j]) / mobility[j]) * scale);
    }
    return largest > 0 ? change / largest : 0;
  }

  /** The effort that contact j would apply if it had no limit. */
  private wanted(j: number): number {
    const { coordinate, effort, mobility, prescribed, direction } = this.contacts[j];
    const v = coordinate.speed;
    if (direction !== 0) return -direction * Infinity;
    if (prescribed) return Math.abs(v) > STILL ? -v * Infinity : 0;
    return effort - (this.accelerations[j] + v / this.settlingTime) / mobility[j];
  }
}
