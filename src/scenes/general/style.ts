import type { Material } from 'three';
import type { SceneKit } from '../scene.js';

/** What every part of a user's mechanism is drawn with. */
export interface Style {
  readonly kit: SceneKit;
  /** m: a bar's radius. */
  readonly r: number;
  finish(body: string): Material;
}
