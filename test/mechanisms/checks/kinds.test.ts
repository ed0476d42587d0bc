// Each kind of check against a hand calculation, or against a published design's worked figure.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { toothFactors } from '../../../src/strength/gear.js';
import { expectNear } from '../../faults/support.js';
import { checked, HOUR, MPa, pull, resisting, rotor, shaker } from './rigs.js';

const BALL = 'kind: ball, rating: 41 kN, staticRating: 36 kN, life: 20000 h';
const hours = (C, P, p, rpm) => ((C / P) ** p * 1e6) / (60 * rpm);

describe.each(['rapier', 'reference'])('an unbalanced rotor on %s', (solver) => {
  const U = 40 * 0.005 * (40 * Math.PI) ** 2;
  const checks = `main: { type: bearing, joint: axle, ${BALL} }
    stub: { type: pin, joint: axle, diameter: 14 mm, allowable: 90 MPa, arm: 9 mm, material: C45 }`;

  it.each(['cycle: axle', 'duration: 0.05', 'duration: 0.081', 'duration: 0.17, sample: 0.03'])(
    'has its life and its pin stress with its weight, over %s',
    async (plan) => {
      const text = rotor({ checks, plan, centre: [0.005, 0, 0], more: 'gravity: [0, -50, 0]' });
      const { value, checks: found, summary } = await checked(text, { solver });
      const W = 40 * 50;
      const cubes = Array.from(
        { length: 360 },
        (_, i) => (U * U + W * W + 2 * U * W * Math.cos((i * Math.PI) / 180)) ** 1.5,
      );
      const P = Math.cbrt(cubes.reduce((a, b) => a + b) / 360);
      expectNear(value('main.life'), hours(41e3, P, 3, 1200) * HOUR, 0.002);
      expectNear(value('main.static'), 36e3 / (U + W), 0.002);
      expectNear(value('stub.shear'), (U + W) / 2 / (Math.PI * 0.007 ** 2), 0.002);
      expectNear(value('stub.bending'), (((U + W) / 2) * 0.009 * 32) / (Math.PI * 0.014 ** 3), 0.002);
      expectNear(found['stub.bending'].limit, (305 * MPa) / 1.5, 1e-12);
      // The unbalance points down after three quarters of a turn.
      expectNear(found['stub.shear'].loadedBy.time % 0.05, 0.0375, 0.02);
      expect(summary.unchecked ?? []).toEqual([]);
    },
  );
});

it('rates roller bearings on a shaft, with the thrust at one end', async () => {
  const roller = 'kind: roller, rating: 60 kN, staticRating: 50 kN, life: 1000 h, X: 0.4, Y: 1.6, X0: 0.5, Y0: 0.9';
  const { value } = await checked(
    rotor({
      forces: `${pull([0, 6000, 5000], [0, 0, 0.1])}
        pair: { type: shaft, joint: axle, points: [[0, 0, 0], [0, 0, 0.3]], thrust: B }`,
      checks: `a: { type: bearing, shaft: pair, end: A, ${roller} }
        b: { type: bearing, shaft: pair, end: B, lifeFactor: 0.21, ${roller} }`,
    }),
  );
  expectNear(value('a.life'), hours(60e3, 4000, 10 / 3, 1200) * HOUR, 1e-6);
  expectNear(value('b.life'), 0.21 * hours(60e3, 0.4 * 2000 + 1.6 * 5000, 10 / 3, 1200) * HOUR, 1e-6);
  expectNear(value('b.static'), 50e3 / (0.5 * 2000 + 0.9 * 5000), 1e-6);
});

it('rates a bush by the radial load alone', async () => {
  const checks =
    'b: { type: bush, joint: axle, count: 2, diameter: 30 mm, width: 25 mm, allowable: 9 MPa, pv: 1.8 MPa·m/s }';
  const { value, checks: found } = await checked(rotor({ checks, speed: '300 rpm', forces: pull([3600, 4800, 9000]) }));
  expectNear(value('b.pressure'), 4 * MPa, 1e-6);
  expectNear(value('b.pv'), 4 * MPa * Math.PI * 0.03 * 5, 1e-6);
  expect([found['b.pressure'].passed, found['b.pv'].passed]).toEqual([true, false]);
});

describe('a shaft', () => {
  const section = 'cut: { type: shaft-section, joint: axle, points: [[0, 0, 0], [0, 0, 0.4]], at: [0, 0, 0.1] }';
  const checks = 's: { type: shaft, section: cut, diameter: 30 mm, bendingNotch: 2, material: 42CrMo4 }';
  const W = (Math.PI * 0.03 ** 3) / 32;

  it('reverses its bending under a standing load', async () => {
    const { value } = await checked(rotor({ checks, forces: `${pull([3000, 4000, 0], [0, 0, 0.2])}\n${section}` }));
    const stress = (2 * 2500 * 0.1) / W;
    expectNear(value('s.stress'), stress, 1e-6);
    expectNear(value('s.fatigue'), (0.5 * 0.504 * 900 * MPa) / stress, 0.001);
  });

  it('is bent steadily by its own unbalance', async () => {
    const { value } = await checked(rotor({ checks, forces: section, centre: [0.003, 0.004, 0.2] }));
    const stress = (2 * 20 * 0.005 * (40 * Math.PI) ** 2 * 0.1) / W;
    expectNear(value('s.stress'), stress, 1e-6);
    expectNear(value('s.fatigue'), (900 * MPa) / stress, 0.002);
  });

  it('adds the torque between its drive and its load', async () => {
    const forces = `${section}
      ${pull([0, 5000, 0], [0, 0, 0.2])}
      air: { type: drag, body: rotor, axis: [0, 0, 1], constant: 400 }`;
    const { value } = await checked(rotor({ checks, forces, centre: [0, 0, 0.3] }));
    const [sigma, tau] = [500 / W, 400 / (2 * W)];
    expectNear(value('s.stress'), Math.sqrt(sigma ** 2 + 3 * tau ** 2), 1e-5);
    expectNear(value('s.fatigue'), 1 / (sigma / (226.8 * MPa) + (Math.sqrt(3) * tau) / (900 * MPa)), 0.001);
  });
});

it('buckles a slender rod as Euler does, and a stocky one as Johnson does', async () => {
  const { value } = await checked(`bodies:
  block: { mass: 1, centre: [0, 0, 0], inertia: [1, 1, 1] }
joints:
  way: { type: prismatic, bodies: [ground, block], at: [0, 0, 0], axis: [1, 0, 0] }
  rod: { type: distance, bodies: [ground, block], points: [[0.8, 0.6, 0], [0, 0, 0]] }
forces:
  push: { type: force, body: block, at: [0, 0, 0], value: [800, 0, 0] }
checks:
  tube: { type: buckling, joint: rod, diameter: 16 mm, bore: 12 mm, material: S235 }
  bar: { type: buckling, joint: rod, lengthFactor: 0.5, width: 40 mm, thickness: 30 mm, material: S235 }
run: { duration: 0.01 }`);
  expectNear(value('tube.buckling'), (Math.PI ** 3 * 206e3 * (16 ** 4 - 12 ** 4)) / 64 / 1000 ** 2 / 1000, 1e-6);
  const slenderness = 500 / (30 / Math.sqrt(12));
  expectNear(value('bar.buckling'), (1200 * (225 - ((225 * slenderness) / (2 * Math.PI)) ** 2 / 206e3)) / 1000, 1e-6);
});

it("gives the screen's key, the bucket's weld, and the hubs of the bucket and the jaw crusher", async () => {
  const under = (torque, checks, forces = '') => checked(rotor({ checks, forces: `${resisting(torque)}\n${forces}` }));
  const key = await under(
    5216.4,
    'k: { type: key, torque: drive.torque, diameter: 96 mm, width: 28 mm, length: 191 mm, depth: 6.1 mm, allowable: 120 MPa, yield: 200 MPa, safety: 1 }',
  );
  expectNear(key.value('k.pressure'), 93.3 * MPa, 0.001);
  expectNear(key.value('k.shear'), (108675 / (28 * 191)) * MPa, 1e-6);
  expectNear(key.checks['k.shear'].limit, 115.4 * MPa, 0.001);

  const { value } = await under(
    720,
    `disc: { type: weld, torque: drive.torque, diameter: 60 mm, leg: 3 mm, count: 2, allowable: 145 MPa }
    lug: { type: weld, force: axle.fy, length: 50 mm, leg: 4 mm, count: 2, material: S235 }
    sprocket: { type: hub, torque: drive.torque, rating: 1800, outside: 128.35 mm, bore: 65 mm, pressure: 75 MPa, radial: axle.force, width: 45 mm, yield: 370 MPa }
    wheel: { type: hub, torque: drive.torque, rating: 333.8 kN·m, outside: 1100 mm, bore: 425 mm, pressure: 166 MPa, shapeFactor: 0.8, yield: 230 MPa }`,
    pull([0, 4145, 0]),
  );
  // The weld's polar modulus, as a thick ring of 60 mm and 64.24 mm.
  expectNear(value('disc.stress'), (720e3 / 2 / ((Math.PI * (64.2426 ** 4 - 60 ** 4)) / (16 * 64.2426))) * MPa, 1e-4);
  expectNear(value('disc.stress'), 28.9 * MPa, 0.002);
  expectNear(value('lug.stress'), (4145 / (2 * 50 * 2.8284)) * MPa, 1e-4);
  expectNear(value('sprocket.slip'), 2.5, 1e-6);
  expectNear(value('sprocket.wall'), 0.08015, 1e-4);
  expectNear(value('wheel.wall'), 0.8211, 1e-4);
});

it('loads bolts by their share until the joint opens', async () => {
  const bolts = (preload) =>
    `b: { type: bolt, load: drive.force, size: M12, grade: 8.8, count: 2, preload: ${preload}, share: 0.2 }`;
  const closed = await checked(shaker({ checks: bolts(30e3), mass: 20000 }));
  expectNear(closed.value('b.stress'), (32000 / 84.3) * MPa, 0.001);
  expectNear(closed.value('b.opening'), 30 / 8, 1e-5);
  expectNear(closed.value('b.fatigue'), (1000 / 84.3) * MPa, 0.001);
  const open = await checked(shaker({ checks: bolts(4e3), mass: 20000 }));
  expectNear(open.value('b.stress'), (10000 / 84.3) * MPa, 0.001);
  expectNear(open.value('b.fatigue'), (3000 / 84.3) * MPa, 0.001);
  expect([closed.checks['b.opening'].passed, open.checks['b.opening'].passed]).toEqual([true, false]);
});

it('rates a ball screw and a sliding thread', async () => {
  const { value } = await checked(
    rotor({
      speed: '300 rpm',
      plan: 'duration: 0.4',
      forces: pull([700, 0, -18000]),
      checks: `ball: { type: screw, joint: axle, kind: ball, rating: 90 kN, staticRating: 200 kN, life: 5000 h }
        nut: { type: screw, joint: axle, kind: sliding, diameter: 36.5 mm, depth: 3.5 mm, turns: 8, allowable: 10 MPa }`,
    }).replace('type: revolute', 'type: screw, lead: 16 mm'),
  );
  expectNear(value('ball.life'), hours(5, 1, 3, 300) * HOUR, 1e-6);
  expectNear(value('ball.static'), 200 / 18, 1e-6);
  expectNear(value('nut.pressure'), (18000 / (8 * Math.PI * 36.5 * 3.5)) * MPa, 1e-6);
});

const pair = (centres, element, checks, speed, torque) => `bodies:
  small: { mass: 5, centre: [0, 0, 0], inertia: [0.1, 0.1, 0.1] }
  large: { mass: 5, centre: [${centres}, 0, 0], inertia: [0.1, 0.1, 0.1] }
joints:
  input: { type: revolute, bodies: [ground, small], at: [0, 0, 0], axis: [0, 0, 1] }
  output: { type: revolute, bodies: [ground, large], at: [${centres}, 0, 0], axis: [0, 0, 1] }
forces:
  drive: { type: motion, joint: input, speed: ${speed} }
  load: { type: torque, joint: output, value: ${torque} }
  link: { bodies: [small, large], points: [[0, 0, 0], [${centres}, 0, 0]], axis: [0, 0, 1], ${element} }
checks:
  c: { ${checks} }
run: { duration: 0.05 }`;

it("gives the flank and root stresses of the cone's setting gear", async () => {
  const check =
    'type: gear, gear: link, width: 40 mm, allowableFlank: 940.9 MPa, allowableRoot: 147.4 MPa, applicationFactor: 1.6, flankFactor: 1.06, rootFactor: 1.04, formFactor: 3 * 1.56';
  const { value } = await checked(pair(1.232, 'type: gear, teeth: [16, 160]', check, 0.235 / 0.112, 13100));
  // The study rounds the zone factor, 2.4946, to 2.5.
  expectNear(value('c.flank'), 774.4 * (2.4946 / 2.5) * MPa, 5e-4);
  expectNear(value('c.root'), 123.1 * MPa, 0.001);
});

it.each([
  [20, 2.8, 1.55],
  // All but a rack, whose factors have a closed form.
  [1e5, 2.063, 1.966],
])('has the tabled form and notch factors for %i teeth', (teeth, form, notch) => {
  const found = toothFactors(teeth, Math.PI / 9);
  expectNear(found.form, form, 0.005);
  expectNear(found.notch, notch, 0.005);
});

it('rates a chain at rest by its torque over its pitch radius', async () => {
  const chain = 'type: roller-chain, chain: 16B, driverTeeth: 60, drivenTeeth: 60, links: 140, pretension: 0';
  const text = pair(1.016, chain, 'type: chain, chain: link, allowable: 25 MPa, shockFactor: 2', 0, -1200);
  const { value } = await checked(text, { analysis: 'static' });
  const tension = 1200 / (0.0254 / 2 / Math.sin(Math.PI / 60));
  // The strand's arm lies between the pitch radius and the polygon's inner one, 0.14% less.
  expectNear(value('c.static'), 60e3 / tension, 0.0015);
  expectNear(value('c.dynamic'), 30e3 / tension, 0.0015);
  expectNear(value('c.pressure'), (tension / 210) * MPa, 0.0015);
});

it("gives Hertz's stress on a cam's base circle", async () => {
  const text = readFileSync('examples/cam-follower.yaml', 'utf8');
  const checks = 'checks: { lobe: { type: cam, cam: cam, allowable: 1200 MPa } }';
  const { value } = await checked(`${text}\n${checks}`, { analysis: 'static' });
  expectNear(value('lobe.stress'), 0.418 * Math.sqrt(((150 * 209e3) / 10) * (1 / 40 + 1 / 12)) * MPa, 0.003);
});

it('rates a coil spring', async () => {
  const { value, checks } = await checked(
    shaker({
      forces:
        'coil: { type: spring, bodies: [ground, block], points: [[-0.1, 0, 0], [0, 0, 0]], stiffness: 20 N/mm, length: 0.13 }',
      checks:
        's: { type: spring, spring: coil, wire: 5 mm, coil: 40 mm, allowable: 900 MPa, allowableRange: 300 MPa, solidLength: 92 mm }',
    }),
  );
  const perNewton = ((34 / 29) * 8 * 40 * MPa) / (Math.PI * 125);
  expectNear(value('s.stress'), 800 * perNewton, 1e-5);
  expectNear(value('s.fatigue'), 400 * perNewton, 1e-5);
  expectNear(value('s.length'), 0.09, 1e-5);
  expect(Object.values(checks).map(({ passed }) => passed)).toEqual([true, false, false]);
});

it.each([
  ['drive.force.peak', 'max: 1.25 kN', [0.8]],
  ['drive.force.range', 'max: 1 kN, min: 500 N', [2, 0.25]],
  ['drive.force.min', 'min: -2 kN', [0.5]],
  ['drive.force.min', 'min: -800 N', [1.25]],
  ['drive.force.min', 'min: 0 N', [2]],
  ['drive.force.max', 'max: -500 N', [4]],
])('limits %s to %s', async (metric, limits, utilisations) => {
  const { summary } = await checked(shaker({ checks: `l: { type: limit, metric: ${metric}, ${limits} }` }));
  expect(summary.checks.map(({ utilisation }) => Number(utilisation.toFixed(4)))).toEqual(utilisations);
});
