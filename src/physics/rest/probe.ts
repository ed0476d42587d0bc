// Moves a mechanism a little and reads its accelerations, through the same equations that a run steps.
// So no joint or element needs a second law for statics, and none can disagree with its first.
import { addScaled } from '../../geometry/matrix.js';
import { POSE, TWIST } from '../constraints/body.js';
import { shiftPoses } from '../constraints/projection.js';
import type { Dynamics } from '../dynamics.js';
import type { MountedElement } from '../mounted-element.js';

/** rad/s, or sizes a second, at which the elements' states are asked how they follow a motion. */
const CREEP = 1e-6;
/** Share of the size within which a joint is closed. */
const SHUT = 1e-9;
/** Share of a state's scale that is no change. */
const UNCHANGED = 1e-9;

/** One contact: its mode is 1 while it is pressed, and its guard falls below zero when that should change. */
interface Contact {
  readonly element: MountedElement;
  readonly index: number;
}

interface OwnState {
  readonly element: MountedElement;
  readonly at: number;
  readonly scale: number;
}

const isOpen = ({ element, index }: Contact): boolean => element.modes[index] === 0;
const guardOf = ({ element, index }: Contact): number => element.guards[index];
const flip = ({ element, index }: Contact): void => void element.cross(index, 0);

export class Probe {
  /** Of the state last tried. */
  readonly rates: Float64Array;
  readonly contacts: readonly Contact[];
  readonly states: readonly OwnState[];

  /** A `running` mechanism's links whirl. That is left out, as it comes and goes within each turn. */
  constructor(
    readonly dynamics: Dynamics,
    private readonly running = false,
  ) {
    this.rates = new Float64Array(dynamics.stateSize);
    this.contacts = dynamics.elements.flatMap((element) =>
      Array.from({ length: element.element.switching?.contacts ?? 0 }, (_, index) => ({ element, index })),
    );
    this.states = dynamics.elements.flatMap((element) =>
      (element.element.states ?? []).map(({ scale }, k) => ({ element, at: element.workAt + 2 + k, scale })),
    );
  }

  /** The bodies' accelerations, with the contacts as they are. The mechanism is left placed there. */
  respond(state: Float64Array): Float64Array {
    this.dynamics.place(0, state, false);
    return this.respondInPlace(state);
  }

  /** The same at the pose last placed. */
  respondInPlace(state: Float64Array): Float64Array {
    const { linkage, system, accelerations } = this.dynamics;
    this.dynamics.derive(0, state, this.rates, false);
    if (this.running) {
      linkage.accelerate(linkage.loads, accelerations);
      system.project(accelerations);
    }
    return accelerations.slice();
  }

  /** Calls `read` with the contacts closed that this state presses, and then opens them again. */
  touching<T>(state: Float64Array, read: (accelerations: Float64Array) => T): T {
    const accelerations = this.respond(state);
    const closing = this.contacts.filter((contact) => isOpen(contact) && guardOf(contact) < 0);
    closing.forEach(flip);
    const result = read(closing.length > 0 ? this.respondInPlace(state) : accelerations);
    closing.forEach(flip);
    return result;
  }

  /** Switches the contacts that the state last tried calls for. Returns whether there were any. */
  settleContacts(mayOpen: boolean): boolean {
    const due = this.contacts.filter((contact) => guardOf(contact) < 0 && (mayOpen || isOpen(contact)));
    due.forEach(flip);
    return due.length > 0;
  }

  /** Opens the contacts that the state last tried presses in by less than this, in m or rad. */
  openWithin(depth: number): void {
    this.contacts.filter((contact) => !isOpen(contact) && guardOf(contact) < depth).forEach(flip);
  }

  /** The least gap of an open contact in the state last tried. */
  get clearance(): number {
    return this.contacts.reduce((least, each) => (isOpen(each) ? Math.min(least, guardOf(each)) : least), Infinity);
  }

  /** An element that yields even at rest, in the state last tried: a belt that slips, or a valve that spills. */
  get yielding(): MountedElement | undefined {
    return this.states.find(({ at, scale }) => Math.abs(this.rates[at]) > UNCHANGED * scale)?.element;
  }

  /** The furthest that any body shifts, over the mechanism's size, and turns, in rad. */
  extent(twists: Float64Array): { shift: number; turn: number } {
    let [shift, turn] = [0, 0];
    for (let at = 0; at < twists.length; at += TWIST) {
      shift = Math.max(shift, twists[at] ** 2 + twists[at + 1] ** 2 + twists[at + 2] ** 2);
      turn = Math.max(turn, twists[at + 3] ** 2 + twists[at + 4] ** 2 + twists[at + 5] ** 2);
    }
    return { shift: Math.sqrt(shift) / this.dynamics.linkage.size, turn: Math.sqrt(turn) };
  }

  /** The greater of those two. */
  reach(twists: Float64Array): number {
    const { shift, turn } = this.extent(twists);
    return Math.max(shift, turn);
  }

  /** The state with `factor` times the twists added to its velocities. */
  hastened(state: Float64Array, twists: Float64Array, factor: number): Float64Array {
    const { velocitiesAt, anglesAt } = this.dynamics.linkage;
    const faster = state.slice();
    addScaled(faster.subarray(velocitiesAt), twists, factor, 0, anglesAt - velocitiesAt);
    return faster;
  }

  /** How each of the elements' states changes as the bodies move by the twists: a belt stretches, and oil compresses. */
  carried(state: Float64Array, twists: Float64Array): number[] {
    if (this.states.length === 0) return [];
    const speed = CREEP / (this.reach(twists) || 1);
    this.respond(this.hastened(state, twists, -speed));
    const behind = this.rates.slice();
    this.respondInPlace(this.hastened(state, twists, speed));
    return this.states.map(({ at }) => (this.rates[at] - behind[at]) / (2 * speed));
  }

  /** The state moved by `factor` times the twists, and by as much of what they carry. Its joints are not closed. */
  moved(state: Float64Array, twists: Float64Array, factor: number, carried: readonly number[] = []): Float64Array {
    const next = state.slice();
    shiftPoses(next, twists, this.dynamics.linkage.bodies.length, factor);
    for (const [k, change] of carried.entries()) next[this.states[k].at] += factor * change;
    return next;
  }

  /** Closes the joints. Returns how far that moved the bodies, as `reach` measures it; Infinity if they do not close. */
  close(state: Float64Array): number {
    const { linkage, projection } = this.dynamics;
    const before = state.slice(0, linkage.velocitiesAt);
    projection.closeJoints(0, state);
    // Redundant joints typed to a few digits never close fully, but those that are enforced must.
    if (!projection.closed || projection.enforcedGap > SHUT * linkage.size || !state.every(Number.isFinite))
      return Infinity;
    // A quaternion changes by half of the angle.
    return before.reduce(
      (most, was, i) => Math.max(most, Math.abs(state[i] - was) * (i % POSE < 3 ? 1 / linkage.size : 2)),
      0,
    );
  }
}
