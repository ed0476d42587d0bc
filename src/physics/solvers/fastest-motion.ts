// Two estimates of a step's result differ mostly in the fastest motion that the step stirs up. So how their rates differ tells
// that motion's rate ρ. For a vibration, with Δx, Δu and Δa the differences of pose, velocity and acceleration,
//   h·Δa/(Δx/h + Δu) = (h·ρ)²/(1 + h·ρ)
import { POSE, TWIST } from '../constraints/body.js';
import type { Dynamics } from '../dynamics.js';
import { lengthAt } from './error-scale.js';

/** Whether h·ρ is over `limit`, given how two states and their rates differ. An element's own state only decays, and is stable further. */
export function isFasterThan(
  limit: number,
  { linkage, elements }: Dynamics,
  h: number,
  states: Float64Array,
  rates: Float64Array,
): boolean {
  let moved = 0;
  let pushed = 0;
  for (let i = 0; i < linkage.bodies.length; i++) {
    const { mass, radius } = linkage.bodies[i];
    const at = linkage.velocitiesAt + TWIST * i;
    // Each difference counts by the acceleration that goes with it, or a spin's own would hide a bearing's.
    const shift = h * lengthAt(rates, at);
    const turn = h * radius * lengthAt(rates, at + 3);
    moved += mass * shift * (lengthAt(states, POSE * i) / h + lengthAt(states, at));
    moved += mass * turn * radius * ((2 * lengthAt(states, POSE * i + 3)) / h + lengthAt(states, at + 3));
    pushed += mass * (shift * shift + turn * turn);
  }
  if (pushed / moved > limit ** 2 / (1 + limit)) return true;
  for (const { workAt, states: own } of elements)
    for (let at = workAt + 2; at < workAt + 2 + own.length; at++)
      if (h * Math.abs(rates[at]) > 2 * limit * Math.abs(states[at])) return true;
  return false;
}
