// Bodies and markers: the parts of a model that come in one kind only.
import type { Fields, Spec } from './fields.js';

export const GROUND = 'ground';

export const bodyFields = {
  mass: { kind: 'number', unit: 'kg', range: 'positive', help: 'Mass' },
  centre: { kind: 'vector', unit: 'm', help: 'Centre of mass' },
  inertia: { kind: 'inertia', help: 'About the centre: xx, yy, zz and optionally the tensor entries xy, xz, yz' },
} as const satisfies Fields;

export const markerFields = {
  body: { kind: 'body', help: 'The body that carries the point' },
  at: { kind: 'vector', unit: 'm', help: 'The point' },
} as const satisfies Fields;

export type BodySpec = Spec<typeof bodyFields>;
export type MarkerSpec = Spec<typeof markerFields>;
