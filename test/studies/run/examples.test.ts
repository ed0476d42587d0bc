// Every example of a joint or an element, as its user meets it.
import { describe, expect, it } from 'vitest';
import { exportResult, loadSource, sweep, verify } from '../../../src/index.js';
import { mechanismScene } from '../../../src/scenes/mechanism.js';
import { expectNear, study } from '../../faults/support.js';
import { allFinite, sceneOf, unknownForces } from '../../scenes/staged.js';

const EXAMPLES = [
  'boom',
  'cad-crank',
  'cam-follower',
  'fan-rotor',
  'flywheel-press',
  'geneva-drive',
  'helical-gearbox',
  'planetary-gear',
  'push-rod',
  'shaper',
  'straight-line',
  'vibrating-screen',
  'worn-pin',
];

describe.each(EXAMPLES)('%s', (name) => {
  const path = `examples/${name}.yaml`;

  it('passes verify with no warning', async () => {
    const { agrees, runs } = await verify(path);
    expect([agrees, runs.rapier.summary.warnings]).toEqual([true, []]);
  });

  it('is drawn in the viewer and in the report', async () => {
    const result = await study(path, { solver: 'reference', poses: true, duration: 0.02 });
    const scene = sceneOf(mechanismScene, result, {}, 'default');
    scene.pose(0.7);
    expect([allFinite(scene), unknownForces(scene)]).toEqual([true, []]);
    const [{ content }] = (await exportResult(result, await loadSource(path), ['html'])).files;
    expect(content).not.toMatch(/NaN|undefined|Infinity/);
    for (const part of [...result.model.joints, ...result.model.forces])
      expect(content).toContain(`>${part.name}</td>`);
  });
});

it.each([
  ['a light blow after a fast motion', 'geneva-drive', { slots: 4 }],
  ['a pin that crosses a small clearance', 'worn-pin', { clearance: '0.02 mm' }],
  ["a damper that sets Rapier's step", 'worn-pin', { clearance: '0 mm' }],
])('passes verify on %s', async (_, name, set) => {
  expect((await verify(`examples/${name}.yaml`, { set })).agrees).toBe(true);
});

it("gives the gearbox's input bearings the loads of a beam on two supports", async () => {
  const { metric } = await study('examples/helical-gearbox.yaml', { solver: 'reference', duration: 0.01 });
  const helix = Math.PI / 12;
  const r = (0.0025 * 21) / 2 / Math.cos(helix);
  const Ft = 15000 / ((1450 * Math.PI) / 30) / r;
  const [Fr, Fa, weight] = [(Ft * Math.tan(Math.PI / 9)) / Math.cos(helix), Ft * Math.tan(helix), 2 * 9.81];
  const B = [(Fr * 0.12 + Fa * r) / 0.18, (Ft * 0.12 + weight * 0.09) / 0.18];
  expectNear(metric('inputBearings.B.radial.peak'), Math.hypot(...B), 1e-8);
  expectNear(metric('inputBearings.A.radial.peak'), Math.hypot(Fr - B[0], Ft + weight - B[1]), 1e-8);
  expectNear(metric('inputBearings.axial.peak'), Fa, 1e-8);
});

it("finds the gearbox's whole cycle, and the shaper's quick return, in a kinematic analysis", async () => {
  const gearbox = await study('examples/helical-gearbox.yaml', { analysis: 'kinematic' });
  expectNear(gearbox.metric('output.angle.range'), 2 * Math.PI, 1e-6);
  const { channel, metric } = await study('examples/shaper.yaml', { analysis: 'kinematic' });
  expectNear(metric('way.travel.range'), (2 * 0.72 * 0.13) / 0.38, 1e-5);
  expectNear(-channel('way.speed').min / channel('way.speed').max, (0.38 + 0.13) / (0.38 - 0.13), 0.005);
});

it('sweeps a count, and refuses a part of one', { tags: 'long' }, async () => {
  const { description, rows } = await sweep('examples/geneva-drive.yaml', {
    vary: ['slots=4:6:3'],
    solver: 'reference',
  });
  expect(JSON.stringify(description)).toContain('pin.stress.peak');
  expect([...rows()]).toHaveLength(3);
  await expect(study('examples/geneva-drive.yaml', { set: { slots: 4.5 } })).rejects.toThrow(/whole number/);
});
