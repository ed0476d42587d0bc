// The checks that a mechanism file can name, and their ratings in a run.
import type { ElementSpec } from '../../physics/elements/index.js';
import { type Spec, withDefaults } from '../../physics/fields.js';
import type { Model } from '../../physics/model.js';
import { fieldsOf, refusePart, validateFields } from '../../physics/validate.js';
import type { CheckInfo } from '../../strength/checks.js';
import { MATERIALS } from '../../strength/materials.js';
import { findName } from '../../units/index.js';
import type { Ratings } from '../machine.js';
import { bearing, bush, screw } from './bearings.js';
import { bolt, hub, key, weld } from './fastenings.js';
import { type CheckKind, maybeNamed, optional, type Verdicts } from './kind.js';
import { limit } from './limit.js';
import { type Loads, NotInThisRun } from './loads.js';
import { buckling, pin, shaft } from './members.js';
import { channelsOf, type Materials, Site } from './site.js';
import { cam, chain, gear, spring } from './transmissions.js';

/** Every check that a file can name, by its `type`. */
export const checkKinds = {
  bearing,
  bush,
  pin,
  shaft,
  buckling,
  key,
  hub,
  weld,
  bolt,
  screw,
  chain,
  gear,
  cam,
  spring,
  limit,
};

export const MAX_CHECKS = 500;

export const ownMaterialFields = {
  like: maybeNamed('A built-in material that gives whatever is left out; the one of this name, if there is one'),
  yield: optional('Pa', 'Yield strength'),
  tensile: optional('Pa', 'Tensile strength'),
  endurance: optional('Pa', 'Endurance limit of a polished specimen in rotating bending'),
  modulus: optional('Pa', "Young's modulus"),
  poisson: optional('1', "Poisson's ratio"),
  density: optional('kg/m³', 'Density'),
} as const;

type CheckType = keyof typeof checkKinds;
export type CheckSpec = { [T in CheckType]: { readonly type: T } & Spec<(typeof checkKinds)[T]['fields']> }[CheckType];
export type MaterialSpec = Spec<typeof ownMaterialFields>;

/** A mechanism's checks, as plain data in SI. */
export interface Checklist {
  readonly checks?: readonly CheckSpec[];
  readonly materials?: readonly MaterialSpec[];
}

export interface MountedChecks {
  readonly gauges: readonly ElementSpec[];
  readonly trace: readonly string[];
  /** `warnings` name those that could not be made, or not in full. */
  rate(loads: Loads): Ratings & { readonly declared: Readonly<Record<string, CheckInfo>> };
}

export function materialsOf(own: readonly MaterialSpec[]): Materials {
  const builtIn = Object.keys(MATERIALS);
  const entries = own.map((spec) => {
    validateFields('materials', spec, ownMaterialFields);
    const { name, like, ...given } = spec;
    const base = findName(like ?? name, builtIn);
    if (like !== undefined && base === undefined)
      refusePart('materials', name, 'like', `"${like}" is not built in. Use one of: ${builtIn.join(', ')}.`);
    const material = { ...(base && MATERIALS[base]), ...given };
    if ((material.yield ?? 0) > (material.tensile ?? Infinity))
      refusePart('materials', name, undefined, 'its yield strength lies above its tensile strength. Give both.');
    if ((material.poisson ?? 0) >= 0.5)
      refusePart('materials', name, 'poisson', `poisson is ${material.poisson}. Give less than 0.5.`);
    return [findName(name, builtIn) ?? name, material] as const;
  });
  return { ...MATERIALS, ...Object.fromEntries(entries) };
}

/** Throws a ModelError for a check that does not fit the model. */
export function mountChecks(model: Model, { checks = [], materials = [] }: Checklist): MountedChecks {
  if (checks.length > MAX_CHECKS)
    refusePart(
      'checks',
      checks[MAX_CHECKS].name,
      undefined,
      `there are ${checks.length} checks, and the limit is ${MAX_CHECKS}. Remove some.`,
    );
  const [channels, known] = [checks.length > 0 ? channelsOf(model) : [], materialsOf(materials)];
  const mounted = checks.map((spec) => {
    const fields = fieldsOf('checks', spec, checkKinds);
    validateFields('checks', spec, fields);
    const kind = checkKinds[spec.type] as unknown as CheckKind;
    const site = new Site(spec.name, model, channels, known);
    // A misspelt material is refused even where nothing is read from it.
    site.materialOf(spec as { material?: string });
    return { name: spec.name, results: kind.results, ...kind.create(withDefaults(spec, fields), site) };
  });
  return {
    gauges: mounted.flatMap(({ gauges = [] }) => gauges),
    trace: [...new Set(mounted.flatMap(({ trace = [] }) => trace))],
    rate(loads) {
      const [declared, ratings]: [Record<string, CheckInfo>, Record<string, Ratings['ratings'][string]>] = [{}, {}];
      const warnings: string[] = [];
      for (const { name, results, rate } of mounted) {
        let verdicts: Verdicts<string> = {};
        try {
          verdicts = rate(loads);
        } catch (error) {
          if (!(error instanceof NotInThisRun)) throw error;
          warnings.push(`The check "${name}" could not be made: ${error.message}.`);
        }
        for (const [key, found] of Object.entries(verdicts)) {
          const full = `${name}.${key}`;
          const verdict =
            typeof found === 'object' && found.value === undefined ? 'it carries no load in this run' : found;
          if (typeof verdict === 'string') warnings.push(`The check ${full} could not be made: ${verdict}.`);
          else if (verdict) {
            const { unit = results[key].unit, display = results[key].display, caveat } = verdict;
            [declared[full], ratings[full]] = [{ ...results[key], unit, display }, verdict];
            if (caveat) warnings.push(`The check ${full} is not made in full: ${caveat}.`);
          }
        }
      }
      return { declared, ratings, warnings };
    },
  };
}
