import type { Vec3 } from '../src/geometry/vector.js';
import type { Model } from '../src/physics/model.js';
import { GROUND } from '../src/physics/parts.js';
import { analyseAtRest } from '../src/physics/rest/index.js';
import { figure, once, printTable } from './timing.js';

const LINKS = 100;
const TIES = ['hinges', 'ball joints', 'bushings'] as const;

function chain(tie: (typeof TIES)[number], level: boolean): Model {
  const along = (i: number): Vec3 => (level ? [0.1 * i, 0, 0] : [0, -0.1 * i, 0]);
  const links = Array.from({ length: LINKS }, (_, i) => ({
    name: `tie${i}`,
    bodies: [i > 0 ? `link${i - 1}` : GROUND, `link${i}`] as const,
    at: along(i),
  }));
  const rates = { stiffness: [1e6, 2e6, 3e6], damping: [10, 10, 10], angularStiffness: [1e6, 2e6, 3e6] } as const;
  return {
    name: 'chain',
    gravity: [0, -9.81, 0],
    bodies: links.map((_, i) => ({
      name: `link${i}`,
      mass: 1 + 0.01 * i,
      centre: along(i + 0.5),
      inertia: [1e-3, 1.2e-3, 1.5e-3],
    })),
    joints:
      tie === 'bushings'
        ? []
        : links.map((link) =>
            tie === 'hinges' ? { ...link, type: 'revolute', axis: [0, 0, 1] } : { ...link, type: 'spherical' },
          ),
    forces: tie === 'bushings' ? links.map((link) => ({ ...link, type: 'bushing', ...rates })) : [],
    markers: [],
    run: { sample: 1 },
  };
}

/** One run each, as a user has it: the first also pays for the compiler. */
export async function benchModes(): Promise<void> {
  const rows: string[][] = [];
  for (const [tie, level] of [
    ...TIES.map((each) => [each, false] as const),
    ['hinges', true],
    ['bushings', true],
  ] as const) {
    let count = 0;
    const time = await once(async () => {
      const { modes = [], failure } = await analyseAtRest(chain(tie, level), 'modes');
      if (failure) throw new Error(failure.message);
      count = modes.length;
    });
    rows.push([tie, level ? 'level' : 'hanging', String(count), `${figure(time / 1000)} s`]);
  }
  printTable(`The equilibrium and modes of a chain of ${LINKS} bodies`, ['Joined by', 'Drawn', 'Modes', 'Time'], rows);
}
