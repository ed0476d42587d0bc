import { Box3, Vector3 } from 'three';
import { expect, it } from 'vitest';
import { loadSource, simulate } from '../../src/index.js';
import { createMaterials } from '../../src/scenes/materials.js';
import { mechanismScene } from '../../src/scenes/mechanism.js';
import { forceArrows, tracedPaths } from '../../src/scenes/overlays.js';
import { Puppet } from '../../src/scenes/puppet.js';
import { model, readCase, run } from '../physics/support.js';

async function staged(name) {
  const { parts } = readCase(name);
  const { history } = await run(parts, 'reference', { poses: true });
  const puppet = new Puppet(model(parts), history, createMaterials());
  return { parts, puppet, layout: mechanismScene(puppet, {}, 'default') };
}

it.each(['four-bar', 'slider-crank', 'gyrating-cone'])('poses %s where its history puts its marker', async (name) => {
  const { parts, puppet, layout } = await staged(name);
  const [[marker, { body, at }]] = Object.entries(parts.markers);
  for (const time of [0, 0.735, 2]) {
    puppet.setTime(time);
    layout.update();
    puppet
      .locate(body, at)
      .toArray()
      .forEach((value, i) => {
        expect(value).toBeCloseTo(puppet.channel(`${marker}.${'xyz'[i]}`), 6);
      });
  }
  expect(new Box3().setFromObject(puppet.root, true).max.length()).toBeLessThan(5);
});

it('magnifies a stroke that is tiny beside the machine, and draws all forces to one scale', async () => {
  const { puppet, layout } = await staged('heavy-toggle');
  expect(tracedPaths(puppet, layout.traces, 3).legend[0].magnification).toBe(5);
  const arrows = forceArrows(puppet, layout.arrows, 3);
  puppet.setTime(0.3);
  arrows.update();
  const scales = arrows.group.children.map(
    ({ children: [head, stem] }, i) =>
      (head.scale.y + stem.scale.y) / puppet.channel(`${arrows.legend[i].label}.force`),
  );
  for (const scale of scales) expect(scale / scales[0]).toBeCloseTo(1, 9);
});

it('draws a shear pin in halves that meet until it breaks', async () => {
  const { model: mechanism } = await loadSource('examples/shear-pin.yaml');
  const { history, events } = await simulate(mechanism, { solver: 'reference', poses: true });
  const puppet = new Puppet(mechanism, history, createMaterials());
  mechanismScene(puppet, {}, 'default');
  const gapAt = (time) => {
    puppet.setTime(time);
    const [a, b] = ['roll', 'flywheel'].map((body) => {
      const half = puppet.body(body).children.findLast(({ material }) => material === puppet.materials.bronze);
      return half.getWorldPosition(new Vector3()).setZ(0);
    });
    return a.distanceTo(b);
  };
  expect(gapAt(0.9 * events[0].time)).toBeLessThan(1e-9);
  expect(gapAt(events[0].time + 0.1)).toBeGreaterThan(0.005);
});
