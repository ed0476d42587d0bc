// A model's cams, laid out for drawing and export.
import { type CamLayout, layOutCam } from '../../geometry/cams/layout.js';
import { unit } from '../../geometry/vector.js';
import { followerJoint } from '../../physics/elements/contact/cam-fields.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { coordinatesOf } from '../../physics/joints/index.js';
import type { Model } from '../../physics/model.js';
import { refusePart } from '../../physics/validate.js';

export interface LaidOutCam {
  readonly spec: Extract<ElementSpec, { type: 'cam' }>;
  readonly layout: CamLayout;
  /** False if an earlier cam has the same profile on the same body. */
  readonly first: boolean;
}

function coordinateNamed({ joints }: Model, name: string | undefined) {
  for (const joint of joints) {
    const coordinate = coordinatesOf(joint).find((each) => each.name === name);
    if (!coordinate || !('axis' in joint)) continue;
    const { turning } = coordinate;
    return { ...joint, turning, axis: unit(!turning && joint.type === 'slot' ? joint.direction : joint.axis) };
  }
  return undefined;
}

export function camsOf(model: Model): LaidOutCam[] {
  const seen = new Set<string>();
  return model.forces.flatMap((spec) => {
    if (spec.type !== 'cam') return [];
    const coordinate = coordinateNamed(model, spec.joint);
    const joint = coordinate && followerJoint(coordinate, spec.bodies[1]);
    const layout = layOutCam(spec, joint, (field, message) => refusePart('forces', spec.name, field, message));
    const key = JSON.stringify([spec.bodies[0], spec.at, layout.frame, layout.surface.vertices()]);
    const first = !seen.has(key);
    seen.add(key);
    return [{ spec, layout, first }];
  });
}
