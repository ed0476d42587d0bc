// Two estimates of a step's result differ mostly in the fastest motion that the step stirs up. So how their rates differ tells
// that motion's rate ρ. For a vibration, with Δx, Δu and Δa the differences of pose, velocity and acceleration,
//   h·Δa/(Δx/h + Δu) = (h·ρ)²/(1 + h·ρ)
import { POSE, TWIST } from '../constraints/body.js';
import type { Dynamics } from '../dynamics.js';
import { movementOf } from './error-scale.js';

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
    moved += mass * (movementOf(states, POSE * i, 2 * radius) / h + movementOf(states, at, radius)) ** 2;
    pushed += mass * (h * movementOf(rates, at, radius)) ** 2;
  }
  if (Math.sqrt(pushed / moved) > limit ** 2 / (1 + limit)) return true;
  for (const { workAt, states: own } of elements)
    for (let at = workAt + 2; at < workAt + 2 + own.length; at++)
      if (h * Math.abs(rates[at]) > 2 * limit * Math.abs(states[at])) return true;
  return false;
}
