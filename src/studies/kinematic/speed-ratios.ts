// A marker at p follows the drive's coordinate q with the speed ratio |dp/dq|. By virtual work, a drive effort τ
// balances a force F along the marker's path when F/τ = 1/|dp/dq|: the force ratio, least where the marker is fastest.
import { findChannel, type History } from '../../physics/history.js';
import type { Model } from '../../physics/model.js';
import { combine, integral } from '../../physics/trace.js';
import type { Metric } from '../run/study.js';

/** A marker whose path is shorter than this fraction of its coordinates has moved by rounding only. */
const STILL = 1e-9;

export function speedRatios({ markers, run }: Model, history: History): Metric[] {
  if (!run.ratiosTo) return [];
  const { joint, steady } = run.ratiosTo;
  const speed = `${joint}.speed`;
  const summed = (names: string[], of: (...values: number[]) => number): number =>
    integral(history, combine(history, names, of));
  return markers.flatMap(({ name, at }): Metric[] => {
    const ratio = findChannel(history, `${name}.speedRatio`);
    const travel = steady ? Math.abs(findChannel(history, speed).mean) * history.measured : summed([speed], Math.abs);
    const path = steady ? ratio.mean * travel : summed([ratio.name, speed], (r, rate) => r * Math.abs(rate));
    if (path <= STILL * (1 + Math.hypot(...at))) return [];
    const metric = (suffix: string, value: number, unit: string, help: string): Metric => ({
      name: `${name}.${suffix}`,
      value,
      unit,
      display: unit,
      help,
    });
    const forceUnit = ratio.unit === '1' ? '1' : '1/m';
    return [
      metric('speedRatio.max', ratio.max, ratio.unit, `Greatest speed over that of ${joint}`),
      metric('speedRatio.mean', path / travel, ratio.unit, `Path length over the travel of ${joint}`),
      metric('forceRatio.min', 1 / ratio.max, forceUnit, "Least force along the path over the drive's effort"),
    ];
  });
}
