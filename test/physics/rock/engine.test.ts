import { expect, it, vi } from 'vitest';
import { expectNear } from '../../faults/support.js';
import { run } from '../support.js';
import { lawLoad, press } from './rigs.js';

const init = vi.hoisted(() => vi.fn(() => Promise.reject(new WebAssembly.CompileError('no SIMD'))));
vi.mock('@dimforge/rapier3d-simd-compat', () => ({ init }));

it("steps rock with Rapier's plain build where the SIMD one does not compile", async () => {
  const { channel } = await run(press(0.1, 0.2), 'rapier');
  expect(init).toHaveBeenCalled();
  expectNear(channel('top.force').max, lawLoad(0.1), 0.1);
});
