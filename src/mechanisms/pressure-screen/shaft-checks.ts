// The checks of the shaft's notches, fittings and stiffness.
import {
  type CheckInfo,
  combinedStress,
  enduranceSafety,
  type Rating,
  safetyCheck,
  speedCheck,
  stressCheck,
} from '../../strength/checks.js';
import { MPa, mm, Nm } from '../../strength/figures.js';
import { keyStress, slipSafety } from '../../strength/part-checks.js';
import { fatigueNotch } from '../../strength/shaft.js';
import { formatQuantity } from '../../units/index.js';
import { type Loads, type Peak, under } from '../checks/loads.js';
import { SHEAR_YIELD } from '../checks/members.js';
import { GRAVITY } from '../constants.js';
import { enduranceOf } from '../parts/checks.js';
import type { ScreenValues } from './parameters.js';

export const shaftChecks = {
  'groove.stress': stressCheck('Tresca stress at the circlip groove below bearing A'),
  'slot.stress': stressCheck("The same at the lock washer's slot above bearing B"),
  'keyway.stress': stressCheck("The same at the rotor's keyway, with the thrust"),
  'groove.endurance': safetyCheck("Endurance at the groove, with its notch's sensitivity; `running` only"),
  'shoulder.endurance': safetyCheck('The same at the shoulder'),
  'key.pressure': stressCheck("Pressure on the rotor's key"),
  'key.shear': stressCheck('Its shear stress'),
  'pulley.slip': safetyCheck("Torque that the pulley's clamping bush holds, over the shaft's peak"),
  'bearing.A.slope': { unit: 'rad', display: 'mrad', sense: 'at most', help: "The shaft's slope in bearing A" },
  'shaft.whirl': speedCheck('Top speed, against a share of the critical speed on rigid bearings'),
} satisfies Record<string, CheckInfo>;

const flexuralRigidity = (v: ScreenValues): number => (v.shaftModulus * Math.PI * v.shaftDiameter ** 4) / 64;

/** rad in the bearing whose moment is `near`, with both moments bending the span the same way. */
export const slopeAt = (v: ScreenValues, near: number, far: number): number =>
  (v.bearingSpan * (2 * near + far)) / (6 * flexuralRigidity(v));

export function checkShaft(
  v: ScreenValues,
  loads: Loads,
  cyclic: boolean,
): Partial<Record<keyof typeof shaftChecks, Rating>> {
  const [A, B, torque, thrust] = ['seatA.bending', 'seatB.bending', 'shoulder.torque', 'bearing.axial'].map((name) =>
    loads.peak(name),
  );
  // An overhang carries no load but at its end, so its moment is linear. The rotor's weight, off centre, is a couple there.
  const along = (atEnd: number, atBearing: Peak, share: number): number =>
    atEnd + (atBearing.value - atEnd) * Math.min(1, share);
  const atGroove = along(0, A, v.grooveDistance / v.pulleyOverhang);
  const aboveB = (distance: number): number => along(v.unbalance * GRAVITY, B, distance / v.rotorOverhang);
  const stress = (diameter: number, bendingNotch: number, torsionNotch: number, bending: number, axial = 0): Rating =>
    under(torque, (T) =>
      combinedStress(
        { diameter, bendingNotch, torsionNotch },
        { bending, torque: T, axial },
        'tresca',
        v.shaftYield / v.yieldSafety,
      ),
    );
  const endurance = (diameter: number, concentration: number, radius: number, bending: number, channel: string) => {
    const section = { diameter, bendingNotch: fatigueNotch(concentration, radius, v.shaftStrength) };
    const rated = enduranceSafety(section, { bending, torque: 0 }, enduranceOf(v), v.enduranceSafety);
    return cyclic ? { ...rated, loadedBy: { channel } } : undefined;
  };
  const key = (kind: 'pressure' | 'shear', size: number, length: number, limit: number): Rating =>
    under(torque, (T) => keyStress(kind, T, { diameter: v.keywayDiameter, size, length }, limit));
  const { rotorOverhang: b, bearingSpan: L } = v;
  const critical = Math.sqrt((3 * flexuralRigidity(v)) / (v.rotorMass * b * b * (L + b)));
  const beam = `L = ${mm(L)}, d = ${mm(v.shaftDiameter)} and E = ${MPa(v.shaftModulus)}`;
  return {
    'groove.stress': stress(v.grooveDiameter, v.grooveBending, v.grooveTorsion, atGroove),
    'slot.stress': stress(
      v.slotDiameter,
      v.slotBending,
      v.slotTorsion * Math.min(1, v.slotDiameter / v.shaftDiameter) ** 3,
      aboveB(v.slotDistance),
    ),
    'keyway.stress': stress(v.keywayDiameter, v.keywayBending, v.keywayTorsion, aboveB(v.keywayDistance), thrust.value),
    'groove.endurance': endurance(v.grooveDiameter, v.grooveBending, v.grooveRadius, atGroove, 'seatA.bending'),
    'shoulder.endurance': endurance(
      Math.min(v.journalDiameter, v.shaftDiameter),
      v.bendingNotch,
      v.shoulderRadius,
      loads.peak('shoulder.bending').value,
      'shoulder.bending',
    ),
    'key.pressure': key('pressure', v.keyDepth, v.keyLength, v.keyPressure),
    // Its round end has less area than a square one.
    'key.shear': key(
      'shear',
      v.keyWidth,
      v.keyLength * (1 - Math.min(1, v.keyWidth / (2 * v.keyLength)) * (1 - Math.PI / 4)),
      (SHEAR_YIELD * v.keyYield) / v.yieldSafety,
    ),
    'pulley.slip': under(torque, (T) => slipSafety(v.pulleyBushTorque, T, v.slipSafety)),
    'bearing.A.slope': under(A, (MA) => ({
      value: slopeAt(v, MA, B.value),
      limit: v.slopeA,
      formula: `θ = L·(2MA + MB)/(6EI), with MA = ${Nm(MA)}, MB = ${Nm(B.value)}, ${beam}`,
      source: 'Beam theory',
    })),
    'shaft.whirl': under(loads.peak('main.speed'), (value) => ({
      value,
      limit: v.whirlShare * critical,
      formula: `The critical speed is √(3EI/(m·b²·(L + b))) = ${formatQuantity(critical, 'rpm')}, with m = ${formatQuantity(v.rotorMass, 'kg')}, b = ${mm(b)}, ${beam}`,
      source: 'Beam theory, for an overhung mass',
    })),
  };
}
