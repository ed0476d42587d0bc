// Reads how the links pass motion and force from an input joint to an output joint, from the pose alone:
//   ratio = output speed / input speed        advantage = output effort / input effort = 1/|ratio|
// It applies nothing, and leaves out friction, inertia and springs.
import { defineElement } from '../../element.js';

/** What a ratio or an advantage is given as at a dead centre, where it has no bound. */
export const DEAD_CENTRE_RATIO = 1e6;

export const transmission = defineElement({
  help: 'Reads the speed ratio, the mechanical advantage and the transmission angle from one joint to another',
  fields: { joints: { kind: 'joints', help: 'The input and the output' } },
  create({ joints: [from, to] }, rig) {
    const [input, output] = [from, to].map((joint) => rig.coordinate(joint).turning);
    const [ratio, advantage] = input === output ? ['1', '1'] : input ? ['m/rad', '1/m'] : ['rad/m', 'm'];
    const path = rig.forcePath(from, to);
    let tied = false;
    return {
      channels: { ratio, advantage, angle: 'rad' },
      poles: ['ratio', 'advantage'],
      measure({ observed, values }) {
        if (!observed) return;
        const found = path.read();
        if (!found && !tied)
          rig.refuse(
            'joints',
            `with "${from}" held, "${to}" can still move: no links, gears or cam tie them, or they start at a dead centre. A belt, a chain or a spring is no such tie: name the joint that follows it.`,
          );
        tied = true;
        const speeds = found?.ratio ?? Infinity;
        values[0] = Math.max(-DEAD_CENTRE_RATIO, Math.min(DEAD_CENTRE_RATIO, speeds));
        values[1] = Math.min(DEAD_CENTRE_RATIO, 1 / Math.abs(speeds));
        values[2] = found?.angle ?? 0;
      },
    };
  },
});
