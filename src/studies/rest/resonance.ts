// Sets natural frequencies against what shakes a mechanism at its running speed.
import type { Campbell } from '../../charts/campbell.js';
import { TURN } from '../../geometry/plane.js';
import type { Excitations } from '../../mechanisms/machine.js';
import { coordinateNames } from '../../physics/joints/index.js';
import type { Model } from '../../physics/model.js';
import { formatQuantity } from '../../units/index.js';
import { isSteady } from '../kinematic/model.js';
import type { Measurements } from '../run/study.js';
import type { Summary } from '../run/summary.js';

/** Share of a natural frequency within which an excitation is warned of. */
const RESONANCE_BAND = 0.15;
const MOST_WARNINGS = 6;
/** Share within which a damped vibration is an undamped mode over again. */
const SAME = 0.02;

/** Of a mechanism's first motor or steady motion on a joint that turns. */
export function excitationsOf({ forces, joints }: Model): Excitations | undefined {
  const turning = coordinateNames(joints, true);
  const [drive] = forces.flatMap((force) => {
    if (force.type === 'induction-motor') return { joint: force.joint, speed: force.ratedSpeed };
    return isSteady(force) && turning.has(force.joint) ? { joint: force.joint, speed: Math.abs(force.speed ?? 0) } : [];
  });
  return (
    drive && { shaft: `joint "${drive.joint}"`, speed: drive.speed, orders: { [`the speed of "${drive.joint}"`]: 1 } }
  );
}

type Vibrating = Pick<Summary, 'modes' | 'ringing' | 'excitations'>;

interface NaturalFrequency {
  readonly label: string;
  /** Hz. */
  readonly frequency: number;
  readonly damping?: number;
  /** Left out for a vibration that only the dampers make, as when a motor's slip all but holds its rotor. */
  readonly part?: string;
}

/** The undamped modes, and any other free vibration that is lightly enough damped to have a peak. */
function naturalFrequencies({ modes = [], ringing = [] }: Vibrating): NaturalFrequency[] {
  const undamped = modes.flatMap(({ kind, frequency, damping, part }, i) =>
    kind === 'vibration' ? { label: `mode ${i + 1}`, frequency, damping, part } : [],
  );
  const others = ringing.filter(
    ({ frequency, damping }) =>
      damping < Math.SQRT1_2 && undamped.every((mode) => Math.abs(frequency / mode.frequency - 1) > SAME),
  );
  return [...undamped, ...others.map((each) => ({ ...each, label: 'a damped vibration' }))];
}

export function resonances(run: Vibrating): Measurements {
  const { speed = 0, orders = {} } = run.excitations ?? {};
  const pairs = naturalFrequencies(run).flatMap((natural) =>
    Object.entries(orders).map(([cause, order]) => {
      const shaking = (order * speed) / TURN;
      return { ...natural, cause, shaking, margin: Math.abs(shaking / natural.frequency - 1) };
    }),
  );
  pairs.sort((a, b) => a.margin - b.margin);
  const hertz = (value: number): string => formatQuantity(value, 'Hz', 3);
  const percent = (share: number): string => formatQuantity(share, '%', 2);
  return {
    metrics: pairs.slice(0, 1).map(({ margin, cause, label }) => ({
      name: 'resonance.margin',
      value: margin,
      unit: '1',
      display: '%',
      help: `Least distance from a resonance: of ${cause} from ${label}`,
    })),
    warnings: pairs
      .filter(({ margin }, i) => margin < RESONANCE_BAND && i < MOST_WARNINGS)
      .map(
        ({ cause, shaking, margin, label, frequency, part, damping }) =>
          `Resonance: ${cause}, ${hertz(shaking)}, is within ${percent(margin)} of ${label} at ${hertz(frequency)}${part ? ` (${part})` : ''}${damping === undefined ? '' : `, which has ${percent(damping)} of critical damping`}. Change the speed, a stiffness or an inertia to part them by ${percent(RESONANCE_BAND)}.`,
      ),
  };
}

/** Undefined where there is nothing to set against anything. */
export function campbellOf(run: Vibrating): Campbell | undefined {
  const [naturals, { excitations }] = [naturalFrequencies(run), run];
  return excitations && naturals.length > 0 ? { naturals, excitations, band: RESONANCE_BAND } : undefined;
}
