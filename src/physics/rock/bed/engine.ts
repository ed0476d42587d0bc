import type * as Simd from '@dimforge/rapier3d-simd-compat';

export type Rapier = typeof Simd;

/** Rapier's SIMD build, or its plain one on a platform that cannot compile that. The two differ in their last digits. */
export async function loadRapier(): Promise<Rapier> {
  try {
    const simd = await import('@dimforge/rapier3d-simd-compat');
    await simd.init();
    return simd;
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
    return (await import('@dimforge/rapier3d')) as unknown as Rapier;
  }
}
