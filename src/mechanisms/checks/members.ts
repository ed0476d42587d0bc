// Pins, shafts and struts.
import { length, subtract } from '../../geometry/vector.js';
import { flatBar } from '../../strength/buckling.js';
import {
  bentPin,
  bucklingSafety,
  combinedStress,
  safetyCheck,
  sectionText,
  shearedPin,
  stressCheck,
} from '../../strength/checks.js';
import { MPa, mm } from '../../strength/figures.js';
import { sectionArea } from '../../strength/round-bar.js';
import { safetyFactor } from '../../strength/safety.js';
import { type ShaftSection, shaftStress, specimenLimit } from '../../strength/shaft.js';
import { jointLoad, radialPart } from './joint-load.js';
import { count, defineCheck, factor, materialFields, maybeNamed, named, needed, optional, type Rated } from './kind.js';
import { type Loads, under } from './loads.js';
import type { Site } from './site.js';

/** Lines round half of a shaft's surface, of which the worst counts. Between two, bending is within 0.1% of its peak. */
const FIBRES = 36;

export const SHEAR_YIELD = 1 / Math.sqrt(3);

function requireWall(site: Site, { diameter = Infinity, bore = 0 }: { diameter?: number; bore?: number }): void {
  if (bore >= diameter)
    site.refuse('bore', `a bore of ${mm(bore)} leaves no wall in ${mm(diameter)}. Make it smaller.`);
}

export const pin = defineCheck({
  help: 'A round pin in shear, and in bending',
  fields: {
    joint: maybeNamed('The joint whose force it carries; of one with an axis, the part across that'),
    load: maybeNamed('In its place: a channel in N'),
    diameter: needed('m', 'Of the pin'),
    planes: count(2, 'Planes in which it is sheared, over all the pins that share the load'),
    allowable: optional('Pa', 'Shear stress allowed; yield/√3 over the safety if left out'),
    arm: optional('m', "From a cheek's reaction to the load, for a check of bending"),
    allowableBending: optional('Pa', 'Bending stress allowed; yield over the safety if left out'),
    ...materialFields,
    safety: factor(1.5, 'Wanted against yield'),
  },
  results: { shear: stressCheck('Mean shear stress'), bending: stressCheck('Bending stress, if `arm` is given') },
  create(spec, site) {
    const { diameter, planes, arm } = spec;
    site.requireOne(spec, 'joint', 'load');
    const joint =
      spec.joint === undefined
        ? undefined
        : site.joint(spec.joint, ['revolute', 'cylindrical', 'slot', 'spherical', 'universal', 'distance']);
    const split = joint?.type === 'revolute' || joint?.type === 'slot' ? jointLoad(site, joint) : undefined;
    const trace = split?.channels.slice(0, 2);
    const channel = joint ? `${joint.name}.force` : site.channel('load', spec.load ?? '', 'N');
    const shear = spec.allowable ?? (SHEAR_YIELD * site.property(spec, 'yield', 'allowable')) / spec.safety;
    const bending =
      arm === undefined ? 0 : (spec.allowableBending ?? site.property(spec, 'yield', 'allowableBending') / spec.safety);
    return {
      gauges: split?.gauges,
      trace,
      rate(loads) {
        const { value: F, loadedBy } = trace ? loads.extremes(trace, radialPart) : loads.peak(channel);
        return {
          shear: { ...shearedPin(F, diameter, planes, shear), loadedBy },
          bending: arm === undefined ? undefined : { ...bentPin(F, { diameter, arm, planes }, bending), loadedBy },
        };
      },
    };
  },
});

/** By Goodman's line at the worst fibre: 1/n = σa/Se + σm/Rm, with amplitudes and means each combined as von Mises does. */
function fatigueSafety(
  loads: Loads,
  name: string,
  section: ShaftSection,
  Se: number,
  Rm: number,
  axial?: string,
): Omit<Rated, 'limit'> {
  const split = ({ min, max }: { min: number; max: number }): [amplitude: number, mean: number] => [
    (max - min) / 2,
    Math.abs(max + min) / 2,
  ];
  const thrust = axial ? split(loads.channel(axial)) : [0, 0];
  const torques = ['torque', 'beyond.torque'].map((key) => split(loads.channel(`${name}.${key}`)));
  const cases = Array.from({ length: FIBRES }, (_, i) => (Math.PI * i) / FIBRES).flatMap((angle) => {
    const { value, least } = loads.extremes(
      [`${name}.bending1`, `${name}.bending2`],
      (a, b) => a * Math.cos(angle) + b * Math.sin(angle),
    );
    const bending = split({ min: least, max: value });
    return torques.map((torque) =>
      [0, 1].map((part) => shaftStress(section, bending[part], torque[part], thrust[part]).vonMises),
    );
  });
  const used = ([amplitude, mean]: number[]): number => amplitude / Se + mean / Rm;
  const worst = cases.reduce((a, b) => (used(b) > used(a) ? b : a));
  return {
    value: safetyFactor(1, used(worst)),
    formula: `1/(σa/Se + σm/Rm) = 1/(${MPa(worst[0])} / ${MPa(Se)} + ${MPa(worst[1])} / ${MPa(Rm)}), as von Mises stresses at the worst fibre, ${sectionText(section)}`,
    source: "Goodman's line, with Marin's factors",
    loadedBy: { channel: `${name}.bending` },
  };
}

export const shaft = defineCheck({
  help: 'A section of a round shaft, against yield and fatigue',
  fields: {
    section: named('The `shaft-section` element'),
    diameter: needed('m', 'Of the shaft there'),
    bore: optional('m', 'Of a hollow one'),
    axial: maybeNamed('A channel in N that pulls or presses the section'),
    bendingNotch: factor(1, 'Notch factor in bending'),
    torsionNotch: factor(1, 'Notch factor in torsion'),
    theory: { kind: 'choice', options: ['vonMises', 'tresca'], default: 'vonMises', help: 'Of yield' },
    ...materialFields,
    tensile: optional('Pa', "In place of the material's"),
    endurance: optional(
      'Pa',
      "Of a polished specimen; the material's, or 0.504 of a steel's tensile strength, if left out",
    ),
    enduranceFactor: factor(0.5, 'Lowers that for surface, size and reliability together'),
    safety: factor(1.5, 'Wanted against yield'),
    fatigueSafety: factor(1.5, 'Wanted against fatigue'),
  },
  results: {
    stress: stressCheck('Peak combined stress'),
    fatigue: safetyCheck('Safety against fatigue, for an endless life'),
  },
  create(spec, site) {
    requireWall(site, spec);
    const { name, joint } = site.element('section', spec.section, 'shaft-section');
    const axial = spec.axial && site.channel('axial', spec.axial, 'N');
    const [Re, Rm] = [site.property(spec, 'yield'), site.property(spec, 'tensile')];
    const { steel = spec.material === undefined, endurance } = site.materialOf(spec);
    const specimen = spec.endurance ?? endurance ?? (steel ? specimenLimit(Rm) : site.property(spec, 'endurance'));
    return {
      trace: [`${name}.bending1`, `${name}.bending2`],
      rate(loads) {
        const sides = [name, `${name}.beyond`].map((side): Rated => {
          const [bending, torque] = ['bending', 'torque'].map((load) => loads.peak(`${side}.${load}`));
          const peaks = { bending: bending.value, torque: torque.value, axial: axial ? loads.peak(axial).value : 0 };
          const { loadedBy } = bending.value > torque.value ? bending : torque;
          return { ...combinedStress(spec, peaks, spec.theory, Re / spec.safety), loadedBy };
        });
        return {
          stress: sides.reduce((a, b) => ((b.value ?? 0) > (a.value ?? 0) ? b : a)),
          fatigue: loads.atRest
            ? 'no stress alternates at rest'
            : {
                ...fatigueSafety(loads, name, spec, spec.enduranceFactor * specimen, Rm, axial),
                limit: spec.fatigueSafety,
                caveat: loads.partTurn(`${joint}.speed`),
              },
        };
      },
    };
  },
});

export const buckling = defineCheck({
  help: 'A straight rod, tube or flat bar in compression',
  fields: {
    joint: maybeNamed('The `distance` joint that is the rod'),
    load: maybeNamed("In its place: a channel in N, such as a `load-cell`'s or a cylinder's force"),
    compression: {
      kind: 'choice',
      options: ['positive', 'negative'],
      default: 'positive',
      help: "That channel's sign in compression",
    },
    length: optional('m', "Between its ends; the joint's if left out"),
    lengthFactor: factor(1, 'Its buckling length over that: 1 if pinned, 2 as a cantilever'),
    diameter: optional('m', 'Of a round rod'),
    bore: optional('m', 'Of a tube'),
    width: optional('m', 'In their place, of a flat bar'),
    thickness: optional('m', 'And its thickness'),
    ...materialFields,
    modulus: optional('Pa', "In place of the material's"),
    safety: factor(3, 'Wanted against buckling'),
  },
  results: { buckling: safetyCheck('Buckling load over peak compression') },
  create(spec, site) {
    site.requireOne(spec, 'joint', 'load');
    site.requireOne(spec, 'diameter', 'width');
    requireWall(site, spec);
    const rod = spec.joint === undefined ? undefined : site.joint(spec.joint, ['distance']);
    const channel = rod ? `${rod.name}.tension` : site.channel('load', spec.load ?? '', 'N');
    const L =
      spec.lengthFactor *
      (spec.length ?? (rod ? length(subtract(...rod.points)) : site.given(spec, 'length', 'a load')));
    const { diameter: d, bore = 0, width = 0 } = spec;
    const section =
      d === undefined
        ? flatBar(width, site.given(spec, 'thickness', 'a flat bar'))
        : { area: sectionArea(d, bore), gyration: Math.hypot(d, bore) / 4 };
    const [modulus, yieldStrength] = [site.property(spec, 'modulus'), site.property(spec, 'yield')];
    const column = { length: L, ...section, modulus, yieldStrength };
    return {
      rate(loads) {
        const thrust = loads.peak(channel, rod || spec.compression === 'negative' ? -1 : 1);
        if (thrust.value <= 0) return { buckling: `${channel} never presses it in this run` };
        return { buckling: under(thrust, (F) => bucklingSafety(column, F, spec.safety)) };
      },
    };
  },
});
