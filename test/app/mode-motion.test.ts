import { expect, it } from 'vitest';
import { modeMotion } from '../../src/app/mode-motion.js';
import { run } from '../../src/index.js';
import { createMaterials } from '../../src/scenes/materials.js';
import { motionArrows } from '../../src/scenes/overlays.js';
import { Puppet } from '../../src/scenes/puppet.js';

it("bounces the screen's box straight up and down in its third mode, with no loads", async () => {
  const { history, swings } = await run('examples/vibrating-screen.yaml', { analysis: 'modes', poses: true });
  const { channels } = modeMotion(history, swings[2]);
  const range = (name) => channels.filter((channel) => channel.name === name).map(({ min, max }) => max - min)[0];
  expect(range('lip.y')).toBeGreaterThan(0.05);
  expect(range('feedEnd.y')).toBeCloseTo(range('lip.y'), 6);
  expect(range('lip.x')).toBeLessThan(1e-6);
  expect(range('bearings.force')).toBe(0);
});

it("points a marker's velocity arrow along its path, from the marker", async () => {
  const { model, history } = await run('examples/flywheel-press.yaml', { analysis: 'kinematic', poses: true });
  const puppet = new Puppet(model, history, createMaterials());
  const [{ body, at }] = model.markers;
  const [before, after, now] = [49, 51, 50].map((row) => {
    puppet.setTime(history.time[row]);
    return puppet.locate(body, at);
  });
  const arrows = motionArrows(puppet, 'velocities', 1);
  arrows.update();
  expect(arrows.group.children[0].position.clone().sub(now).angleTo(after.sub(before))).toBeLessThan(1e-3);
});
