// Steps rock and machine in turn. At each of the rock's steps the liners are given the machine's pose, and its
// velocity as foreseen for the middle of the step; the machine then takes that step under the rock's mean loads.
import { TURN } from '../../geometry/plane.js';
import { add, cross, rotate, scale, subtract, unitQuaternion, type Vec3 } from '../../geometry/vector.js';
import { POSE, TWIST } from '../constraints/body.js';
import type { Dynamics } from '../dynamics.js';
import type { Liner } from '../elements/rock/liners.js';
import type { Model } from '../model.js';
import type { SimulateOptions } from '../options.js';
import { GROUND } from '../parts.js';
import { STALL_SPEED } from '../tuning.js';
import { Bed } from './bed/bed.js';
import type { Rapier } from './bed/engine.js';
import type { LinerMotion } from './bed/proxy.js';
import { Film } from './film.js';
import type { RockParts } from './parts.js';
import type { RockOutcome, RockRecord } from './record.js';
import type { RockSide } from './side.js';
import { inputsOf } from './tape.js';
import { blocked, crowded, rockWarnings, stalled } from './troubles.js';
import {
  BLOCKED_TIME,
  BLOCKED_TURNS,
  FLUSHED,
  LEAST_FILL_TURNS,
  LONGEST_FILL,
  MAX_ROCKS,
  SPANS,
  STEPS_A_SURVEY,
} from './tuning.js';

type Values = Readonly<Float64Array>;

const STILL: Vec3 = [0, 0, 0];

export class Coupling implements RockSide {
  start: number | undefined;
  private readonly bed: Bed;
  private readonly film: Film | undefined;
  private readonly taped: Float64Array[] = [];
  /** The inputs of each liner's element, and of the feed's. */
  private readonly loads: readonly Float64Array[];
  private readonly figures: Float64Array;
  /** Whole turns of the feed's joint since the filling began, and its top speed, rad/s. */
  private turns = 0;
  private topSpeed = 0;
  /** As they stood when the record began, and when a piece last left. */
  private opening = { turns: 0, left: 0, held: 0 };
  private lastFlow = { time: 0, turns: 0, out: 0 };
  private gaveUpFilling = false;

  constructor(
    rapier: Rapier,
    private readonly parts: RockParts,
    private readonly model: Model,
    private readonly dynamics: Dynamics,
    private readonly options: SimulateOptions,
  ) {
    const { feed, liners } = parts;
    const { origin } = dynamics.linkage;
    const inputsNamed = ({ name }: { name: string }): Float64Array =>
      dynamics.elements[model.forces.findIndex((force) => force.name === name)].inputs;
    this.bed = new Bed(rapier, feed, liners, model.gravity, origin);
    this.film = options.film ? new Film(this.bed, origin, options.onFrame) : undefined;
    this.loads = liners.map(inputsNamed);
    this.figures = inputsNamed(feed);
    if ((feed.fillTime ?? (feed.pieces && 0)) === 0) this.beginRecord();
  }

  get due(): number {
    return this.bed.steps * this.parts.feed.step;
  }

  get rocks(): number {
    return this.bed.world.rocks.size;
  }

  tick(state: Values, rates: Values): void {
    const { bed, loads, parts } = this;
    const { accounts, proxies } = bed;
    if (bed.steps % STEPS_A_SURVEY === 0) this.shoot(state);
    const turned = this.countTurns(state, rates);
    if (this.start !== undefined && (turned ?? this.spanIsOver())) accounts.open(accounts.span.end);
    for (const [i, proxy] of proxies.entries()) proxy.place(this.motionOf(parts.liners[i], state, rates));
    bed.step();
    for (const [i, proxy] of proxies.entries()) accounts.span.work += proxy.readLoad(loads[i]);
    accounts.span.end = this.due - (this.start ?? 0);
    this.watchFlow();
    if (this.start === undefined && this.isFilled(turned ?? true)) this.beginRecord();
    this.figures.set([accounts.left - this.opening.left, bed.held, this.rocks, bed.steelForce]);
    if (this.options.tape) this.taped.push(inputsOf(this.dynamics));
  }

  private shoot(state: Values): void {
    if (!this.film) return;
    const { linkage } = this.dynamics;
    const poses = new Float64Array(linkage.velocitiesAt);
    linkage.readPoses(state, poses);
    this.film.shoot(this.due - (this.start ?? 0), this.start === undefined, poses);
  }

  private motionOf({ body, at }: Liner, state: Values, rates: Values): LinerMotion {
    const { linkage } = this.dynamics;
    if (body === GROUND)
      return { position: subtract(at, linkage.origin), rotation: [0, 0, 0, 1], velocity: STILL, spin: STILL };
    const { index, drawn } = linkage.body(body);
    const half = this.parts.feed.step / 2;
    const [x, y, z, ...q] = state.subarray(POSE * index, POSE * (index + 1));
    const [v, spin] = [0, 3].map((part): Vec3 => {
      const i = linkage.velocitiesAt + TWIST * index + part;
      return [state[i] + half * rates[i], state[i + 1] + half * rates[i + 1], state[i + 2] + half * rates[i + 2]];
    });
    const rotation = unitQuaternion([q[0], q[1], q[2], q[3]]);
    const arm = rotate(rotation, subtract(at, drawn));
    const midArm = add(arm, scale(cross(spin, arm), half));
    return { position: add([x, y, z], arm), rotation, velocity: add(v, cross(spin, midArm)), spin };
  }

  /** Whether the feed's joint has just ended a turn; undefined if it has none. */
  private countTurns(state: Values, rates: Values): boolean | undefined {
    const { joint } = this.parts.feed;
    if (joint === undefined) return undefined;
    const { linkage } = this.dynamics;
    const entry = linkage.anglesAt + linkage.coordinate(joint).joint.index;
    const speed = Math.abs(rates[entry]);
    this.topSpeed = Math.max(this.topSpeed, speed);
    if (speed < STALL_SPEED * this.topSpeed) throw stalled(this.due, joint);
    if (Math.abs(state[entry]) < TURN * (this.turns + 1)) return false;
    this.turns++;
    return true;
  }

  private spanIsOver(): boolean {
    const { span, spans } = this.bed.accounts;
    return span.end > (spans.length * (this.model.run.duration ?? 0)) / SPANS;
  }

  private watchFlow(): void {
    const { bed, due: time, turns, lastFlow } = this;
    const { joint, pieces } = this.parts.feed;
    const { passed, spilled } = bed.accounts.totals;
    if (this.rocks > MAX_ROCKS) throw crowded(time);
    // A batch may lie still for as long as it likes, once it is in.
    const idle = bed.feeder.waiting === undefined && (this.rocks === 0 || pieces !== undefined);
    if (idle || passed + spilled > lastFlow.out) this.lastFlow = { time, turns, out: passed + spilled };
    else if (time - lastFlow.time > BLOCKED_TIME && (joint === undefined || turns - lastFlow.turns >= BLOCKED_TURNS))
      throw blocked(time, time - lastFlow.time, bed);
  }

  /** A record of turns begins with one. */
  private isFilled(atTurn: boolean): boolean {
    const { bed, due: time } = this;
    const { fillTime, joint } = this.parts.feed;
    if (!atTurn) return false;
    if (fillTime !== undefined) return time >= fillTime;
    const { left } = bed.accounts;
    this.gaveUpFilling = time > LONGEST_FILL;
    return (
      this.gaveUpFilling ||
      (bed.accounts.totals.passed > 0 &&
        left > FLUSHED * bed.held &&
        (joint === undefined || this.turns >= LEAST_FILL_TURNS))
    );
  }

  private beginRecord(): void {
    const { bed } = this;
    this.start = this.due;
    this.opening = { turns: this.turns, left: bed.accounts.left, held: bed.held };
    bed.accounts.spans = [];
    bed.accounts.open(0);
    bed.resetCounts();
    bed.addSteel();
  }

  finish(): RockOutcome {
    const { bed, start, opening, options } = this;
    const { feed } = this.parts;
    bed.survey();
    const { accounts, counts, held } = bed;
    const record: RockRecord = {
      filling: start ?? this.due,
      books: { ...accounts.totals, held },
      sizes: accounts.bins.sizes,
      finesSize: feed.fines,
      workIndex: feed.workIndex,
      batch: feed.pieces !== undefined,
      spans: accounts.spans,
      ...(feed.joint !== undefined && { turns: this.turns - opening.turns }),
      mostRocks: counts.mostRocks,
      breaks: counts.breaks,
      overshoot: counts.breaks > 0 ? counts.breakingForces / counts.strengths - 1 : 0,
      exitSpeed: counts.exitSpeed,
      possibleSpeed: bed.possibleSpeed,
    };
    const warnings = rockWarnings(record, {
      gaveUpFilling: this.gaveUpFilling,
      fewestRocks: counts.fewestRocks,
      heaviness: feed.heaviness,
      gained: held - opening.held,
      asked: feed.rate && feed.rate * accounts.span.end,
      brimful: counts.brimful / counts.surveys,
      steel: bed.steelFate,
    });
    const outcome = { record, warnings, film: this.film?.frames };
    if (options.tape) options.tape.written = { step: feed.step, start, inputs: this.taped, outcome };
    return outcome;
  }

  free(): void {
    this.bed.world.free();
  }
}
