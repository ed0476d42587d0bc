// Lets a mechanism sink to rest, as it would in thick oil. Each step δ solves
//   (K + σ·I)·δ = r
// for the unbalanced loads r of its freedoms. The drag σ keeps the step short and downhill, and is all but zero near the
// end, where this is Newton's method. Newton's method alone would as soon find a pendulum's top as its bottom.
import { addScaled, factorPositive, inner, type Matrix, norm, solveFactored } from '../../geometry/matrix.js';
import { TURN } from '../../geometry/plane.js';
import { fallingRoot } from '../../geometry/search.js';
import { TWIST } from '../constraints/body.js';
import type { RunEvent } from '../history.js';
import { cannotReach, type Endless, givesWay, noEquilibrium } from './findings.js';
import { Freedoms } from './freedoms.js';
import { CALM, Pace, STRIDE } from './pace.js';
import type { Probe } from './probe.js';
import { Rubbing } from './rubbing.js';
import { loadLevel, roughStiffness, stiffest } from './stiffness.js';

/** Shares of the loads left unbalanced: none, and as little as a stiff part's rounding may allow. */
const BALANCED = { exactly: 1e-12, nearly: 1e-6 };
/** The least σ, as shares of the loads' own stiffness and of the stiffest spring's. It keeps a free part where it is. */
const LEAST_DRAG = { loads: 1e-6, springs: 1e-13 };
/** Share of a step by which closing the joints may change it. More could hide a jump to the other assembly. */
const MOST_BEND = 0.25;
/** When the search is given up: in steps, in turns of a body, and in sizes travelled. */
const PATIENCE = { steps: 3000, turns: 100, sizes: 1e6 };
const MOST_STAGES = 1e5;

interface Step {
  readonly change: Float64Array;
  readonly twists: Float64Array;
  readonly efforts: Float64Array;
  readonly drag: number;
  /** Whether the stride cut it short. */
  readonly limited: boolean;
}

class Search {
  /** What let go for good. */
  readonly events: RunEvent[] = [];
  private readonly rubbing: Rubbing;
  /** The last state in which no element yielded. Beyond it, their states no longer follow the bodies back. */
  private readonly sound: Float64Array;

  constructor(
    private readonly probe: Probe,
    private readonly state: Float64Array,
  ) {
    this.rubbing = new Rubbing(probe);
    this.sound = state.slice();
  }

  /** Finds the equilibrium, lets go what cannot carry its load there, and finds it again. */
  rest(): void {
    const { probe, state } = this;
    for (let released = true; released; ) {
      const moving = this.sink();
      this.rubbing.arrive(state);
      if (probe.yielding) throw givesWay(probe.yielding);
      if (moving) throw noEquilibrium(probe.dynamics.linkage, ...moving);
      released = false;
      for (const element of probe.dynamics.elements) {
        const guard = element.guards.findIndex(
          (value, i) => value < 0 && i >= (element.element.switching?.contacts ?? 0),
        );
        const kind = guard < 0 ? undefined : element.cross(guard, 0);
        if (kind) this.events.push({ time: 0, source: element.name, kind });
        released ||= kind !== undefined;
      }
      if (released) probe.close(state);
    }
  }

  /** Takes the held joints to their positions in stages, and rests at each, so that the linkage keeps its assembly. */
  walk(): void {
    const { probe, state } = this;
    const { linkage, system } = probe.dynamics;
    const goals = new Map(
      linkage.drives.map(({ row, law }) => {
        const target = { position: 0, speed: 0, acceleration: 0 };
        law(0, target);
        return [row, target.position];
      }),
    );
    // A follower stays behind while its cam is turned, and must not be overrun.
    const longest = probe.contacts.length > 0 ? STRIDE.first : STRIDE.most / 2;
    for (let stage = 0, stride = STRIDE.first, done = 0; done < 1; stage++) {
      linkage.driven = done;
      probe.dynamics.place(0, state, true);
      const twists = new Float64Array(linkage.loads.length);
      system.unknowns.set(system.rows.map((row) => goals.get(row) ?? 0));
      system.correct(twists);
      const { shift, turn } = probe.extent(twists);
      if (stride < STRIDE.least || stage > MOST_STAGES) throw cannotReach(linkage, goals);
      const part = Math.min(1 - done, stride / shift, Math.min(stride, longest) / turn);
      const next = probe.moved(state, twists, part, this.carried(twists, part));
      linkage.driven = part === 1 - done ? 1 : done + part;
      const bend = probe.close(next) / (part * Math.max(shift, turn) + STRIDE.least);
      if (!(bend < MOST_BEND) || (linkage.driven < 1 && part < STRIDE.least)) {
        stride /= 4;
        continue;
      }
      done = linkage.driven;
      stride = Math.min(2 * stride, Math.max(longest, probe.contacts.length > 0 || bend > 1e-3 ? 0 : 2 * part * shift));
      state.set(next);
      this.rest();
    }
  }

  /** Returns the last motion, and why it was given up, if there is no end to it. */
  private sink(): readonly [Float64Array, Endless] | undefined {
    const { probe, state, rubbing } = this;
    const { linkage, friction } = probe.dynamics;
    const pace = new Pace();
    const travelled = { shift: 0, turn: 0 };
    let [drag, imbalance, whole] = [0, Infinity, true];
    let freedoms: Freedoms | undefined;
    let K: Matrix | undefined;
    let springs = 0;
    rubbing.begin(state);
    for (let count = 0; ; count++) {
      let here = rubbing.arrive(state);
      // A contact that has only just stopped a step is not let go before the next has been taken against it.
      const switched = probe.settleContacts(whole);
      if (switched) here = rubbing.arrive(state);
      if (!probe.yielding) this.sound.set(state);
      const { level, rootMass } = loadLevel(probe);
      // The last stiffness serves again for as long as it does nearly as well as a new one.
      if (!freedoms || switched || pace.reach > STRIDE.first || !(norm(freedoms.components(here)) < imbalance / 20))
        [freedoms, K] = [new Freedoms(probe.dynamics), undefined];
      const r = freedoms.components(here);
      imbalance = norm(r);
      // Preloaded springs may cancel, and leave only their rounding to judge by.
      const share = imbalance && imbalance / (rootMass * (level + 1e-8 * springs * linkage.size));
      const exact = share < BALANCED.exactly && (count === 0 || !friction.present);
      if (whole && (exact || (share < BALANCED.nearly && (pace.still || count >= PATIENCE.steps)))) return undefined;

      rubbing.follow(freedoms);
      K ??= roughStiffness(probe, state, freedoms, here, (nudged) => rubbing.respond(nudged));
      springs = stiffest(K);
      const floor = (LEAST_DRAG.loads * level) / linkage.size + LEAST_DRAG.springs * springs || 1;
      const {
        change,
        twists,
        efforts,
        limited,
        drag: needed,
      } = this.aim(freedoms, K, r, pace.stride, Math.max(floor, drag / 8));
      if (count >= PATIENCE.steps) return [twists, 'wanders'];
      const { shift, turn } = probe.extent(twists);
      const taken = this.take(twists);
      if (taken === 0) {
        if (pace.stumble(Math.max(shift, turn))) continue;
        return [twists, 'binds'];
      }
      rubbing.accept(efforts, change, taken);
      [drag, whole] = [limited ? needed : 0, taken === 1];
      if (whole) {
        // Only a slide whose loads do as foreseen may go further than a turning body can.
        const foreseen =
          shift > STRIDE.most / 4 &&
          norm(addScaled(freedoms.components(rubbing.respond(state)), change, -needed)) < imbalance / 4;
        const lengths = twists.map((entry, i) => (i % TWIST < 3 ? entry / linkage.size : entry));
        pace.stepped(lengths, Math.max(shift, turn), limited ? (foreseen ? Infinity : STRIDE.most) : 0);
      }
      travelled.shift += taken * shift;
      travelled.turn += taken * turn;
      if (travelled.turn > PATIENCE.turns * TURN || travelled.shift > PATIENCE.sizes) return [twists, 'runs'];
    }
  }

  /** The step under about the least drag that keeps it downhill and within the stride. */
  private aim(freedoms: Freedoms, K: Matrix, r: Float64Array, stride: number, leastDrag: number): Step {
    for (let drag = leastDrag, limited = false; Number.isFinite(drag); limited = true) {
      const factors = factorPositive(K, drag);
      if (!factors) {
        drag *= 4;
        continue;
      }
      const change = solveFactored(factors, r);
      const efforts = this.rubbing.resist(factors, change);
      const twists = freedoms.twists(change);
      const { shift, turn } = this.probe.extent(twists);
      const excess = Math.max(shift / stride, turn / Math.min(stride, STRIDE.most));
      if (excess <= 1) return { change, twists, efforts, drag, limited: limited || excess > 0.1 };
      // |δ| falls about as 1/(σ + the stiffness along δ).
      const along = inner(change, change) / inner(change, solveFactored(factors, change));
      drag += Math.max(along * (1.1 * excess - 1), drag / 10);
    }
    throw noEquilibrium(this.probe.dynamics.linkage, freedoms.shapes[0], 'wanders');
  }

  private carried(twists: Float64Array, part: number): number[] {
    const { probe } = this;
    const midway = probe.moved(this.state, twists, part / 2);
    for (const { at } of probe.states) midway[at] = this.sound[at];
    return probe.carried(midway, twists);
  }

  /** Moves by the twists, or until an open contact closes. Returns the share taken: none if the joints cannot follow. */
  private take(twists: Float64Array): number {
    const { probe, state } = this;
    const reach = probe.reach(twists);
    probe.respond(state);
    const clear = probe.clearance;
    const carried = this.carried(twists, 1);
    let next = state;
    const clearanceAt = (part: number): number => {
      next = probe.moved(state, twists, part, carried);
      if (probe.close(next) > Math.min(reach, MOST_BEND * STRIDE.most) + CALM.reach) return Number.NaN;
      return probe.respond(next).every(Number.isFinite) ? probe.clearance : Number.NaN;
    };
    const end = clearanceAt(1);
    const part = end < 0 ? fallingRoot(clearanceAt, [0, clear], [1, end], 1e-9) : 1;
    if (Number.isNaN(part < 1 ? clearanceAt(part) : end)) {
      probe.dynamics.place(0, state, true);
      return 0;
    }
    state.set(next);
    return part;
  }
}

/** The mechanism must be at rest, with its joints closed. Throws a RunStopped if it has no equilibrium. Returns what let go on the way. */
export function findEquilibrium(probe: Probe, state: Float64Array): RunEvent[] {
  const search = new Search(probe, state);
  search.rest();
  const { drives, driven } = probe.dynamics.linkage;
  if (drives.length > 0 && driven < 1) search.walk();
  return search.events;
}
