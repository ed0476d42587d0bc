import { describe, expect, it } from 'vitest';
import { body, hinge, polar, slide, Z } from '../rest/support.js';
import { ACCURACY, errorAgainst, run, solvers } from '../support.js';

describe.each(solvers)('on %s', (solver) => {
  it("gives a slider-crank's velocities, accelerations and shaking", async () => {
    const [r, l, w, m] = [0.037, 0.131, 41, 1.9];
    const tiny = (centre) => body(1e-7, centre, 1e-11);
    const result = await run(
      {
        bodies: { crank: body(3, [0, 0, 0]), rod: tiny([r + l / 2, 0, 0]), piston: body(m, [r + l, 0.05, 0]) },
        joints: {
          main: hinge(['ground', 'crank'], [0, 0, 0]),
          pin: hinge(['crank', 'rod'], [r, 0, 0]),
          wrist: hinge(['rod', 'piston'], [r + l, 0, 0]),
          bore: slide(['ground', 'piston'], [r + l, 0, 0], [1, 0, 0]),
        },
        forces: { drive: { type: 'motion', joint: 'main', speed: w } },
        markers: { bigEnd: { body: 'rod', at: [r, 0, 0] }, crown: { body: 'piston', at: [0.2, 0, 0] } },
        run: { duration: 0.2, sample: 0.013 },
      },
      solver,
    );
    const piston = (t) => {
      const [s, c] = [Math.sin(w * t), Math.cos(w * t)];
      const root = Math.sqrt(l * l - (r * s) ** 2);
      return -w * w * (r * c + (r * r * (c * c - s * s)) / root + (r * r * s * c) ** 2 / root ** 3);
    };
    const exact = {
      'bigEnd.vx': (t) => -r * w * Math.sin(w * t),
      'bigEnd.speed': () => r * w,
      'bigEnd.ay': (t) => -r * w * w * Math.sin(w * t),
      'bigEnd.acceleration': () => r * w * w,
      'crown.ax': piston,
      'bore.acceleration': piston,
      'shaking.fx': (t) => -m * piston(t),
      'shaking.mz': (t) => 0.05 * (3 / (3 + m)) * m * piston(t),
    };
    for (const [name, of] of Object.entries(exact)) expect(errorAgainst(result, name, of), name).toBeLessThan(1e-5);
  });

  it('shakes the ground as the joint of a tumbling body loads it', async () => {
    const at = [0.3, -0.2, 0.1];
    const result = await run(
      {
        bodies: { top: { mass: 2.2, centre: [0.41, -0.13, 0.25], inertia: [0.03, 0.05, 0.04, 0.004, -0.007, 0.002] } },
        joints: { axle: { ...hinge(['ground', 'top'], at, [1, 2, 3]), speed: 9 } },
        run: { duration: 0.3, sample: 0.02 },
      },
      solver,
    );
    const row = (name) => (t) => result.values(`axle.${name}`)[result.time.indexOf(t)];
    expect(errorAgainst(result, 'shaking.fz', (t) => -row('fz')(t))).toBeLessThan(ACCURACY[solver]);
    expect(
      errorAgainst(
        result,
        'shaking.mx',
        (t) => -row('mx')(t) - (at[1] + 0.13) * row('fz')(t) + (at[2] - 0.25) * row('fy')(t),
      ),
    ).toBeLessThan(ACCURACY[solver]);
  });
});

it('leaves a joint its channels when a marker has its name', async () => {
  const { channel, notes } = await run(
    {
      bodies: { arm: body(1, [0, 0, 0]) },
      joints: { A: { type: 'revolute', bodies: ['ground', 'arm'], at: [0, 0, 0], axis: Z, speed: 3 } },
      markers: { A: { body: 'arm', at: polar(0.5, 0) } },
      run: { duration: 0.1, sample: 0.1 },
    },
    'reference',
  );
  expect(channel('A.speed').unit).toBe('rad/s');
  expect(channel('A.ax').first).toBeCloseTo(-4.5, 9);
  expect(notes).toEqual([expect.stringContaining('A.speed, A.acceleration')]);
});
