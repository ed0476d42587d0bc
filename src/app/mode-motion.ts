// A mode as a history that the view can play: a parabola through the two ends of its swing and the equilibrium.
import { TURN } from '../geometry/plane.js';
import type { History } from '../physics/history.js';
import type { Swing } from '../physics/rest/mode.js';
import { OF_POSE } from '../physics/run/channels.js';

const FRAMES = 48;
/** s on the screen for one swing, whatever its frequency. */
const PERIOD = 2;

/** A mode has no size, so its loads and speeds are left at zero. `rest` must have its poses. */
export function modeMotion(rest: History, { poses, values }: Swing): History {
  const time = Float64Array.from({ length: FRAMES + 1 }, (_, frame) => (PERIOD * frame) / FRAMES);
  const shares = time.map((at) => Math.sin((TURN * at) / PERIOD));
  const between = (s: number, back: number, middle: number, forth: number): number =>
    middle + (s * (forth - back)) / 2 + s * s * ((forth + back) / 2 - middle);
  const size = poses[0].length;
  return {
    time,
    sample: PERIOD / FRAMES,
    measured: PERIOD,
    period: PERIOD,
    poses: new Float64Array(time.length * size).map((_, at) =>
      between(shares[Math.floor(at / size)], poses[0][at % size], rest.poses?.[at % size] ?? 0, poses[1][at % size]),
    ),
    channels: rest.channels.map((channel, i) => {
      const column = shares.map((s) =>
        OF_POSE.includes(channel.unit) ? between(s, values[0][i], channel.first, values[1][i]) : 0,
      );
      return { ...channel, values: column, min: Math.min(...column), max: Math.max(...column) };
    }),
  };
}
