// Names every channel, and reads them all from the mechanism as last observed.
import type { BodyPoint } from '../constraints/body.js';
import type { Dynamics } from '../dynamics.js';
import { effortChannel } from '../element.js';
import { ModelError } from '../errors.js';
import type { ChannelName } from '../history.js';
import type { Model } from '../model.js';
import { MotionChannels } from './motion-channels.js';
import { SpeedRatios } from './speed-ratios.js';

const REACTION = { fx: 'N', fy: 'N', fz: 'N', force: 'N', mx: 'N·m', my: 'N·m', mz: 'N·m' };
const ACCOUNTS = { work: 'J', loss: 'J' };
const ENERGY = { kinetic: 'J', potential: 'J', input: 'J', lost: 'J', residual: 'J' };

/** Units of the channels that follow from the pose alone. */
export const OF_POSE = ['m', 'rad'];

export class Channels {
  readonly names: readonly ChannelName[];
  /** What the user should hear of them. */
  readonly notes: readonly string[];
  private readonly motion: MotionChannels;
  private readonly ratios: SpeedRatios | undefined;
  private readonly markers: readonly BodyPoint[];
  /** The state and the mechanical energy at time zero, from which the energy accounts are counted. */
  private readonly opening: Float64Array;
  private openingEnergy = 0;

  constructor(
    private readonly dynamics: Dynamics,
    { markers, run }: Model,
  ) {
    const { linkage, elements } = dynamics;
    const names = new Map<string, string>();
    const declare = (group: string, owner: string, units: Readonly<Record<string, string>>): void => {
      for (const [key, unit] of Object.entries(units)) {
        const name = `${owner}.${key}`;
        if (names.has(name))
          throw new ModelError(`Two parts would both report "${name}". Rename "${owner}".`, [group, owner]);
        names.set(name, unit);
      }
    };
    for (const { name, index, coordinates } of linkage.joints) {
      declare('joints', name, REACTION);
      for (const { name: own, turning, lead } of coordinates) {
        declare('joints', name, { ...(turning && { angle: 'rad' }), ...((!turning || lead !== 0) && { travel: 'm' }) });
        declare('joints', own, { speed: turning ? 'rad/s' : 'm/s' });
      }
      for (const [channel, { turning }] of linkage.jointRows[index].reported)
        declare('joints', name, { [channel]: turning ? 'N·m' : 'N' });
    }
    for (const row of linkage.couplings) declare('joints', row.owner, effortChannel(row));
    for (const { name } of markers) declare('markers', name, { x: 'm', y: 'm', z: 'm' });
    for (const { name, element } of elements) {
      declare('forces', name, element.channels);
      if (!element.lateAccounts) declare('forces', name, ACCOUNTS);
    }
    declare('forces', 'energy', ENERGY);
    const usual = names.size;
    for (const { name, element } of elements)
      declare('forces', name, { ...element.supplements, ...(element.lateAccounts && ACCOUNTS) });
    this.markers = markers.map(({ body, at }) => linkage.body(body).attach(at));
    this.ratios = run.ratiosTo && new SpeedRatios(dynamics, run.ratiosTo, this.markers);
    if (this.ratios) for (const { name } of markers) declare('markers', name, { speedRatio: this.ratios.unit });
    const markerNames = markers.map(({ name }) => name);
    this.motion = new MotionChannels(dynamics, this.markers, markerNames, names.keys());
    const { declared, clashes } = this.motion;
    this.notes =
      clashes.length > 0
        ? [
            `Two parts would both report ${clashes.join(', ')}, and the joint or element has the name. Rename it or the marker to get both.`,
          ]
        : [];
    const poles = new Set(elements.flatMap(({ name, element }) => element.poles?.map((key) => `${name}.${key}`) ?? []));
    this.names = [...names, ...declared].map(([name, unit], i) => ({
      name,
      unit,
      ...(i >= usual && { supplementary: true }),
      ...(poles.has(name) && { unbounded: true }),
    }));
    this.opening = new Float64Array(dynamics.stateSize);
  }

  indexOf(name: string): number {
    const index = this.names.findIndex((channel) => channel.name === name);
    if (index < 0)
      throw new ModelError(`There is no channel "${name}". Name a joint's, marker's or element's channel.`, ['run']);
    return index;
  }

  /** Gives the accelerations their `perNewton`, at the pose last factored. */
  weigh(): void {
    const all = this.motion.perNewton();
    const from = this.names.length - all.length;
    for (const [i, perNewton] of all.entries()) if (perNewton > 0) Object.assign(this.names[from + i], { perNewton });
  }

  openAccounts(state: Float64Array): void {
    this.opening.set(state);
    this.openingEnergy = this.dynamics.kineticEnergy() + this.dynamics.potentialEnergy();
  }

  /** In the order that the constructor declares them. */
  read(state: Float64Array, out: Float64Array): void {
    const { dynamics, markers } = this;
    const { joints, jointRows, couplings, origin } = dynamics.linkage;
    let at = 0;
    for (let i = 0; i < joints.length; i++) {
      const joint = joints[i];
      const { force, moment } = joint;
      out[at++] = force.x;
      out[at++] = force.y;
      out[at++] = force.z;
      out[at++] = Math.sqrt(force.dot(force));
      out[at++] = moment.x;
      out[at++] = moment.y;
      out[at++] = moment.z;
      for (const { position, speed, lead } of joint.coordinates) {
        out[at++] = position;
        if (lead !== 0) out[at++] = (position * lead) / (2 * Math.PI);
        out[at++] = speed;
      }
      const { reported } = jointRows[i];
      for (let k = 0; k < reported.length; k++) out[at++] = dynamics.multipliers[reported[k][1].id];
    }
    for (let i = 0; i < couplings.length; i++) out[at++] = dynamics.multipliers[couplings[i].id];
    for (let i = 0; i < markers.length; i++) {
      out[at++] = origin[0] + markers[i].position.x;
      out[at++] = origin[1] + markers[i].position.y;
      out[at++] = origin[2] + markers[i].position.z;
    }
    let input = 0;
    let lost = 0;
    for (let i = 0; i < dynamics.elements.length; i++) {
      const { values, channelCount, workAt, element } = dynamics.elements[i];
      for (let k = 0; k < channelCount; k++) out[at++] = values[k];
      this.readAccounts(state, workAt, out, at);
      input += out[at];
      lost += out[at + 1];
      if (!element.lateAccounts) at += 2;
    }
    const kinetic = dynamics.kineticEnergy();
    const potential = dynamics.potentialEnergy();
    out[at++] = kinetic;
    out[at++] = potential;
    out[at++] = input;
    out[at++] = lost;
    out[at++] = kinetic + potential - this.openingEnergy - input + lost;
    for (let i = 0; i < dynamics.elements.length; i++) {
      const { values, channelCount, workAt, element } = dynamics.elements[i];
      for (let k = channelCount; k < values.length; k++) out[at++] = values[k];
      if (!element.lateAccounts) continue;
      this.readAccounts(state, workAt, out, at);
      at += 2;
    }
    this.ratios?.read(out, at);
    this.motion.read(out, this.names.length - this.motion.declared.length);
  }

  private readAccounts(state: Float64Array, workAt: number, out: Float64Array, at: number): void {
    out[at] = state[workAt] - this.opening[workAt];
    out[at + 1] = state[workAt + 1] - this.opening[workAt + 1];
  }
}
