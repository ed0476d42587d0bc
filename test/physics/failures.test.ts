import { World } from '@dimforge/rapier3d';
import { describe, expect, it, vi } from 'vitest';
import { balanceWarnings } from '../../src/physics/run/warnings.js';
import { ACCURACY, errorAgainst, readCase, run, solvers } from './support.js';

const O = [0, 0, 0];
const Z = [0, 0, 1];
const link = (centre) => ({ mass: 1, centre, inertia: [0.01, 0.01, 0.01] });
const hinge = (bodies, at, more = {}) => ({ type: 'revolute', bodies, at, axis: Z, ...more });

function fourBar(A, B, C, more) {
  const middle = (p, q) => p.map((value, i) => (value + q[i]) / 2);
  return {
    bodies: { crank: link(middle(O, A)), coupler: link(middle(A, B)), rocker: link(middle(B, C)) },
    joints: {
      O: hinge(['ground', 'crank'], O),
      A: hinge(['crank', 'coupler'], A),
      B: hinge(['coupler', 'rocker'], B),
      C: hinge(['ground', 'rocker'], C),
    },
    forces: { drive: { type: 'motion', joint: 'O', speed: 2 } },
    run: { duration: 4, sample: 0.01 },
    ...more,
  };
}

describe.each(solvers)('singular and failing runs on %s', (solver) => {
  it('locks where the cosine rule says that the crank can turn no further, and keeps the history', async () => {
    const result = await run(fourBar([0, 0.3, 0], [0.4, 0.3, 0], [0.4, 0.1, 0]), solver);
    const ground = Math.hypot(0.4, 0.1);
    const limit =
      Math.acos((0.3 ** 2 + ground ** 2 - 0.6 ** 2) / (2 * 0.3 * ground)) + Math.atan2(0.1, 0.4) - Math.PI / 2;
    expect(result.failure.kind).toBe('locked');
    expect(result.failure.time).toBeCloseTo(limit / 2, 3);
    expect(result.failure.message).toContain(`joint "O" (angle ${((limit * 180) / Math.PI).toFixed(2).slice(0, -1)}`);
    expect(result.time).toHaveLength(Math.floor(limit / 2 / 0.01) + 1);
  });

  it('carries a driven parallelogram through its folded pose as a parallelogram, and warns', async () => {
    const result = await run(fourBar([0.06, 0.08, 0], [0.46, 0.08, 0], [0.4, 0, 0]), solver);
    expect(result.channel('C.angle').last).toBeCloseTo(8, 5);
    expect(result.warnings).toEqual([expect.stringContaining('dead centre')]);
  });

  it('runs a parallelogram typed to six digits straight through, as one with clearance would', async () => {
    for (const slip of [1e-6, -1e-6]) {
      const parts = fourBar([0.06, 0.08, 0], [0.46, 0.08 + slip, 0], [0.4, 0, 0], { forces: {} });
      parts.joints.O.speed = 3;
      const result = await run(parts, solver);
      expect(result.channel('C.angle').last).toBeCloseTo(12, 1);
      expect(result.warnings).toEqual([expect.stringContaining('dead centre')]);
    }
  });

  it('swings three parallel cranks as one pendulum, with no dead centre where only two of them line up', async () => {
    const pivots = { a: O, b: [0.3, 0, 0], c: [0.15, 0.2, 0] };
    const parts = {
      gravity: [0, -9.81, 0],
      bodies: { plate: link([0.15, 0.2, 0]) },
      joints: {},
      run: { duration: 1, sample: 0.01 },
    };
    for (const [name, [x, y]] of Object.entries(pivots)) {
      parts.bodies[name] = link([x, y + 0.05, 0]);
      parts.joints[name] = hinge(['ground', name], [x, y, 0], name === 'a' ? { speed: 15 } : {});
      parts.joints[`${name}Tip`] = hinge([name, 'plate'], [x, y + 0.1, 0]);
    }
    const result = await run(parts, solver);
    const angles = result.values('a.angle');
    const inertia = 3 * (0.01 + 0.05 ** 2) + 0.1 ** 2;
    const speed = (_, i) => Math.sqrt(15 ** 2 + (2 * 9.81 * 0.25 * (1 - Math.cos(angles[i]))) / inertia);
    expect(errorAgainst(result, 'c.speed', speed)).toBeLessThan(ACCURACY[solver]);
    expect(result.warnings).toEqual([expect.stringContaining('statically indeterminate')]);
  });

  it('does not guess the assembly of a parallelogram drawn folded', async () => {
    const { failure } = await run(fourBar([0.1, 0, 0], [0.5, 0, 0], [0.4, 0, 0]), solver);
    expect(failure).toMatchObject({ kind: 'locked', message: expect.stringContaining('draw it a degree away') });
  });

  it('coasts a change-point linkage through its flat pose with no jump in speed', async () => {
    // Crank 0.1 and coupler 0.5 together equal rocker 0.2 and ground 0.4.
    const A = [-0.1, 0, 0];
    const x = (0.5 ** 2 - 0.2 ** 2 + 0.5 ** 2) / (2 * 0.5);
    const parts = fourBar(A, [x - 0.1, Math.sqrt(0.25 - x * x), 0], [0.4, 0, 0], {
      forces: {},
      run: { duration: 2, sample: 0.002 },
    });
    parts.joints.O.speed = 6;
    const result = await run(parts, solver);
    const speeds = result.values('C.speed');
    expect(result.channel('O.angle').last).toBeGreaterThan(2 * Math.PI);
    expect(Math.max(...speeds.slice(1).map((speed, i) => Math.abs(speed - speeds[i])))).toBeLessThan(
      0.05 * Math.max(...speeds.map(Math.abs)),
    );
    expect(result.accuracy.energyResidual).toBeLessThan(1e-4);
    expect(result.warnings).toEqual([expect.stringContaining('dead centre')]);
  });

  it('names a rigid triangle as locked', async () => {
    const triangle = (more) => ({
      gravity: [0, -9.81, 0],
      bodies: { left: link([0.1, 0.1, 0]), right: link([0.3, 0.1, 0]) },
      joints: {
        A: hinge(['ground', 'left'], O, more),
        B: hinge(['left', 'right'], [0.2, 0.2, 0]),
        C: hinge(['ground', 'right'], [0.4, 0, 0]),
      },
      run: { duration: 1, sample: 0.1 },
    });
    expect((await run(triangle({ speed: 1 }), solver)).failure.message).toMatch(
      /locked at the start: joint "A" \(angle 0°/,
    );
    const still = await run(triangle({}), solver);
    expect(still.warnings).toEqual([expect.stringContaining('locked')]);
    expect(still.channel('A.fy').mean).toBeCloseTo(9.81, 6);
  });

  it.each([1e14, 1e17, 1e20, 1e23, 1e26, 1e30])(
    'bounces off %s N/m at its own speed, or says that it cannot',
    async (stiffness) => {
      const result = await run(
        {
          bodies: { ram: link(O) },
          joints: { guide: { type: 'prismatic', bodies: ['ground', 'ram'], at: O, axis: [1, 0, 0], speed: 1 } },
          forces: { wall: { type: 'end-stop', joint: 'guide', max: 0.55, stiffness } },
          run: { duration: 1, sample: 0.1 },
        },
        solver,
      );
      const right = Math.abs(result.channel('guide.speed').last + 1) < 0.005;
      expect(right || (stiffness > 1e20 && (result.failure !== undefined || result.warnings.length > 0))).toBe(true);
    },
  );

  it('stops a run that no step can follow, with its time and cause', async () => {
    const result = await run(
      {
        bodies: { ram: link(O) },
        joints: { guide: { type: 'prismatic', bodies: ['ground', 'ram'], at: O, axis: [1, 0, 0], speed: 1 } },
        forces: { wall: { type: 'end-stop', joint: 'guide', max: 0.55, stiffness: 1e40 } },
        run: { duration: 1, sample: 0.1 },
      },
      solver,
    );
    expect(result.failure).toMatchObject({
      kind: 'diverged',
      message: expect.stringMatching(/t = 0\.55 s.*"(ram|wall)"/),
    });
    expect(result.values('guide.travel').map((value) => value.toFixed(3))).toEqual([
      '0.000',
      '0.100',
      '0.200',
      '0.300',
      '0.400',
      '0.500',
    ]);
  });
});

describe('bad models', () => {
  const spoil = (change) => {
    const { parts } = readCase('four-bar');
    change(parts);
    return run(parts, 'reference');
  };

  it.each([
    [(p) => Object.assign(p.bodies, { stray: link([1, 2, 3]) }), /"stray".*attached to nothing, at \(1, 2, 3\) m/],
    [(p) => Object.assign(p.bodies.crank, { mass: 0 }), /"crank": mass is 0/],
    [(p) => Object.assign(p.bodies.crank, { inertia: [1, 1, 3] }), /above the sum/],
    [(p) => Object.assign(p.bodies.crank, { inertia: [1, 1, 1, 2, 0, 0] }), /principal moment below zero/],
    [(p) => Object.assign(p.joints.A, { axis: O }), /"A": axis.*zero vector/],
    [(p) => Object.assign(p.joints.A, { bodies: ['crank', 'cupler'] }), /no body "cupler"/],
    [(p) => Object.assign(p.run, { sample: 1e-12 }), /rows, and the limit/],
  ])('refuses case %#', async (change, message) => {
    await expect(spoil(change)).rejects.toThrow(message);
  });

  it('names two starting speeds that one loop cannot have', async () => {
    const { failure } = await spoil((p) => Object.assign(p.joints.C, { speed: 50 }));
    expect(failure.message).toMatch(/joint "O".* and joint "C".*together/);
  });

  it('warns of an energy residual over 1%', async () => {
    const { parts } = readCase('four-bar');
    const { accuracy } = await run(parts, 'reference');
    const warnings = (energyResidual) => balanceWarnings({ ...accuracy, energyResidual });
    expect(warnings(0.009)).toEqual([]);
    expect(warnings(0.012)).toEqual([expect.stringContaining('off by 1.2%')]);
  });
});

it('moves nothing on the Rapier solver unless Rapier steps', async () => {
  const pipeline = Object.getPrototypeOf(new World({ x: 0, y: 0, z: 0 }).physicsPipeline.raw);
  const step = vi.spyOn(pipeline, 'step').mockImplementation(() => {});
  const parts = {
    bodies: { wheel: link(O) },
    joints: { axle: hinge(['ground', 'wheel'], O) },
    forces: { drive: { type: 'torque', joint: 'axle', value: 1 } },
  };
  const result = await run({ ...parts, run: { duration: 0.1, sample: 0.1 } }, 'rapier', { tolerance: 0.5 });
  step.mockRestore();
  expect(result.channel('axle.angle').last).toBeLessThan(0.6 * 0.5);
});
