// Keys, clamping hubs, welds and bolts.
import { lengthCheck, safetyCheck, stressCheck } from '../../strength/checks.js';
import { BOLT_SIZES, boltThread, PROOF_STRESSES } from '../../strength/fastenings.js';
import { kN } from '../../strength/figures.js';
import {
  boltForce,
  boltStress,
  boltText,
  hubWall,
  keyStress,
  slipSafety,
  weldStress,
} from '../../strength/part-checks.js';
import { count, defineCheck, factor, materialFields, maybeNamed, named, needed, optional } from './kind.js';
import { under } from './loads.js';
import { SHEAR_YIELD } from './members.js';

const torque = named("A channel in N·m, such as a section's or a drive's torque");

export const key = defineCheck({
  help: 'A parallel key',
  fields: {
    torque,
    diameter: needed('m', 'Of the shaft'),
    width: needed('m', 'Of the key'),
    length: needed('m', 'Its bearing length, without round ends'),
    depth: needed('m', 'How deep it bears in the hub'),
    allowable: needed('Pa', 'Pressure allowed on its side, by the weakest of key, hub and shaft'),
    allowableShear: optional('Pa', 'Shear stress allowed; yield/√3 over the safety if left out'),
    ...materialFields,
    safety: factor(1.5, 'Wanted against yield'),
  },
  results: { pressure: stressCheck('Pressure on its side'), shear: stressCheck('Mean shear stress') },
  create(spec, site) {
    const channel = site.channel('torque', spec.torque, 'N·m');
    const shear = spec.allowableShear ?? (SHEAR_YIELD * site.property(spec, 'yield', 'allowableShear')) / spec.safety;
    return {
      rate(loads) {
        const on = (kind: 'pressure' | 'shear', size: number, limit: number) =>
          under(loads.peak(channel), (T) => keyStress(kind, T, { ...spec, size }, limit));
        return { pressure: on('pressure', spec.depth, spec.allowable), shear: on('shear', spec.width, shear) };
      },
    };
  },
});

export const hub = defineCheck({
  help: 'A clamping bush, and the hub round it',
  fields: {
    torque,
    rating: needed('N·m', 'The torque that the bush holds'),
    safety: factor(1.5, 'Wanted against slip'),
    outside: optional('m', "The hub's outside diameter, for a check of its wall"),
    bore: optional('m', "The hub's bore"),
    pressure: optional('Pa', "The bush's pressure on that bore"),
    shapeFactor: factor(1, 'Share of that pressure that counts, in a hub that is wider than its bush'),
    radial: maybeNamed('A channel in N that adds to the pressure, such as the pull of a chain'),
    width: optional('m', 'The width of the bush, which that needs'),
    ...materialFields,
  },
  results: {
    slip: safetyCheck('Rated over peak torque'),
    wall: lengthCheck('The outside diameter needed, if `outside` is given'),
  },
  create(spec, site) {
    const channel = site.channel('torque', spec.torque, 'N·m');
    const radial = spec.radial && site.channel('radial', spec.radial, 'N');
    const width = radial ? site.given(spec, 'width', 'a radial load') : 1;
    const wall = spec.outside && {
      limit: spec.outside,
      bore: site.given(spec, 'bore', "the hub's wall"),
      clamping: spec.shapeFactor * site.given(spec, 'pressure', "the hub's wall"),
      Re: site.property(spec, 'yield'),
    };
    return {
      rate(loads) {
        const slip = under(loads.peak(channel), (T) => slipSafety(spec.rating, T, spec.safety));
        if (!wall) return { slip };
        const { limit, bore, clamping, Re } = wall;
        const pulled = (F: number) => hubWall(clamping + F / (bore * width), bore, Re, limit);
        const rated = radial ? under(loads.peak(radial), pulled) : pulled(0);
        return { slip, wall: rated.value === Infinity ? 'its pressure would yield a hub of any size' : rated };
      },
    };
  },
});

export const weld = defineCheck({
  help: 'Fillet welds, straight or round a shaft, under their peak loads',
  fields: {
    force: maybeNamed('A channel in N'),
    torque: maybeNamed('A channel in N·m, about the shaft'),
    bending: maybeNamed('A channel in N·m, across it'),
    diameter: optional('m', 'Of the shaft that each weld goes round'),
    length: optional('m', 'In its place: the length of each straight weld, which takes only a force'),
    leg: needed('m', 'Of the fillet; its throat is 0.707 of this'),
    count: count(1, 'Welds that share the loads equally'),
    allowable: optional('Pa', 'Stress allowed in the throat; yield/√3 over the safety if left out'),
    ...materialFields,
    safety: factor(1.5, 'Wanted against yield'),
  },
  results: { stress: stressCheck('Resultant stress in the throat') },
  create(spec, site) {
    const { diameter } = spec;
    site.requireOne(spec, 'diameter', 'length');
    const channels = (['force', 'torque', 'bending'] as const).flatMap((field) => {
      const name = spec[field];
      if (name && field !== 'force' && !diameter)
        site.refuse(field, 'a straight weld is rated only under a force. Give a diameter, or remove this.');
      return name ? [[field, site.channel(field, name, field === 'force' ? 'N' : 'N·m')] as const] : [];
    });
    if (channels.length === 0) site.refuse(undefined, 'it has no load. Name a force, a torque or a bending moment.');
    const limit = spec.allowable ?? (SHEAR_YIELD * site.property(spec, 'yield', 'allowable')) / spec.safety;
    return {
      rate(loads) {
        const peaks = channels.map(([field, name]) => ({ field, ...loads.peak(name) }));
        const rate = (some: typeof peaks) =>
          weldStress(Object.fromEntries(some.map(({ field, value }) => [field, value])), spec, limit);
        const { loadedBy } = peaks.reduce((a, b) => ((rate([b]).value ?? 0) > (rate([a]).value ?? 0) ? b : a));
        return { stress: { ...rate(peaks), loadedBy } };
      },
    };
  },
});

export const bolt = defineCheck({
  help: 'Preloaded metric bolts that a load pulls along their axes',
  fields: {
    load: named('A channel in N'),
    tension: {
      kind: 'choice',
      options: ['positive', 'negative'],
      default: 'positive',
      help: "That channel's sign where it pulls them",
    },
    size: { kind: 'choice', options: BOLT_SIZES, help: 'With a coarse thread' },
    grade: {
      kind: 'choice',
      options: Object.keys(PROOF_STRESSES) as (keyof typeof PROOF_STRESSES)[],
      help: 'Property class',
    },
    count: count(1, 'Bolts that share the load equally'),
    preload: needed('N', 'Of each'),
    share: factor(0.25, "C: the bolt's stiffness over that of bolt and flanges together"),
    safety: factor(1.2, 'Wanted against the joint opening'),
  },
  results: {
    stress: stressCheck('Peak tension, against the proof stress'),
    opening: safetyCheck('The load that opens the joint, over the peak load'),
    fatigue: stressCheck('Stress amplitude, against what the thread endures'),
  },
  create(spec, site) {
    const { count: n, preload, share: C } = spec;
    if (C >= 1) site.refuse('share', `a share of ${C} leaves the flanges no stiffness. Give less than 1.`);
    const channel = site.channel('load', spec.load, 'N');
    const sign = spec.tension === 'positive' ? 1 : -1;
    const { area, amplitude } = boltThread(spec.size);
    const each = { preload, share: C, area };
    return {
      rate(loads) {
        const { value, loadedBy } = loads.peak(channel, sign);
        const [F, least] = [value / n, -loads.peak(channel, sign > 0 ? -1 : 1).value / n];
        const stress = { ...boltStress(F, each, PROOF_STRESSES[spec.grade]), loadedBy };
        const [on, { source }] = [boltText(each), stress];
        return {
          stress,
          opening:
            F > 0
              ? {
                  value: preload / ((1 - C) * F),
                  limit: spec.safety,
                  formula: `Fi/((1 − C)·F), with F = ${kN(F)} ${on}`,
                  source,
                  loadedBy,
                }
              : `${channel} never pulls it in this run`,
          fatigue: loads.atRest
            ? 'no stress alternates at rest'
            : {
                value: (boltForce(F, each) - boltForce(least, each)) / (2 * area),
                limit: amplitude,
                formula: `σa = half the range of σ, with F from ${kN(least)} to ${kN(F)} ${on}`,
                source,
                loadedBy: { channel },
              },
        };
      },
    };
  },
});
