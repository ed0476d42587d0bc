import { afterEach, expect, it, vi } from 'vitest';
import { withProgress } from '../../src/cli/progress.js';

afterEach(() => vi.restoreAllMocks());

async function written(seconds, isTTY) {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const writes = [];
  const work = async (report) => {
    for (let ms = 0; ms <= 1000 * seconds; ms += 100) {
      clock.mockReturnValue(ms);
      report({ phase: 'record', time: ms / 1000, fraction: ms / 1000 / seconds });
    }
  };
  await withProgress(work, { isTTY, write: (text) => writes.push(text) });
  return writes;
}

it('says nothing in a short run', async () => {
  expect(await written(0.5, true)).toEqual([]);
});

it('gives a log a few whole lines', async () => {
  expect(await written(20, false)).toEqual([
    'recording, 3.00 s simulated (15%)\n',
    'recording, 13.00 s simulated (65%)\n',
  ]);
});

it("clears a terminal's line at the end", async () => {
  expect((await written(2, true)).at(-1)).toBe('\r\x1b[K');
});
