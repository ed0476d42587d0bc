// The machines' checks against the published designs' worked figures, recomputed where those slip.
// Where a study assumed a load, the simulated check is scaled to it.
import { describe, expect, it } from 'vitest';
import { combinedStress } from '../../../src/strength/checks.js';
import { jointShare } from '../../../src/strength/fastenings.js';
import { headWalls } from '../../../src/strength/vessel.js';
import { expectNear, study } from '../../faults/support.js';
import { HOUR, MPa } from './rigs.js';

const RPM = Math.PI / 30;
const quick = { solver: 'reference', analysis: 'kinematic' };

async function checked(machine, options) {
  const result = await study(machine, { ...quick, ...options });
  for (const { name, source } of result.summary.checks) expect(source, name).toBeTruthy();
  const expectAll = (figures, share, key = 'value') => {
    for (const [name, wanted] of Object.entries(figures)) expectNear(result.check(name)[key], wanted, share, name);
  };
  return { ...result, expectAll };
}

describe('the jaw crushers', () => {
  it('have the rim stress and the two rules of capacity', async () => {
    const { metric, check, expectAll } = await checked('jaw-crusher');
    expectAll({ 'flywheel.stress': 2.49 * MPa, 'jaw.load': metric('force.crushing') }, 0.002);
    expectNear(check('jaw.load').limit, (2404.6e3 * 325) / 1.5 / 210.29, 0.001);
    expectNear(metric('capacity.taggart'), 205.1 / 3.6, 0.001);
    expectNear(metric('capacity.mouthRule'), 200 / 3.6, 1e-9);
  });

  it("load a flywheel's bush with half of the wheels' inertia as they coast", async () => {
    const { channel, check } = await checked('jaw-crusher', { analysis: 'dynamic', scenario: 'coast' });
    const slowing = -channel('main.acceleration').min;
    const belts = Math.max(channel('belt.pull').max, -channel('belt.pull').min) * 1.3;
    expectNear(check('flywheel.slip').value, 333.8e3 / (4343.4 * slowing + belts), 1e-4);
  });

  it("press the double toggle's hinge", async () => {
    const { metric, expectAll } = await checked('double-toggle-crusher');
    expectAll({ 'hinge.pressure': metric('force.hinge') / 0.24 }, 1e-9);
  });
});

describe('the cone', () => {
  it('has the locked thread and the cylinder of the hand method', async () => {
    const set = { ring: 'sectors', loadFactor: 2, threadArea: '128479 mm²' };
    const { expectAll } = await checked('cone-crusher', { set });
    const figures = {
      'thread.static': 9.303 * MPa,
      'thread.shear': 3.6 * MPa,
      'thread.bending': 7.78 * MPa,
      'cylinder.load': 122.49e3,
      'bowl.load': 749.3e3,
    };
    // The simulated forces are within 1% of the study's.
    expectAll(figures, 0.01);
  });

  it('tips its bowl by the lever of the ring of rock', async () => {
    const { check, metric } = await checked('cone-crusher', { set: { rockFriction: 0.3 } });
    const Fv = metric('force.vertical');
    // The lift has the same spread round the rim as the side force, so its arm is r·(Fh/Fv)·tan α.
    const M = 0.66 * metric('force.horizontal') * Math.tan((28.6 * Math.PI) / 180);
    expectNear(check('bowl.tipping').value, (8 * 156.9e3 + 10500 * 9.81) / (Fv + M / 0.852), 0.04);
    expect(check('bowl.tipping').value).toBeLessThan(check('bowl.holdDown').value);
  });

  it('presses its bush with the force and the moment that it carries', async () => {
    const { channel, expectAll } = await checked('cone-crusher');
    // Both turn steadily with the eccentric, so the peak of one component is the size.
    const [F, M] = [channel('bush.fx').max, channel('bush.mx').max];
    expectAll({ 'bush.pressure': F / (0.5 * 0.9) + (6 * M) / (0.5 * 0.81) }, 0.002);
  });

  it('lands on its seat as a mass on a spring does', async () => {
    const set = { cylinderDamping: '5 kN·s/m' };
    const { channel, metric, check } = await checked('cone-crusher', { analysis: 'dynamic', scenario: 'tramp', set });
    const blow = -channel('seat.speed').min * Math.sqrt(5e9 * 10500);
    // Cylinders and weight add to the blow, less what steel and rock still lift.
    expect(metric('force.landing')).toBeGreaterThan(blow);
    expect(metric('force.landing')).toBeLessThan(blow + 8 * 156.9e3 + 10500 * 9.81);
    expectNear(check('seat.landing').value, metric('force.landing') / (Math.PI * 1.704 * 0.06), 1e-9);
  });

  it('has the rollers, cylinders and gears of its adjuster', async () => {
    const { expectAll, check, metric } = await checked('cone-crusher', { scenario: 'adjust' });
    expectAll(
      {
        'adjust.motor': 1253,
        'roller.bending': 85 * MPa * (21.03 / 25) ** 3,
        'roller.life': (778921 / 120) * HOUR,
        'roller.static': 1.676,
        'lock.lift': 6 * 11445,
        'cylinder.lift': 12880,
      },
      0.002,
    );
    expectNear(check('lock.pressure').value, 0.778 * MPa, 0.005);
    const share = metric('adjust.pinionTorque') / 1310;
    expectNear(check('gear.flank').value, 774.4 * (2.4946 / 2.5) * Math.sqrt(share) * MPa, 0.001);
    // The study reads 3 and 1.56 from charts, where the standard's formulas give 3.03 and 1.51.
    expectNear(check('gear.root').value, 123.1 * ((3.03 * 1.51) / (3 * 1.56)) * share * MPa, 0.005);
  });
});

it("has the clamp's pins, bearing and screw", async () => {
  const { expectAll, metric, check } = await checked('knee-lever-clamp', { set: { screwYield: '2000 MPa' } });
  const figures = {
    'motorPin.bending': (119.4 * MPa * metric('force.motorPin')) / 18e3,
    'framePin.shear': 7.96 * MPa,
    'thrustBearing.radial': 28.1,
    'motor.torque': metric('torque.peak'),
  };
  expectAll(figures, 0.001);
  expectNear(check('screw.whirl').limit, 0.8 * 49800 * RPM, 0.001);
  const squash = 2000 * Math.PI * 400;
  expectNear(check('screw.buckling').value * metric('force.screw'), squash * (1 - squash / (4 * 1862e3)), 0.001);
  expect(check('thrustBearing.life').formula).toContain('(10/3)');
});

it("has the bucket's hub, weld, disc, grille and hydraulics", async () => {
  const { expectAll, metric, check } = await checked('screening-bucket', { analysis: 'dynamic', scenario: 'jam' });
  const p = 75 + metric('chain.tension.peak') / (65 * 45);
  const figures = {
    'hub.wall': 0.065 * Math.sqrt((370 + p) / (370 - p)),
    'disc.weld': (28.9 * MPa * metric('jam.torque.peak')) / 720,
    'disc.load': metric('jam.force.peak'),
    'grille.load': 6278,
    'hose.flow': 90 / 60e3,
  };
  expectAll(figures, 0.002);
  expectAll(
    { 'disc.weld': 145 * MPa, 'disc.load': (7200 * 460) / 413, 'grille.load': (6278 * 460) / 279 },
    0.002,
    'limit',
  );
  expect([check('hose.flow').passed, check('divider.flow').passed]).toEqual([false, true]);
  // The study rounds the motor's 7.54 kW to 7.5.
  expectNear(metric('chain.designPower'), (14.01e3 * 7.54) / 7.5, 0.001);
});

describe('the screen', () => {
  it('has its housing, belts, bearings and shaft', async () => {
    const { expectAll, metric, check } = await checked('pressure-screen');
    const figures = {
      'shell.wall': 0.00953,
      'head.wall': 0.00978,
      'cone.wall': 0.00852,
      'cone.weld': 36.7 * MPa,
      'lid.bolts': 231 * MPa,
      'belt.count': 5.98,
      'key.pressure': (93.3 * MPa * metric('shaft.torque')) / 5216,
      'key.shear': ((37.2 / 1.8) * MPa * metric('shaft.torque')) / 5216,
      'pulley.slip': 31800 / metric('shaft.torque'),
      'groove.endurance': 155.5 / 28.6,
      'shoulder.endurance': 155.5 / 22.2,
    };
    expectAll(figures, 0.003);
    expect(check('lid.bolts').formula).toMatch(/Fi = 113\.5 kN, C = 0\.207.* 61[23]\.\d N·m/);
    expectAll({ 'shaft.whirl': 0.75 * 1675 * RPM, 'bearing.A.least': 3400 }, 0.003, 'limit');
    expectNear(check('bearing.B.least').limit, 70 * (metric('speed.mean') / RPM / 189.7) ** 2, 0.005);
    // The study leaves out the couple of the rotor's weight, 28 N·m, and has 4% less speed.
    expectNear(check('bearing.A.slope').value, 0.645e-3, 0.02);
    const load = (metric('bearing.A.min') + metric('bearing.A.max')) / 2;
    const scale = ((13.2e3 / load) ** (10 / 3) * 189.7 * RPM) / metric('speed.mean');
    expectNear(check('bearing.A.life').value, 45.74e6 * HOUR * scale, 0.005);
  });

  it("has the study's stresses at its three notches, under the study's loads", async () => {
    const at = (diameter, bendingNotch, torsionNotch, bending, axial) =>
      combinedStress({ diameter, bendingNotch, torsionNotch }, { bending, torque: 5216, axial }, 'tresca', 1).value;
    expectNear(at(0.116, 2.5, 1.7, 11878 * 0.183), 67.9 * MPa, 0.001);
    expectNear(at(0.117, 2.3, 4 * (117 / 120) ** 3, 1199 * 0.319), 123.1 * MPa, 0.001);
    expectNear(at(0.096, 1.6, 3.8, 1199 * 0.0785, 11549), 228.2 * MPa, 0.001);
  });

  it('has the slipped figures of its head and its bolts', () => {
    const { crown, buckling } = headWalls(1.05e6, { bore: 1.68, crown: 1.7, knuckle: 0.17, shape: 0.85 }, 147e6, 0.7);
    expectNear(crown, 0.0087, 0.001);
    expectNear(buckling, 0.00912, 0.001);
    expect(jointShare(0.03, 561e-6, 0.072, 0.0615)).toBeCloseTo(0.207, 3);
  });
});
