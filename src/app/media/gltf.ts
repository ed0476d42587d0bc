// The machine and its motion as binary glTF: metres, with y up.
import { GLTFExporter } from 'three/addons/exporters/GLTFExporter.js';
import { motionClip } from '../../scenes/motion-clip.js';
import { formatNumber } from '../../units/index.js';
import type { Film, Shoot } from './film.js';

/** Each is a row of the history. With fewer, a fast shaft could seem to turn backward. */
const MOST_KEYFRAMES = 4000;

export async function writeFilm({ stage, subject: { history, model, film }, slowdown }: Shoot): Promise<Film> {
  if (!stage.machine) throw new Error('Nothing is drawn.');
  const times = [...history.time.subarray(0, MOST_KEYFRAMES)];
  const { root, clip } = motionClip(stage.machine, (time) => stage.setTime(time), times, slowdown);
  root.name = model.name;
  const bytes = await new GLTFExporter().parseAsync(root, {
    binary: true,
    animations: clip.tracks.length > 0 ? [clip] : [],
  });
  const cut = `The motion ends at ${formatNumber(times[times.length - 1])} s, as the limit is ${MOST_KEYFRAMES} samples. Give the run a longer "sample" for all of it.`;
  return {
    extension: 'glb',
    content: new Uint8Array(bytes as ArrayBuffer),
    warnings: [
      ...(times.length < history.time.length ? [cut] : []),
      ...(film ? ['The rock is left out. A video shows it.'] : []),
    ],
  };
}
