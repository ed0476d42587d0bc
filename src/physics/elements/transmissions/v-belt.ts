// An open belt drive. One span is stretched by δ and the other eased by δ, so with the span length L
//   F = 2·(EA/L)·δ                  the effective pull, tight less slack
//   T = T₀ + m·v² ± F/2             the tensions; m·v² is centrifugal and never reaches the shafts
//   δ̇ = r₁ω₁ − r₂ω₂ − |v|·F/EA      the last term is creep: stretched belt leaves the span
//   |F| ≤ 2·T₀·tanh(μθ/2)           the capstan limit on the smaller wrap θ, where the belt slips
// δ closes on that limit with the time constant `slipOnset`; a hard stop would make δ̇ jump.
// The spans keep their drawn directions. Omits bending loss, sag and the belt's own inertia.

import { along, cross, dot, length, subtract, unit } from '../../../geometry/vector.js';
import { defineElement } from '../../element.js';

/** rad by which the line of centres may leave the pulleys' plane; belt makers allow about half a degree. */
const MISALIGNMENT = 0.01;

/** Wrap on the smaller pulley, rad, and the free span's length, m. */
export function beltLayout(diameter1: number, diameter2: number, centres: number): { wrap: number; span: number } {
  const lean = Math.asin(Math.abs(diameter2 - diameter1) / (2 * centres));
  return { wrap: Math.PI - 2 * lean, span: centres * Math.cos(lean) };
}

export const vBelt = defineElement({
  help: 'Elastic V-belts between two pulleys, with creep and capstan slip; their pull loads both shafts',
  fields: {
    bodies: { kind: 'bodies', help: 'Driving and driven pulley' },
    points: { kind: 'points', help: 'Their centres' },
    axis: { kind: 'direction', help: 'Direction of both shafts' },
    driverDiameter: { kind: 'number', unit: 'm', range: 'positive', help: 'Pitch diameter of the first pulley' },
    drivenDiameter: { kind: 'number', unit: 'm', range: 'positive', help: 'Pitch diameter of the second' },
    belts: { kind: 'number', unit: '1', range: 'count', default: 1, help: 'Belts side by side' },
    pretension: { kind: 'number', unit: 'N', range: 'positive', help: 'Tension of one belt at rest' },
    rigidity: { kind: 'number', unit: 'N', range: 'positive', help: 'Tension over strain (EA) of one belt' },
    friction: { kind: 'number', unit: '1', range: 'positive', help: 'Effective friction, with the wedging' },
    massPerLength: { kind: 'number', unit: 'kg/m', range: 'non-negative', default: 0, help: 'Of one belt' },
    startingPull: { kind: 'number', unit: 'N', default: 0, help: 'Effective pull of all the belts at time zero' },
    slipOnset: {
      kind: 'number',
      unit: 's',
      range: 'positive',
      default: 0.005,
      help: 'Time in which full slip sets in',
    },
  },
  create(spec, rig) {
    const { bodies, points, belts, pretension, driverDiameter, drivenDiameter, massPerLength, slipOnset } = spec;
    const [from, to] = points;
    const r1 = driverDiameter / 2;
    const r2 = drivenDiameter / 2;
    const centres = length(subtract(to, from));
    if (centres <= r1 + r2) {
      rig.refuse('points', `the pulleys overlap at ${centres} m centres. Set them more than ${r1 + r2} m apart.`);
    }
    // a runs along the shafts, e from driver to driven, and t = a × e toward the span that driving tightens.
    const a = unit(spec.axis);
    const e = unit(subtract(to, from));
    const t = cross(a, e);
    const skew = dot(a, e);
    if (Math.abs(skew) > MISALIGNMENT) {
      rig.refuse('points', `the pulleys are ${Math.abs(skew) * centres} m out of line along the axis. Align them.`);
    }
    const { wrap, span } = beltLayout(driverDiameter, drivenDiameter, centres);
    const sinLean = (r2 - r1) / centres;
    const staticPull = (2 * belts * pretension * span) / centres;
    const EA = belts * spec.rigidity;
    const k = (2 * EA) / span;
    const limit = 2 * belts * pretension * Math.tanh((spec.friction * wrap) / 2);
    if (Math.abs(spec.startingPull) > limit) {
      rig.refuse('startingPull', `${spec.startingPull} N is more than the belts can grip. Keep it within ${limit} N.`);
    }
    const fullStretch = limit / k;
    const driver = rig.body(bodies[0]);
    const driven = rig.body(bodies[1]);
    const p1 = rig.point(bodies[0], from);
    const p2 = rig.point(bodies[1], to);
    return {
      // Tensions are for one belt; `pull` and `shaftLoad` for all. `grip` is the pull over the capstan limit.
      channels: { tight: 'N', slack: 'N', pull: 'N', shaftLoad: 'N', slipSpeed: 'm/s', grip: '1' },
      states: [{ initial: spec.startingPull / k, scale: fullStretch }],
      apply(ledger) {
        const stretch = ledger.states[0];
        const F = k * stretch;
        const v1 = r1 * along(driver.angularVelocity, a);
        const v2 = r2 * along(driven.angularVelocity, a);
        const v = 0.5 * (v1 + v2);
        const feed = v1 - v2 + sinLean * (along(p2.velocity, t) - along(p1.velocity, t));
        let rate = feed - (Math.abs(v) * F) / EA;
        if (stretch !== 0) {
          const fastest = ((fullStretch - Math.abs(stretch)) * fullStretch) / (stretch * slipOnset);
          rate = stretch > 0 ? Math.min(rate, fastest) : Math.max(rate, fastest);
        }
        ledger.rates[0] = rate;

        const across = F * sinLean;
        const x = staticPull * e[0] + across * t[0];
        const y = staticPull * e[1] + across * t[1];
        const z = staticPull * e[2] + across * t[2];
        p1.push(x, y, z);
        p2.push(-x, -y, -z);
        driver.twist(-F * r1 * a[0], -F * r1 * a[1], -F * r1 * a[2], p1.position);
        driven.twist(F * r2 * a[0], F * r2 * a[1], F * r2 * a[2], p2.position);

        ledger.stored = 0.5 * F * stretch + staticPull * (along(p2.position, e) - along(p1.position, e) - centres);
        ledger.lossRate = F * (feed - rate);
        const mean = pretension + massPerLength * v * v;
        ledger.values[0] = mean + Math.abs(F) / (2 * belts);
        ledger.values[1] = mean - Math.abs(F) / (2 * belts);
        ledger.values[2] = F;
        ledger.values[3] = Math.sqrt(staticPull * staticPull + across * across);
        ledger.values[4] = feed - rate;
        ledger.values[5] = Math.abs(F) / limit;
      },
    };
  },
});
