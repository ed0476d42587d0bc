import { expect, it } from 'vitest';
import { expectNear, study } from '../faults/support.js';

const options = { solver: 'reference' };

it("the cone's setting gear loads both its bearings with the tooth force", async () => {
  const { channel, metric } = await study('cone-crusher', { ...options, scenario: 'adjust' });
  const tangential = metric('adjust.torque') / ((0.014 * 160) / 2);
  expectNear(channel('gear.torque').mean, metric('adjust.torque'), 1e-9);
  expectNear(metric('adjust.toothForce'), tangential / Math.cos(Math.PI / 9), 1e-6);
  expectNear(
    Math.hypot(channel('pinionBearing.fx').mean, channel('pinionBearing.fy').mean),
    metric('adjust.toothForce'),
    1e-6,
  );
});

it("clearance in the clamp's three pins takes its share of the squeeze", { tags: 'long' }, async () => {
  const set = { pinClearance: '0.04 mm', pinStiffness: '400 kN/mm', holdShare: '10 %' };
  const { metric, warnings } = await study('knee-lever-clamp', { ...options, analysis: 'kinematic', set });
  // 0.4 mm of squeeze, less three radial plays, on the part and three pins in series.
  expectNear(metric('force.clamp'), (0.4e-3 - 3 * 0.02e-3) / (1 / 2e8 + 3 / 4e8), 0.02);
  expect(warnings).toMatch(/pins' clearance and give take up travel/);
});

it("clearance in the jaw's seats opens the setting, and leaves the toggle's load", async () => {
  const kinematic = { ...options, analysis: 'kinematic', scenario: 'idle' };
  const rigid = await study('jaw-crusher', kinematic);
  const loose = await study('jaw-crusher', { ...kinematic, set: { seatClearance: '2 mm', seatFriction: 0 } });
  expectNear(loose.metric('force.toggle'), rigid.metric('force.toggle'), 0.01);
  const opened = loose.channel('foot.x').mean - rigid.channel('foot.x').mean;
  expect(opened).toBeGreaterThan(0.002);
  expect(opened).toBeLessThan(0.006);
  expectNear(loose.channel('seatPlay.eccentricity').mean, 0.001, 0.05);
});
