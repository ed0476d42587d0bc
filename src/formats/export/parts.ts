import type { ChannelName } from '../../physics/history.js';
import type { Model } from '../../physics/model.js';

/**
 * The name of the joint, element or marker that reports each channel. Both halves of a channel's name may hold dots,
 * as in `upper.bearing` and `A.fx`, so an element's channels are known by the `work` that closes their group.
 */
export function reportingParts({ joints, forces, markers }: Model, channels: readonly ChannelName[]): string[] {
  const points = new Set([...joints, ...markers].map(({ name }) => name));
  const elements = new Set(forces.map(({ name }) => name));
  const parts = new Array<string>(channels.length);
  let group: string | undefined;
  for (let i = channels.length - 1; i >= 0; i--) {
    const { name } = channels[i];
    const stems = [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index)).reverse();
    if (name.endsWith('.work')) group = stems[0];
    parts[i] = points.has(stems[0])
      ? stems[0]
      : (stems.find((stem) => stem === group) ?? stems.find((stem) => elements.has(stem)) ?? stems[0]);
  }
  return parts;
}
