import { describe, expect, it } from 'vitest';
import { loadSource } from '../../../../src/index.js';
import { findChannel } from '../../../../src/physics/history.js';
import { simulate } from '../../../../src/physics/simulate.js';
import { ball, expectNear, hinge } from '../../../faults/support.js';
import { run, solvers } from '../../support.js';

const G = 9.81;
const O = [0, 0, 0];
const journal = (pin, more = {}, duration = 0.02) => ({
  gravity: [0, -G, 0],
  bodies: { rotor: ball(20, O, 0.1) },
  joints: { A: hinge(['ground', 'rotor'], O) },
  forces: { play: { type: 'loose-pin', joint: 'A', diameter: 0.04, clearance: 4e-4, stiffness: 1e8, ...pin }, ...more },
  markers: { middle: { body: 'rotor', at: O } },
  run: { duration, sample: duration / 20 },
});

describe.each(solvers)('on %s', (solver) => {
  it('begins seated under its load, which the joint reports as its own', async () => {
    const result = await run(journal(), solver, { balance: true });
    for (const which of ['min', 'max']) {
      expectNear(result.channel('A.fy')[which], 20 * G, 1e-5);
      expectNear(result.channel('middle.y')[which], -2e-4 - (20 * G) / 1e8, 1e-7);
    }
    expect(result.accuracy.imbalance).toBeLessThan(1e-9);
  });

  it('falls from the middle, and strikes when and as hard as its fall says', async () => {
    const result = await run(journal({ start: 'centred', damping: 0 }), solver);
    expectNear(result.events[0].time, Math.sqrt(4e-4 / G), 1e-6);
    expectNear(result.channel('A.force').max, 20 * G + Math.sqrt((20 * G) ** 2 + 20 * G * 4e-4 * 1e8), 1e-3);
  });

  it('climbs its bore by the friction angle, and takes μ·r times its load', async () => {
    const drive = { type: 'motion', joint: 'A', speed: 30 };
    const result = await run(
      journal({ friction: 0.2, clearance: 2e-5, damping: 6e4, stiffness: 1e7 }, { drive }, 0.1),
      solver,
      { balance: true },
    );
    expectNear(result.channel('drive.torque').last, 0.2 * 0.02 * 20 * G, 2e-3);
    expectNear(result.channel('middle.x').last / result.channel('middle.y').last, Math.tan(Math.asin(0.2)), 2e-3);
    expectNear(result.channel('A.fy').last, 20 * G, 2e-3);
    expect(Math.max(result.accuracy.imbalance, result.accuracy.energyResidual)).toBeLessThan(1e-5);
  });

  it("gives its load to the joint's own friction", async () => {
    const more = {
      drive: { type: 'motion', joint: 'A', speed: 30 },
      rub: { type: 'friction', joint: 'A', coefficient: 0.2, radius: 0.02 },
    };
    expectNear((await run(journal({}, more), solver)).channel('drive.torque').mean, 0.2 * 0.02 * 20 * G, 1e-5);
  });
});

it("tends to the revolute joint's loads as its clearance shrinks", async () => {
  const { model } = await loadSource('examples/worn-pin.yaml');
  const [drive, wear] = model.forces;
  const loads = async (element) => {
    const { history } = await simulate({ ...model, forces: [drive, element] }, { solver: 'reference' });
    return ['wrist.fx', 'wrist.fy', 'drive.torque'].map((name) => findChannel(history, name));
  };
  const rigid = await loads({ type: 'friction', name: 'wear', joint: 'wrist', coefficient: 0.1, radius: 0.01 });
  const errors = [];
  for (const clearance of [2e-4, 2e-5, 2e-6, 0]) {
    const loose = await loads({ ...wear, clearance });
    const rms = ({ values }, i) =>
      Math.hypot(...values.map((value, row) => value - rigid[i].values[row])) / Math.hypot(...rigid[i].values);
    errors.push(Math.max(...loose.map(rms)));
  }
  expect(errors).toEqual(errors.toSorted((a, b) => b - a));
  expect(errors[0]).toBeGreaterThan(0.05);
  expect(errors.at(-1)).toBeLessThan(0.01);
});

it.each([
  [{ clearance: 0.03 }, {}, /over half the pin's 40 mm/],
  [{ friction: 1 }, {}, /would lock the pin/],
  [{}, { again: { type: 'loose-pin', joint: 'A', diameter: 0.04, clearance: 0, stiffness: 1e8 } }, /is loose already/],
])('refuses %j %j', async (pin, more, message) => {
  await expect(run(journal(pin, more), 'reference')).rejects.toThrow(message);
});

it('refuses a joint that is no hinge', async () => {
  const parts = journal();
  parts.joints.A.type = 'prismatic';
  await expect(run(parts, 'reference')).rejects.toThrow(/"play": joint "A" is not revolute/);
});
