// A couple that opposes a body's spin ω about a fixed axis:
//   T = (constant·tanh(ω/fadeSpeed) + linear·ω + quadratic·ω·|ω|)·(1 + ripple·n(θ))
// n is a seeded sum of harmonics of the body's angle θ, with zero mean and a largest size of one, so the load
// repeats every turn. All the power T·ω is lost. The constant part fades, so it never holds a body at rest.

import { along, cross, perpendicular, unit } from '../../../geometry/vector.js';
import { defineElement } from '../../element.js';

const HARMONICS = 6;
/** Angles searched for the ripple's peak; they find it within 0.02%. */
const PEAK_SEARCH = 1440;
/** rad a step: eight steps in a wave of the highest harmonic. */
const RIPPLE_TURN = Math.PI / (4 * HARMONICS);

/** n, as a function of cos θ and sin θ. Harmonic h has the amplitude 1/h and a random phase. */
function rippleShape(seed: number): (cos: number, sin: number) => number {
  const phases = Array.from({ length: HARMONICS }, (_, i) => {
    let hash = seed * HARMONICS + i + 1;
    for (let round = 0; round < 3; round++) hash = Math.imul(hash ^ (hash >>> 15), 2654435761);
    return (2 * Math.PI * (hash >>> 0)) / 2 ** 32;
  });
  const a = phases.map((phase, i) => Math.cos(phase) / (i + 1));
  const b = phases.map((phase, i) => Math.sin(phase) / (i + 1));
  const series = (cos: number, sin: number): number => {
    let c = 1;
    let s = 0;
    let sum = 0;
    for (let i = 0; i < HARMONICS; i++) {
      const next = c * cos - s * sin;
      s = s * cos + c * sin;
      c = next;
      sum += a[i] * c + b[i] * s;
    }
    return sum;
  };
  const angles = Array.from({ length: PEAK_SEARCH }, (_, i) => (2 * Math.PI * i) / PEAK_SEARCH);
  const peak = Math.max(...angles.map((angle) => Math.abs(series(Math.cos(angle), Math.sin(angle)))));
  return (cos, sin) => series(cos, sin) / peak;
}

export const drag = defineElement({
  help: 'A torque against the spin of a body: constant, or rising with speed, with an optional random ripple',
  fields: {
    body: { kind: 'body', help: 'The body that it slows' },
    axis: { kind: 'direction', help: 'The fixed direction about which that body spins' },
    constant: { kind: 'number', unit: 'N·m', range: 'non-negative', default: 0, help: 'Torque at any speed' },
    fadeSpeed: { kind: 'number', unit: 'rad/s', range: 'positive', default: 0.1, help: 'Below this, that part fades' },
    linear: { kind: 'number', unit: 'N·m·s/rad', range: 'non-negative', default: 0, help: 'Torque over speed' },
    quadratic: { kind: 'number', unit: 'N·m·s²/rad²', range: 'non-negative', default: 0, help: 'Over speed squared' },
    ripple: { kind: 'number', unit: '1', range: 'non-negative', default: 0, help: 'Largest swing, as a share of it' },
    seed: { kind: 'number', unit: '1', range: 'non-negative', default: 1, help: 'Whole number that picks the ripple' },
  },
  create({ body, axis, constant, fadeSpeed, linear, quadratic, ripple, seed }, rig) {
    if (ripple > 1) rig.refuse('ripple', `at ${ripple} the drag would drive the body. Keep it within 1.`);
    if (!Number.isInteger(seed)) rig.refuse('seed', `${seed} is not a whole number. Round it.`);
    const a = unit(axis);
    const u = perpendicular(a);
    const v = cross(a, u);
    const handle = rig.body(body);
    const mark = rig.direction(body, u);
    const shape = ripple > 0 ? rippleShape(seed) : undefined;
    return {
      channels: { torque: 'N·m' },
      ...(shape && { longestStep: () => RIPPLE_TURN / Math.abs(along(handle.angularVelocity, a)) }),
      apply(ledger) {
        const w = along(handle.angularVelocity, a);
        let T = constant * Math.tanh(w / fadeSpeed) + linear * w + quadratic * w * Math.abs(w);
        if (shape) T *= 1 + ripple * shape(along(mark, u), along(mark, v));
        handle.twist(-T * a[0], -T * a[1], -T * a[2]);
        ledger.lossRate = T * w;
        ledger.values[0] = T;
      },
    };
  },
});
