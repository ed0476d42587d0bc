import { MeshStandardMaterial, type MeshStandardMaterialParameters } from 'three';

const FINISHES = {
  /** Whatever stands still and hides the works; it turns see-through on request. */
  frame: { color: 0x33597f, roughness: 0.5, metalness: 0.2 },
  /** Still parts that stay solid: bearing housings, motors, seats. */
  housing: { color: 0x2b3f55, roughness: 0.48, metalness: 0.25 },
  /** The faces of a cut-away. */
  cut: { color: 0xb8433a, roughness: 0.7, metalness: 0.05 },
  /** The main moving parts. */
  paint: { color: 0xe59a14, roughness: 0.42, metalness: 0.1 },
  /** One part that should catch the eye. */
  accent: { color: 0xc8401f, roughness: 0.45, metalness: 0.1 },
  steel: { color: 0xc4cad1, roughness: 0.3, metalness: 0.9 },
  /** Liners and other castings. */
  iron: { color: 0x747b84, roughness: 0.52, metalness: 0.7 },
  blackSteel: { color: 0x33373d, roughness: 0.42, metalness: 0.75 },
  bronze: { color: 0xc18d4c, roughness: 0.35, metalness: 0.9 },
  rubber: { color: 0x1b1c1f, roughness: 0.85, metalness: 0 },
  rock: { color: 0xa39781, roughness: 0.95, metalness: 0, flatShading: true },
  /** Rock as bodies, each of its own colour. */
  pieces: { vertexColors: true, roughness: 0.92, metalness: 0, flatShading: true },
  /** A wall that would hide the rock. */
  glass: { color: 0xbcd3e6, roughness: 0.2, metalness: 0, transparent: true, opacity: 0.14, depthWrite: false },
  concrete: { color: 0xb9bcc0, roughness: 0.95, metalness: 0 },
} satisfies Record<string, MeshStandardMaterialParameters>;

export type Materials = Readonly<Record<keyof typeof FINISHES, MeshStandardMaterial>>;

/** One set serves every scene, so changing machine compiles no shader. */
export function createMaterials(): Materials {
  const entries = Object.entries(FINISHES).map(([name, finish]) => [name, new MeshStandardMaterial(finish)]);
  return Object.fromEntries(entries) as Materials;
}
