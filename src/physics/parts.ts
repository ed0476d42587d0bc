// Bodies and markers: the parts of a model that come in one kind only.
import type { Solid } from '../geometry/solids/solid.js';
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

export const FINISHES = ['paint', 'accent', 'frame', 'housing', 'steel', 'iron', 'bronze', 'rubber', 'glass'] as const;

/** One solid of a body, or of the ground. No solver reads it: the body's own fields hold what it weighs. */
export interface Shape {
  readonly body: string;
  readonly type: string;
  /** As the file gives them, in SI. */
  readonly keys: Readonly<Record<string, unknown>>;
  readonly solid: Solid;
  /** kg/m³. Left out if it is only drawn. */
  readonly density?: number;
  readonly finish?: (typeof FINISHES)[number];
  /** What was mended or passed over, and what is doubtful if it is weighed. Each follows the body's name. */
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

export type BodySpec = Spec<typeof bodyFields>;
export type MarkerSpec = Spec<typeof markerFields>;
