// The 3D view as a video. Each frame is posed and drawn in turn, so a slow computer gives the same film as a fast one.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  QUALITY_HIGH,
  WebMOutputFormat,
} from 'mediabunny';
import { formatNumber } from '../../units/index.js';
import type { Film, Shoot } from './film.js';

const [WIDTH, HEIGHT] = [1280, 720];
const FRAME_RATE = 30;
/** s of video. */
const LONGEST = 60;
const BACKDROP = '#f1f4f8';

export async function writeFilm({ stage, subject, canvas, slowdown, signal, onProgress }: Shoot): Promise<Film> {
  const whole = (subject.history.time.at(-1) ?? 0) * slowdown;
  if (whole === 0) throw new Error('A mechanism at rest has no motion to film. Choose another analysis.');
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp9', 'vp8'], { width: WIDTH, height: HEIGHT });
  if (!codec) throw new Error('This browser cannot write video here. Use a current one, at localhost or over https.');
  const picture = new OffscreenCanvas(WIDTH, HEIGHT);
  const pen = picture.getContext('2d');
  const target = new BufferTarget();
  // Presentation programs take H.264 in MP4, and few of them anything else.
  const output = new Output({ format: codec === 'avc' ? new Mp4OutputFormat() : new WebMOutputFormat(), target });
  const source = new CanvasSource(picture, { codec, bitrate: QUALITY_HIGH });
  output.addVideoTrack(source, { frameRate: FRAME_RATE });
  await output.start();
  const length = Math.min(whole, LONGEST);
  // The last frame stops short of the first, so that a cycle loops evenly.
  const frames = Math.max(1, Math.round(length * FRAME_RATE));
  stage.resize(WIDTH, HEIGHT, 1);
  for (let frame = 0; frame < frames && pen; frame++) {
    if (signal.aborted) await output.cancel();
    signal.throwIfAborted();
    stage.setTime((length * frame) / frames / slowdown);
    stage.render();
    pen.fillStyle = BACKDROP;
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    pen.drawImage(canvas, 0, 0);
    await source.add(frame / FRAME_RATE, 1 / FRAME_RATE);
    onProgress((frame + 1) / frames);
    await new Promise((resume) => setTimeout(resume));
  }
  await output.finalize();
  const cut = `The video ends at ${formatNumber(length / slowdown)} s of the run, as the limit is ${LONGEST} s of video. Play it faster for all of it.`;
  return {
    extension: codec === 'avc' ? 'mp4' : 'webm',
    content: new Uint8Array(target.buffer ?? []),
    warnings: length < whole ? [cut] : [],
  };
}
