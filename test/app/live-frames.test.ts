import { expect, it } from 'vitest';
import { LiveFrames } from '../../src/app/live-frames.js';

const frame = (ids, fresh) => ({ ids: Uint32Array.from(ids), looks: fresh.map((id) => ({ id })) });

it('hands on the looks of skipped frames, for the pieces that remain', () => {
  const live = new LiveFrames();
  live.add(frame([1, 2], [1, 2]));
  live.add(frame([2, 3], [3]));
  expect(live.take(0.016).looks).toEqual([{ id: 2 }, { id: 3 }]);
  expect(live.take(0.016)).toBeUndefined();
});

it.each([
  [0.016, 0.9, 1],
  [0.5, 0.1, 0.25],
])('with pictures of %f s, draws for %f to %f of the time', (cost, least, most) => {
  const live = new LiveFrames();
  let [time, drawing, drew] = [0, 0, false];
  while (time < 60) {
    const elapsed = drew ? cost : 0.016;
    time += elapsed;
    if (drew) drawing += elapsed;
    live.add(frame([], []));
    drew = live.take(elapsed) !== undefined;
  }
  expect(drawing / time).toBeGreaterThan(least);
  expect(drawing / time).toBeLessThan(most);
});
