import { type InstancedMesh, Matrix4, type Mesh, Vector3 } from 'three';
import { describe, expect, it } from 'vitest';
import { CHAINS } from '../../src/geometry/chain-layout.js';
import { bucketGeometry } from '../../src/mechanisms/screening-bucket/geometry.js';
import { screeningBucket } from '../../src/mechanisms/screening-bucket/index.js';
import { screeningBucketScene } from '../../src/scenes/screening-bucket/index.js';
import { boundsOf, staged, unknownForces } from './staged.js';

const CASES = [
  ['screening', 'dynamic', { flow: '90 l/min' }],
  ['screening', 'kinematic', { layout: 'independent' }],
  ['start', 'dynamic', { layout: 'single', links: '33', teeth: '18', motorLinks: '31' }],
  ['jam', 'dynamic', { layout: 'independent' }],
  ['reverse', 'dynamic', { chain: '16B', teeth: '21', links: '36', discDiameter: '280 mm', slack: '6 mm' }],
];

const rollersOf = (mesh: InstancedMesh) =>
  Array.from({ length: mesh.count }, (_, i) => new Vector3().setFromMatrixPosition(mesh.getMatrixAt(i, new Matrix4())));

describe.each(CASES)('the bucket in %s, %s, with %o', (scenario, analysis, set) => {
  it('keeps its rollers a pitch apart, in their seats, and moving smoothly', async () => {
    const { puppet, values, pose, layout } = await staged(
      screeningBucket,
      screeningBucketScene,
      { scenario, analysis },
      set,
    );
    const { pitch, roller } = CHAINS[values.chain];
    const { chains, radius } = bucketGeometry(values);
    expect(boundsOf(puppet.root).getSize(new Vector3()).length()).toBeLessThan(5);
    expect(unknownForces({ puppet, layout })).toEqual([]);

    const before = new Map();
    let [longest, stretch, jump] = [0, 0, 0];
    const STEPS = 300;
    for (let step = 0; step <= STEPS; step++) {
      pose(step / STEPS);
      for (const { name, links, bodies, centres } of chains) {
        const rollers = rollersOf(puppet.root.getObjectByName(name) as InstancedMesh);
        for (const [i, at] of rollers.entries()) {
          const error = at.distanceTo(rollers[(i + 1) % links]) - pitch;
          longest = Math.max(longest, error);
          stretch = Math.max(stretch, Math.abs(error));
          jump = Math.max(jump, before.get(name)?.[i].distanceTo(at) ?? 0);
        }
        before.set(name, rollers);
        if (step % 75) continue;
        for (const [i, body] of bodies.entries()) {
          const { z } = rollers[0];
          const wheel = puppet
            .body(body)
            .children.find(
              (part) =>
                part.name.startsWith('sprocket') && Math.abs(boundsOf(part).getCenter(new Vector3()).z - z) < 1e-4,
            ) as Mesh;
          const { position } = wheel.geometry.attributes;
          const outline = Array.from({ length: position.count }, (_, n) =>
            wheel.localToWorld(new Vector3().fromBufferAttribute(position, n)).setZ(z),
          );
          const clearances = rollers.map(
            (at) => outline.reduce((least, p) => Math.min(least, p.distanceTo(at)), 1) - roller / 2,
          );
          const seated = rollers.filter(
            (at, n) =>
              Math.abs(at.distanceTo(new Vector3(...centres[i], z)) - radius) < 1e-6 &&
              Math.abs(clearances[n] - 0.005 * roller) < 1e-6,
          );
          expect(seated.length).toBeGreaterThanOrEqual(Math.floor(values.teeth / 2));
          // With the most slack, the shortened links of a strand let a roller graze a tooth's tip.
          expect(Math.min(...clearances)).toBeGreaterThan(set.slack ? -stretch : 0);
        }
      }
    }
    // The centres leave no play, so in reverse the return strand is drawn longer by the model's slack.
    if (scenario !== 'reverse') expect(longest).toBeLessThan(0.02 * pitch);
    expect(stretch).toBeLessThan(values.slack / 3);
    expect(jump).toBeLessThan(pitch / 2);
  });
});

it('interleaves discs that overlap, with none touching', async () => {
  const set = { discDiameter: '300 mm', discs: '40' };
  const { puppet } = await staged(
    screeningBucket,
    screeningBucketScene,
    { scenario: 'screening', analysis: 'kinematic' },
    set,
  );
  const slabs = ['upper', 'lower']
    .flatMap((shaft) => {
      const stars = puppet.root.getObjectByName(`discs on ${shaft}`) as InstancedMesh;
      stars.geometry.computeBoundingBox();
      const { min, max } = stars.geometry.boundingBox;
      return rollersOf(stars).map(({ z }) => [z + min.z, z + max.z]);
    })
    .sort((a, b) => a[0] - b[0]);
  expect(slabs).toHaveLength(80);
  for (let i = 1; i < slabs.length; i++) expect(slabs[i][0]).toBeGreaterThan(slabs[i - 1][1]);
});
