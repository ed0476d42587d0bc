// Chains, gears, cams and springs: checks of one element each.
import { CHAINS, CRANKED_LINK, isCranked } from '../../geometry/chain-layout.js';
import { layOutMesh } from '../../geometry/gears/mesh.js';
import { chainSafety, jointPressure } from '../../strength/chain.js';
import { safetyCheck, stressCheck } from '../../strength/checks.js';
import { kN, MPa, mm } from '../../strength/figures.js';
import { dynamicFactor, pinionDiameter, rootFactor, type ToothPair } from '../../strength/gear.js';
import { toothStresses } from '../../strength/part-checks.js';
import { coilStress } from '../../strength/spring.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import { defineCheck, factor, maybeNamed, named, needed, optional, type Rated } from './kind.js';
import type { Loads } from './loads.js';
import type { Site } from './site.js';

export interface ChainDemands {
  readonly safety: number;
  readonly shockSafety: number;
  readonly shockFactor: number;
  /** Pa. */
  readonly allowable: number;
}

/** The lasting tension is the mean of a `steady` run, and otherwise that at the end. */
export function rateChain(
  loads: Loads,
  { name, chain, links }: { readonly name: string; readonly chain: keyof typeof CHAINS; readonly links: number },
  wanted: ChainDemands,
  steady: boolean,
): Record<'static' | 'dynamic' | 'pressure', Rated> {
  const { breakingLoad: whole, jointArea } = CHAINS[chain];
  const breakingLoad = isCranked(links) ? CRANKED_LINK * whole : whole;
  const derated = isCranked(links)
    ? `; a cranked link leaves ${formatQuantity(CRANKED_LINK, '%')} of ${kN(whole)}`
    : '';
  const strands = [`${name}.tight`, `${name}.slack`];
  const [[lasting, channel]] = strands
    .map((each) => [loads.channel(each)[steady ? 'mean' : 'last'], each] as const)
    .sort((a, b) => b[0] - a[0]);
  const { value: peak, loadedBy } = loads.highest(strands, 1);
  const source = 'Breaking loads of ISO 606';
  return {
    static: {
      value: chainSafety(breakingLoad, lasting),
      limit: wanted.safety,
      formula: `Breaking load over lasting tension = ${kN(breakingLoad)} / ${kN(lasting)}${derated}`,
      source,
      loadedBy: { channel },
    },
    dynamic: {
      value: chainSafety(breakingLoad, Math.max(peak, wanted.shockFactor * lasting)),
      limit: wanted.shockSafety,
      formula: `${kN(breakingLoad)} over the larger of the peak, ${kN(peak)}, and ${formatNumber(wanted.shockFactor)} · ${kN(lasting)}${derated}`,
      source,
      loadedBy,
    },
    pressure: {
      value: jointPressure(lasting, jointArea),
      limit: wanted.allowable,
      formula: `p = F/A = ${kN(lasting)} / ${formatQuantity(jointArea, 'mm²')}`,
      source: 'Mean pressure on the projected area',
      loadedBy: { channel },
    },
  };
}

export const chain = defineCheck({
  help: 'A roller chain',
  fields: {
    chain: named('The `roller-chain` element'),
    allowable: needed('Pa', "Pressure allowed in its joints, from the maker's table for its speed"),
    safety: factor(7, 'Wanted of the breaking load over the mean tension'),
    shockSafety: factor(5, 'The same over the peak tension'),
    shockFactor: factor(1, 'The peak is taken as at least this times the mean'),
  },
  results: {
    static: safetyCheck('Breaking load over mean tension'),
    dynamic: safetyCheck('Breaking load over peak tension'),
    pressure: stressCheck('Pressure in its joints at the mean tension'),
  },
  create(spec, site) {
    const element = site.element('chain', spec.chain, 'roller-chain');
    return { rate: (loads) => rateChain(loads, element, spec, true) };
  },
});

/** The pair with its smaller gear first, and that gear's body. */
function toothPair(
  site: Site,
  name: string,
  width: number | undefined,
): { pair: ToothPair; name: string; pinion: string } {
  const mesh = site.element('gear', name, 'gear');
  const refuse = (why: string): never => site.refuse('gear', `"${mesh.name}" ${why}`);
  const { module, wheels, apex } = layOutMesh(mesh, (_, message) => refuse(message));
  if (apex) refuse('is a bevel pair, which this check does not rate. Put a limit on its tangential force instead.');
  if (!mesh.teeth || !module) return refuse('has no teeth to rate. Give it teeth in place of its pitch point.');
  if (mesh.pressureAngle === 0) refuse('has no pressure angle, and so no tooth shape. Give it one.');
  const counts = [mesh.teeth[0], wheels.length > 1 ? mesh.teeth[1] : Infinity];
  const first = Math.abs(counts[0]) <= Math.abs(counts[1]) ? 0 : 1;
  const face =
    width ?? mesh.width ?? site.refuse(undefined, `it has no face width. Add width here, or to "${mesh.name}".`);
  return {
    name: mesh.name,
    pinion: mesh.bodies[first],
    pair: {
      teeth: [counts[first], counts[1 - first]],
      module,
      pressureAngle: mesh.pressureAngle,
      helixAngle: Math.abs(mesh.helixAngle),
      width: face,
    },
  };
}

export const gear = defineCheck({
  help: 'The flanks of spur, helical, internal or rack gears, and the root of the smaller one, under the peak tooth force',
  fields: {
    gear: named('The `gear` element, which must have `teeth`'),
    width: optional('m', "Face width; the element's if left out"),
    allowableFlank: needed('Pa', 'Contact stress allowed, with its safety'),
    allowableRoot: needed('Pa', 'Root stress allowed, with its safety'),
    applicationFactor: factor(1, 'KA, for shocks that the model leaves out'),
    quality: factor(6, "AGMA's quality number, from 5 to 11, which gives Kv"),
    dynamicFactor: optional('1', 'Kv, in its place'),
    flankFactor: factor(1.3, 'KHβ·KHα, for uneven load along and between the teeth'),
    rootFactor: factor(1.3, 'KFβ·KFα, likewise'),
    formFactor: optional('1', "YFa·YSa; that of the standard rack's teeth if left out"),
    material: maybeNamed('Of both gears, for their modulus; steel if left out'),
  },
  results: {
    flank: stressCheck('Contact stress at the pitch point'),
    root: stressCheck("Bending stress in the smaller gear's root"),
  },
  create(spec, site) {
    const { pair, name, pinion } = toothPair(site, spec.gear, spec.width);
    const { quality, formFactor = rootFactor(pair) } = spec;
    if (quality < 5 || quality > 11)
      site.refuse('quality', `a quality of ${quality} is off AGMA's curves. Give 5 to 11, or a dynamicFactor.`);
    const [modulus, poisson] = (['modulus', 'poisson'] as const).map((key) =>
      site.property({ material: spec.material ?? 'C45' }, key),
    );
    const axle = site.model.joints.find((joint) => joint.type === 'revolute' && joint.bodies[1] === pinion);
    if (!axle) site.given(spec, 'dynamicFactor', `a gear "${pinion}" without a revolute joint of its own`);
    const d = pinionDiameter(pair);
    return {
      rate(loads) {
        const { value: Ft, loadedBy } = loads.peak(`${name}.tangential`);
        const Kv = spec.dynamicFactor ?? dynamicFactor(quality, (loads.peak(`${axle?.name}.speed`).value * d) / 2);
        const { flank, root } = toothStresses(Ft, pair, { ...spec, dynamicFactor: Kv, formFactor, modulus, poisson });
        return { flank: { ...flank, loadedBy }, root: { ...root, loadedBy } };
      },
    };
  },
});

export const cam = defineCheck({
  help: "A cam's contact",
  fields: { cam: named('The `cam` element'), allowable: needed('Pa', 'Contact stress allowed') },
  results: { stress: stressCheck('Peak Hertz stress') },
  create(spec, site) {
    const { name, width, modulus } = site.element('cam', spec.cam, 'cam');
    return {
      rate(loads) {
        const { value, loadedBy } = loads.peak(`${name}.stress`);
        if (value === 0) return { stress: 'the cam never touches its follower in this run' };
        const formula = `p = √(F·E*·(1/ρ + 1/r)/(π·b)) at its peak, with E* = ${MPa(modulus)}, b = ${mm(width)} and F up to ${kN(loads.peak(`${name}.force`).value)}`;
        return { stress: { value, limit: spec.allowable, formula, source: "Hertz's line contact", loadedBy } };
      },
    };
  },
});

export const spring = defineCheck({
  help: 'A coil spring of round wire',
  fields: {
    spring: named('The `spring` element'),
    wire: needed('m', 'Diameter of its wire'),
    coil: needed('m', 'Mean diameter of its coils'),
    count: { ...factor(1, 'Springs that share its force equally'), range: 'count' },
    allowable: needed('Pa', 'Shear stress allowed'),
    allowableRange: optional('Pa', 'Range of shear stress allowed, for a check of fatigue'),
    solidLength: optional('m', "The element's length at which the coils touch, for a check of that"),
  },
  results: {
    stress: stressCheck('Peak shear stress'),
    fatigue: stressCheck('Range of shear stress, if `allowableRange` is given'),
    length: { unit: 'm', display: 'mm', sense: 'at least', help: 'Least length, if `solidLength` is given' },
  },
  create(spec, site) {
    const { wire, coil, allowableRange, solidLength } = spec;
    if (coil < 3 * wire)
      site.refuse(
        'coil',
        `coils of ${mm(coil)} cannot be wound from wire of ${mm(wire)}. Give at least three times the wire.`,
      );
    const { name } = site.element('spring', spec.spring, 'spring');
    const channel = `${name}.force`;
    const under = (symbol: string, force: number, limit: number): Rated => ({
      value: coilStress(force / spec.count, wire, coil),
      limit,
      formula: `${symbol}τ = k·8·${symbol}F·D/(πd³), with ${symbol}F = ${kN(force / spec.count)}, D = ${mm(coil)}, d = ${mm(wire)} and Bergsträsser's k`,
      source: 'EN 13906-1',
    });
    return {
      rate(loads) {
        const [{ value, loadedBy }, { min, max }, shortest] = [
          loads.peak(channel),
          loads.channel(channel),
          loads.peak(`${name}.length`, -1),
        ];
        const swing =
          allowableRange === undefined
            ? undefined
            : { ...under('Δ', max - min, allowableRange), loadedBy: { channel } };
        return {
          stress: { ...under('', value, spec.allowable), loadedBy },
          fatigue: swing && loads.atRest ? 'no stress alternates at rest' : swing,
          length:
            solidLength === undefined
              ? undefined
              : {
                  value: -shortest.value,
                  limit: solidLength,
                  formula: `The least of ${name}.length`,
                  loadedBy: shortest.loadedBy,
                },
        };
      },
    };
  },
});
