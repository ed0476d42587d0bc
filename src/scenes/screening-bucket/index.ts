import { inSpace, leftOf, step } from '../../geometry/plane.js';
import { SHAFTS } from '../../mechanisms/screening-bucket/geometry.js';
import type { Bucket } from '../../mechanisms/screening-bucket/parameters.js';
import { type ForceArrow, GROUND, type SceneBuilder } from '../scene.js';
import { addChain } from './chains.js';
import { type BucketFit, bucketFit } from './fit.js';
import { addMotor, addShafts } from './rotors.js';
import { addShell } from './shell.js';

function arrows({ shafts, uphill, radius, planes }: BucketFit): ForceArrow[] {
  return [
    {
      label: 'Motor chain A, tight strand',
      body: GROUND,
      at: [...step(shafts.upper, leftOf(uphill), -radius), -planes.motor],
      force: { channel: 'motorChainA.tight', direction: inSpace(uphill) },
    },
    ...SHAFTS.map(
      (shaft): ForceArrow => ({
        label: `Bearing A on the ${shaft} shaft`,
        body: GROUND,
        at: inSpace(shafts[shaft]),
        force: `${shaft}.bearing.A`,
      }),
    ),
  ];
}

export const screeningBucketScene: SceneBuilder = (kit, values) => {
  const fit = bucketFit(values as Bucket);
  addShell(kit, fit);
  addShafts(kit, fit);
  for (const motor of fit.motors) addMotor(kit, fit, motor);
  const chains = fit.chains.map((place) => {
    const plane = place.bodies[0] === 'upper' ? fit.planes.shaft : fit.planes.motor;
    return addChain(kit, fit.values, place, fit.outside(place.z < 0 ? 'A' : 'B', plane));
  });
  return {
    up: [0, 1, 0],
    front: [0, 0, -1],
    opening: [-0.72, 0.4, -1],
    arrows: arrows(fit),
    traces: [],
    update() {
      for (const pose of chains) pose();
    },
  };
};
