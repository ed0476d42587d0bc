// The housing's checks. They read the pressure, which no scenario changes.
import { lengthCheck, type Rating, stressCheck } from '../../strength/checks.js';
import { boltThread, jointShare } from '../../strength/fastenings.js';
import { kN, MPa, mm, Nm } from '../../strength/figures.js';
import { boltStress } from '../../strength/part-checks.js';
import { sectionArea } from '../../strength/round-bar.js';
import { headWalls, shellWall } from '../../strength/vessel.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import { GRAVITY } from '../constants.js';
import type { ScreenValues } from './parameters.js';

export const housingChecks = {
  'shell.wall': lengthCheck('Wall that the shell needs'),
  'head.wall': lengthCheck('Wall that the head needs, by its crown, its knuckle or buckling'),
  'cone.wall': lengthCheck('Wall that the cone needs'),
  'cone.weld': stressCheck("Stress in the weld at the cone's wide end"),
  'lid.bolts': stressCheck("Stress in the lid's bolts"),
};

/** Torque over preload and diameter, for a lubricated thread. */
const NUT_FACTOR = 0.18;

function lidBolts(v: ScreenValues, p: number): Rating {
  const [d, { area }] = [Number(v.lidBolt.slice(1)) / 1000, boltThread(v.lidBolt)];
  const load = (p * sectionArea(v.housingBore)) / v.lidBolts;
  const share = jointShare(d, area, v.boltGrip, v.boltThreadShare * v.boltGrip);
  const preload = (v.lidTightness - share) * load;
  const rated = boltStress(load, { preload, share, area }, v.boltProof / v.boltSafety);
  return { ...rated, formula: `${rated.formula}; that preload takes about ${Nm(NUT_FACTOR * d * preload)}` };
}

function coneWeld(v: ScreenValues, p: number): Rating {
  const { coneBore: d, coneAngle: angle, coneWall: size } = v;
  const F = p * sectionArea(d, Math.min(d, v.coneNeck)) + v.coneMass * GRAVITY;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return {
    value: ((F * (sin + cos)) / (size * Math.PI * d)) * Math.hypot(cos, Math.sqrt(3) * sin),
    limit: v.coneYield / v.yieldSafety,
    formula: `F·(sin α + cos α)/(a·π·d)·√(cos²α + 3·sin²α), with F = ${kN(F)} of pressure and weight, α = ${formatQuantity(angle, '°')}, a = ${mm(size)} and d = ${mm(d)}`,
    source: 'The published design',
  };
}

export function checkHousing(v: ScreenValues): Record<keyof typeof housingChecks, Rating> {
  const [p, z, source] = [v.pressureFactor * v.pressure, v.weldFactor, 'EN 13445-3'];
  const given = (f: number): string => `p = ${MPa(p)}, f = ${MPa(f)} and z = ${formatNumber(z)}`;
  const shape = { bore: v.housingBore, crown: v.crownRadius, knuckle: v.knuckleRadius, shape: v.knuckleFactor };
  const { crown, knuckle, buckling } = headWalls(p, shape, v.headStress, z);
  return {
    'shell.wall': {
      value: shellWall(p, v.housingBore, v.shellStress, z),
      limit: v.shellWall,
      formula: `e = p·D/(2f·z − p), with D = ${mm(v.housingBore)}, ${given(v.shellStress)}`,
      source,
    },
    'head.wall': {
      value: Math.max(crown, knuckle, buckling),
      limit: v.headWall,
      formula: `The largest of p·R/(2f·z − p/2) = ${mm(crown)}, β·p·X/f = ${mm(knuckle)} and X·(p/(111f)·(D/r)^0.825)^(2/3) = ${mm(buckling)}, with X = 0.75R + 0.2D, ${given(v.headStress)}`,
      source,
    },
    'cone.wall': {
      value: shellWall(p, v.coneBore, v.shellStress, z) / Math.cos(v.coneAngle),
      limit: v.coneWall,
      formula: `e = p·D/((2f·z − p)·cos α), with D = ${mm(v.coneBore)}, α = ${formatQuantity(v.coneAngle, '°')}, ${given(v.shellStress)}`,
      source,
    },
    'cone.weld': coneWeld(v, p),
    'lid.bolts': lidBolts(v, p),
  };
}
