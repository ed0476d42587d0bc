// Each knot's name, with the peak force in each of its joints and the peak torque of their drive.
import { html, type Markup } from '../../charts/markup.js';
import { jointsAt } from '../../formats/editing/additions.js';
import type { Draft, Knot } from '../../formats/editing/draft.js';
import { peakOf } from '../../physics/history.js';
import type { RunResult } from '../../studies/run/index.js';
import { formatQuantity } from '../../units/index.js';
import type { Camera } from './camera.js';

/** px. */
const [LETTER, LINE] = [6.6, 14];
/** From a knot to the near end of its label, best first. */
const OFFSETS = [
  [14, -16],
  [-14, -16],
  [18, 16],
  [-18, 16],
  [14, -32],
  [-14, -32],
  [18, 34],
  [-18, 34],
];

function loadsAt(draft: Draft, knot: Knot, peaks: ReadonlyMap<string, number>): string {
  const text = (lead: string, channel: string, unit: string): string[] => {
    const peak = peaks.get(channel);
    return peak === undefined
      ? []
      : [lead + formatQuantity(Number(peak.toFixed(6)), peak < 1e3 ? unit : `k${unit}`, 3)];
  };
  const names = jointsAt(draft, knot)
    .map(({ name }) => name)
    .sort((a, b) => Number(b === knot.name) - Number(a === knot.name));
  const drives = draft.model.forces.filter((force) => force.type === 'motion' && names.includes(force.joint));
  return [
    ...names.flatMap((name) => text(name === knot.name ? '' : `${name} `, `${name}.force`, 'N')),
    ...drives.flatMap(({ name }) => text('', `${name}.torque`, 'N·m')),
  ].join(', ');
}

export function labelsOf(draft: Draft, camera: Camera, result: RunResult | undefined): Markup {
  const peaks = new Map(result?.history.channels.map((channel) => [channel.name, peakOf(channel)]));
  const places = draft.knots.map(({ at }) => camera.toSheet(at));
  const taken = places.map(([x, y]) => ({ left: x - 8, right: x + 8, y }));
  return html`${draft.knots.map((knot, i) => {
    const loads = loadsAt(draft, knot, peaks);
    const width = LETTER * (knot.name.length + 1 + loads.length);
    const boxes = OFFSETS.map(([dx, dy]) => {
      const left = places[i][0] + dx - (dx < 0 ? width : 0);
      return { left, right: left + width, y: places[i][1] + dy, leftward: dx < 0 };
    });
    const isClear = ({ left, right, y }: (typeof taken)[0]): boolean =>
      left > 0 &&
      right < camera.size[0] &&
      !taken.some((box) => box.left < right && box.right > left && Math.abs(box.y - y) < LINE);
    const box = boxes.find(isClear) ?? boxes[0];
    taken.push(box);
    return html`<text x="${box.leftward ? box.right : box.left}" y="${box.y + 4}" text-anchor="${box.leftward ? 'end' : 'start'}">${knot.name} <tspan class="result">${loads}</tspan></text>`;
  })}`;
}
