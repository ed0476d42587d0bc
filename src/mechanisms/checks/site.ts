// What a check can see of its mechanism before a run. Whatever it names is looked up here, or refused.
import { Dynamics } from '../../physics/dynamics.js';
import { type ElementSpec, elementKinds } from '../../physics/elements/index.js';
import { type Resolved, withDefaults } from '../../physics/fields.js';
import type { ChannelName } from '../../physics/history.js';
import type { JointSpec, JointType } from '../../physics/joints/index.js';
import type { Model } from '../../physics/model.js';
import { Channels } from '../../physics/run/channels.js';
import { refusePart } from '../../physics/validate.js';
import type { Material } from '../../strength/materials.js';
import { InputError, requireName } from '../../units/index.js';

export type Materials = Readonly<Record<string, Partial<Material>>>;
type Property = Exclude<keyof Material, 'steel'>;
type MadeOf = { readonly material?: string } & { readonly [K in Property]?: number };

export const channelsOf = (model: Model): readonly ChannelName[] => new Channels(Dynamics.of(model), model).names;

export class Site {
  constructor(
    readonly name: string,
    readonly model: Model,
    readonly channels: readonly ChannelName[],
    private readonly materials: Materials,
  ) {}

  refuse(field: string | undefined, message: string): never {
    return refusePart('checks', this.name, field, message);
  }

  private find<T extends { readonly name: string }>(field: string, name: string, all: readonly T[], noun: string): T {
    const names = all.map((each) => each.name);
    try {
      return all[names.indexOf(requireName(name, names, noun))];
    } catch (error) {
      if (error instanceof InputError) this.refuse(field, error.message);
      throw error;
    }
  }

  joint<T extends JointType>(name: string, types: readonly T[], field = 'joint'): Extract<JointSpec, { type: T }> {
    const joint = this.find(field, name, this.model.joints, 'a joint');
    if (types.some((type) => type === joint.type)) return joint as Extract<JointSpec, { type: T }>;
    return this.refuse(
      field,
      `joint "${joint.name}" is ${joint.type}. Name a joint of the type ${types.join(' or ')}.`,
    );
  }

  element<T extends ElementSpec['type']>(
    field: string,
    name: string,
    type: T,
  ): Resolved<(typeof elementKinds)[T]['fields']> {
    const element = this.find(field, name, this.model.forces, 'an element');
    if (element.type !== type)
      this.refuse(field, `"${element.name}" is a ${element.type}. Name an element of the type ${type}.`);
    return withDefaults(element, elementKinds[type].fields) as unknown as Resolved<(typeof elementKinds)[T]['fields']>;
  }

  /** The channel's name as the history spells it. */
  channel(field: string, name: string, unit: string): string {
    const channel = this.find(field, name, this.channels, 'a channel');
    if (channel.unit === unit) return channel.name;
    const fitting = this.channels.flatMap((each) => (each.unit === unit ? each.name : [])).slice(0, 6);
    return this.refuse(
      field,
      `${channel.name} is in ${channel.unit}. Name a channel in ${unit}, such as ${fitting.join(', ')}.`,
    );
  }

  /** Refuses unless exactly one of these fields is given. */
  requireOne<S extends object>(spec: S, ...fields: (keyof S & string)[]): void {
    const given = fields.filter((field) => spec[field] !== undefined);
    if (given.length !== 1)
      this.refuse(
        given[1],
        `it needs one of ${fields.join(' and ')}, and has ${given.length > 0 ? 'more' : 'neither'}. Give one.`,
      );
  }

  given<S extends object, K extends keyof S & string>(spec: S, field: K, why: string): NonNullable<S[K]> {
    return spec[field] ?? this.refuse(undefined, `${field} is missing, which ${why} needs. Add it.`);
  }

  materialOf({ material }: MadeOf): Partial<Material> {
    const listed = Object.keys(this.materials).map((name) => ({ name }));
    return material === undefined ? {} : this.materials[this.find('material', material, listed, 'a material').name];
  }

  /** The check's own value, or else its material's. `instead` is a field that would make it needless. */
  property(spec: MadeOf, key: Property, instead?: string): number {
    const ofMaterial = this.materialOf(spec)[key];
    const remedy = spec.material === undefined ? 'Name a material' : `Give it to the material "${spec.material}"`;
    return (
      spec[key] ??
      ofMaterial ??
      this.refuse(undefined, `it has no ${instead ?? key}. ${remedy}, or add ${instead ?? key}.`)
    );
  }
}
