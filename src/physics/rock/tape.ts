// Rock is chaotic, so two solvers that each had their own would part within a turn. To compare them, the second is
// given the very loads that the first one's rock made.
import type { Dynamics } from '../dynamics.js';
import type { RockTape } from './record.js';
import type { RockSide } from './side.js';

export const inputsOf = ({ elements }: Dynamics): Float64Array =>
  Float64Array.from(elements.flatMap(({ inputs }) => [...inputs]));

export function playBack(
  { step, start, inputs, outcome }: NonNullable<RockTape['written']>,
  { elements }: Dynamics,
): RockSide {
  let steps = 0;
  return {
    start,
    rocks: 0,
    get due() {
      return steps * step;
    },
    tick() {
      // A stop condition may come a little later than it did when the tape was written.
      let rest = inputs[Math.min(steps++, inputs.length - 1)];
      for (const element of elements) {
        element.inputs.set(rest.subarray(0, element.inputs.length));
        rest = rest.subarray(element.inputs.length);
      }
    },
    finish: () => outcome,
    free() {},
  };
}
