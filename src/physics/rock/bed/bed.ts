// The rock between the liners: it is fed, stepped, broken and let out. It knows the machine only as the liners' motion.
import { moved, solidOf } from '../../../geometry/polyhedron.js';
import { type Random, seededRandom } from '../../../geometry/random.js';
import { add, length, rotate, scale, subtract, unit, unitQuaternion, type Vec3 } from '../../../geometry/vector.js';
import type { Feed } from '../../elements/rock/feed-fields.js';
import type { Liner } from '../../elements/rock/liners.js';
import { fracture, medianLoad, stiffnessOf } from '../breakage.js';
import { sizeOf, volumeOf } from '../sizes.js';
import { DEEPEST, PROXY_WEIGHT, SQUASHED, STEPS_A_SURVEY } from '../tuning.js';
import { Accounts } from './accounts.js';
import type { Rapier } from './engine.js';
import { Feeder } from './feeder.js';
import { Opening } from './opening.js';
import { LinerProxy } from './proxy.js';
import { Quarry } from './quarry.js';
import { type Pinch, type Rock, RockWorld } from './world.js';

/** Top sizes below the inlet within which resting rock shows that the chamber is full. */
const BRIM = 2;
/** Times the strength of a rock of its size that steel bears once the liners themselves have it. */
const NIPPED = 3;

export class Bed {
  readonly world: RockWorld;
  readonly proxies: readonly LinerProxy[];
  readonly accounts: Accounts;
  readonly feeder: Feeder;
  steps = 0;
  /** Of the last step. */
  pinches = new Map<Rock, Pinch>();
  /** Since `resetCounts`. Forces are in N, and speeds in m/s. */
  counts = noCounts();
  /** As last surveyed: kg in the chamber, and whether rock rests just under the inlet. */
  held = 0;
  brimming = false;
  private readonly random: Random;
  private readonly quarry: Quarry;
  private readonly inlet: Opening;
  private readonly outlet: Opening;
  private newborn: Rock[] = [];
  private steel: Rock | undefined;
  private steelWanted = false;

  /** Points are measured from `origin`, inside the mechanism, as Rapier keeps only seven digits. */
  constructor(
    rapier: Rapier,
    private readonly feed: Feed,
    liners: readonly Liner[],
    private readonly gravity: Vec3,
    origin: Vec3,
  ) {
    const opening = ([from, to]: readonly [Vec3, Vec3], width: number): Opening =>
      new Opening([subtract(from, origin), subtract(to, origin)], width, unit(scale(gravity, -1)));
    const deepest = Math.max(DEEPEST.rock * feed.strain * feed.topSize, DEEPEST.steel * feed.steelSize);
    this.random = seededRandom(feed.seed);
    this.world = new RockWorld(rapier, { ...feed, deepest }, gravity);
    const stiffest = Math.max(stiffnessOf(feed, feed.topSize), feed.steelSize > 0 ? feed.steelStiffness : 0);
    const mass = PROXY_WEIGHT * this.world.inertialMass(stiffest);
    this.proxies = liners.map(({ solid, friction }) => new LinerProxy(this.world, solid, friction, mass));
    this.accounts = new Accounts(feed);
    this.quarry = new Quarry(feed, this.random);
    this.inlet = opening(feed.inlet, feed.inletWidth);
    this.outlet = opening(feed.outlet, feed.outletWidth);
    this.feeder = new Feeder(feed, this.world, this.inlet, this.quarry, this.random, gravity);
  }

  /** The proxies must have been placed. */
  step(): void {
    const { accounts } = this;
    const loaded = [...this.pinches.keys(), ...this.newborn];
    this.pinches = this.world.step();
    this.newborn = [];
    this.calm(loaded);
    this.counts.steelForce = Math.max(this.counts.steelForce, this.steelForce);
    const fed = this.feeder.step(this.steps * this.feed.step, accounts.totals.fed);
    if (fed) accounts.feed(fed.size, fed.mass);
    for (const [rock, pinch] of this.pinches) if (pinch.force >= rock.strength) this.break(rock, pinch);
    if (++this.steps % STEPS_A_SURVEY === 0) this.survey();
  }

  resetCounts(): void {
    this.counts = noCounts();
  }

  /** The steel takes the place of the lowest rock that can hold it, as soon as there is one. */
  addSteel(): void {
    this.steelWanted = this.feed.steelSize > 0;
  }

  get steelFate(): 'none' | 'unplaced' | 'waiting' | 'passed' | 'nipped' {
    const { steel, feed } = this;
    if (!steel) return this.steelWanted ? 'unplaced' : 'none';
    if (this.counts.steelForce > NIPPED * medianLoad(feed, feed.steelSize)) return 'nipped';
    return this.world.rocks.has(steel.collider.handle) ? 'waiting' : 'passed';
  }

  /** N. */
  get steelForce(): number {
    return (this.steel && this.pinches.get(this.steel)?.force) ?? 0;
  }

  /** m/s: the most that a fall from the inlet, and a blow from the fastest liner so far, could give a piece. */
  private get blowSpeed(): number {
    const fall = this.outlet.heightOf(this.inlet.centre) + this.feed.topSize;
    return (
      Math.hypot(length(this.feeder.velocity), Math.sqrt(2 * length(this.gravity) * fall)) + 2 * this.counts.linerSpeed
    );
  }

  /** m/s: that, and what the strain energy of the smallest rock would add if it all went into its true mass. */
  get possibleSpeed(): number {
    const { feed } = this;
    const energy = (medianLoad(feed, feed.fines) * feed.strain * feed.fines) / 2;
    return this.blowSpeed + Math.sqrt((2 * energy) / (feed.density * volumeOf(feed.fines)));
  }

  /** A rock that is let go under load is shot off by its inertial mass, which is not its true one. */
  private calm(rocks: readonly Rock[]): void {
    const { world, blowSpeed } = this;
    for (const rock of rocks) if (world.rocks.has(rock.collider.handle)) world.slowTo(rock, blowSpeed);
  }

  private break(rock: Rock, { force, line }: Pinch, squashed = false): void {
    const { world, accounts, feed, counts } = this;
    if (!rock.shape) return;
    this.calm([rock]);
    const { position, rotation, velocity } = world.placingOf(rock);
    const shape = moved(rock.shape, (corner) => rotate(unitQuaternion(rotation), corner));
    const { dust, pieces } = fracture(feed, shape, unit(line), this.random);
    // A rock bears no more than its strength, however far the step had squeezed it when it was found broken.
    for (const [handle, push] of world.pushesOnLiners(rock))
      this.proxies
        .find(({ handles }) => handles.has(handle))
        ?.relieve({ ...push, force: scale(push.force, 1 - rock.strength / force) });
    world.remove(rock);
    counts.breaks++;
    counts.breakingForces += force;
    counts.strengths += rock.strength;
    for (const slice of dust) accounts.leave('fines', 0, feed.density * solidOf(slice).volume);
    for (const piece of pieces) {
      const { volume, centre } = solidOf(piece);
      const size = sizeOf(volume);
      if (size < feed.fines) accounts.leave('fines', size, feed.density * volume);
      else if (squashed && this.isInLiner(add(position, centre))) accounts.leave('fines', 0, feed.density * volume);
      else {
        const centred = moved(piece, (corner) => subtract(corner, centre));
        const placing = { position: add(position, centre), rotation: [0, 0, 0, 1], velocity } as const;
        this.newborn.push(world.add(this.quarry.rock(centred, size, true), placing));
      }
    }
  }

  private isInLiner(point: Vec3, margin = 0): boolean {
    return this.proxies.some((proxy) => proxy.holds(point, margin));
  }

  /**
   * Rapier may hold a flake by one point at a time, so that it rocks its way into a liner with no large force.
   * It has then been squeezed many times further than it could bear. One that is wholly inside is left to be found sunk.
   */
  private breakIfSquashed(rock: Rock): void {
    const at = this.world.positionOf(rock);
    if (!this.isInLiner(at, (1 - SQUASHED) * rock.inradius) || this.isInLiner(at, -rock.inradius)) return;
    const push = this.world.pushesOnLiners(rock).find(([, { force }]) => length(force) > 0);
    this.break(rock, { force: rock.strength, line: push?.[1].force ?? this.gravity }, true);
  }

  /** Takes out what has left, and weighs the rest. */
  survey(): void {
    const { world, counts, proxies, outlet, feed } = this;
    const slow = length(this.feeder.velocity) / 2;
    const speedOf = (rock: Rock): number => length(world.placingOf(rock).velocity);
    if (this.steelWanted) this.swapInSteel();
    for (const rock of [...world.rocks.values()]) this.breakIfSquashed(rock);
    counts.mostRocks = Math.max(counts.mostRocks, world.rocks.size);
    counts.fewestRocks = Math.min(counts.fewestRocks, world.rocks.size);
    counts.linerSpeed = Math.max(counts.linerSpeed, ...proxies.map(({ topSpeed }) => topSpeed));
    this.held = 0;
    this.brimming = false;
    for (const rock of world.rocks.values()) {
      const at = world.positionOf(rock);
      const sunk = this.isInLiner(at);
      if (!sunk && outlet.heightOf(at) > 0) {
        this.held += rock.mass;
        this.brimming ||= this.inlet.heightOf(at) > -BRIM * feed.topSize && speedOf(rock) < slow;
        continue;
      }
      counts.exitSpeed = Math.max(counts.exitSpeed, speedOf(rock));
      this.accounts.leave(sunk ? 'sunk' : outlet.covers(at) ? 'passed' : 'spilled', rock.size, rock.mass);
      world.remove(rock);
    }
    counts.surveys++;
    if (this.brimming) counts.brimful++;
  }

  private swapInSteel(): void {
    const { world, outlet } = this;
    const heightOf = (rock: Rock): number => outlet.heightOf(world.positionOf(rock));
    const [host] = [...world.rocks.values()]
      .filter(({ shape, size, inradius }) => shape && size > this.feed.steelSize && 2 * inradius >= this.feed.steelSize)
      .sort((a, b) => heightOf(a) - heightOf(b));
    if (!host) return;
    this.steel = world.add(this.quarry.steel(), world.placingOf(host));
    world.remove(host);
    this.accounts.totals.fed -= host.mass;
    this.steelWanted = false;
  }
}

function noCounts() {
  return {
    breaks: 0,
    breakingForces: 0,
    strengths: 0,
    steelForce: 0,
    mostRocks: 0,
    fewestRocks: Infinity,
    exitSpeed: 0,
    linerSpeed: 0,
    surveys: 0,
    brimful: 0,
  };
}
