// Everything of a jaw crusher but its jaw and the links that drive it.

import type { Point } from '../../geometry/plane.js';
import { FEED } from '../../mechanisms/parts/feed.js';
import { hasRock } from '../../mechanisms/toggle-crushers/model.js';
import type { ForceArrow, SceneKit, SceneLayout } from '../scene.js';
import { addFeed, addHopper } from './feed.js';
import { addFrame } from './frame.js';
import type { Layout } from './layout.js';
import { addTensionRods } from './tension-rod.js';

/** A joint's load on its second body. */
export interface JointLoad {
  readonly label: string;
  readonly joint: string;
  readonly body: string;
  readonly at: Point;
}

/** From nearly square on, where the flywheel hides least of the rock. */
function chamberView({ front, sill, mouth, half, unit }: Layout): Pick<SceneLayout, 'opening' | 'focus'> {
  return {
    opening: [-0.3, 0.16, 1],
    focus: [
      [front, sill, half],
      [1.2 * unit, mouth[1] + 0.9 * unit, half],
    ],
  };
}

export function crusherScene(
  kit: SceneKit,
  layout: Layout,
  scenario: string,
  loads: readonly JointLoad[],
): SceneLayout {
  const { values, chamber, half } = layout;
  const tramp = scenario === 'tramp';
  addFrame(kit, layout);
  if (scenario === FEED) addHopper(kit, layout);
  else if (hasRock(scenario)) addFeed(kit, layout, tramp);
  // The rock's load is spread over the face; its arrow stands at the middle.
  const onFace: ForceArrow = {
    label: tramp ? 'Steel on jaw' : 'Rock on jaw',
    body: 'jaw',
    at: [...chamber.face(chamber.openCrank, tramp ? values.trampHeight : chamber.length / 2), half],
    force: { channel: tramp ? 'tramp.force' : 'rock.force', direction: [-chamber.normal[0], -chamber.normal[1], 0] },
  };
  return {
    up: [0, 1, 0],
    front: [0, 0, 1],
    // A double toggle's knee shows only from low down, under the near flywheel.
    opening: layout.hinge ? [-0.3, 0.13, 1] : [-0.4, 0.24, 1],
    ...(scenario === FEED && chamberView(layout)),
    arrows: [
      onFace,
      ...loads.map(
        ({ label, joint, body, at }): ForceArrow => ({ label, body, at: [...at, layout.toggleHalf], force: joint }),
      ),
    ],
    traces: (scenario === FEED ? [] : ['foot', 'mouth']).map((marker) => ({ marker, offset: [0, 0, half] })),
    update: addTensionRods(kit, layout),
  };
}
