// A marker at p follows the drive's coordinate q with the speed ratio |dp/dq|. By virtual work, a drive effort τ
// balances a force F along the marker's path when F/τ = 1/|dp/dq|: the force ratio, least where the marker is fastest.
import { findChannel, type History } from '../physics/history.js';
import type { Model } from '../physics/model.js';
import type { Measurements, Metric } from './study.js';

/** Of the drive's travel, between samples. At 3° of a turn, chords miss a sinusoid's peak ratio by under 0.05%. */
const COARSEST_STEP = 1 / 120;
/** A marker whose path is shorter than this fraction of its coordinates has moved by rounding only. */
const STILL = 1e-9;

export function speedRatios({ markers }: Model, history: History, driveJoint: string): Measurements {
  const speed = findChannel(history, `${driveJoint}.speed`);
  const turning = speed.unit === 'rad/s';
  const q = findChannel(history, `${driveJoint}.${turning ? 'angle' : 'travel'}`).values;
  // Where the drive reverses, a chord says nothing about the slope.
  const chords = Array.from(q.subarray(1), (_, i) => i).filter(
    (i) => speed.values[i] * speed.values[i + 1] > 0 && q[i + 1] !== q[i],
  );
  const driveStep = (i: number): number => Math.abs(q[i + 1] - q[i]);
  const driveTravel = chords.reduce((sum, i) => sum + driveStep(i), 0);
  const [ratioUnit, forceUnit] = turning ? ['m/rad', '1/m'] : ['1', '1'];

  const metrics = markers.flatMap(({ name, at }): Metric[] => {
    const [x, y, z] = [...'xyz'].map((axis) => findChannel(history, `${name}.${axis}`).values);
    let path = 0;
    let fastest = 0;
    for (const i of chords) {
      const chord = Math.hypot(x[i + 1] - x[i], y[i + 1] - y[i], z[i + 1] - z[i]);
      path += chord;
      fastest = Math.max(fastest, chord / driveStep(i));
    }
    if (path <= STILL * (1 + Math.hypot(...at))) return [];
    const metric = (suffix: string, value: number, unit: string, help: string): Metric => ({
      name: `${name}.${suffix}`,
      value,
      unit,
      display: unit,
      help,
    });
    return [
      metric('speedRatio.max', fastest, ratioUnit, `Greatest speed over that of ${driveJoint}`),
      metric('speedRatio.mean', path / driveTravel, ratioUnit, `Path length over the travel of ${driveJoint}`),
      metric('forceRatio.min', 1 / fastest, forceUnit, "Least force along the path over the drive's effort"),
    ];
  });

  const span = turning ? Math.min(driveTravel, 2 * Math.PI) : driveTravel;
  const coarse = markers.length > 0 && (chords.length === 0 || chords.some((i) => driveStep(i) > COARSEST_STEP * span));
  const warning =
    'Speed and force ratios come from the samples, which are too far apart here. Shorten the sample time.';
  return { metrics, warnings: coarse ? [warning] : [] };
}
