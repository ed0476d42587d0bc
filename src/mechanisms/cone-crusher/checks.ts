import type { Simulation } from '../../physics/history.js';
import { type Rating, safetyCheck, stressCheck } from '../../strength/checks.js';
import { kN, mm } from '../../strength/figures.js';
import { threadPressure } from '../../strength/thread.js';
import { formatQuantity } from '../../units/index.js';
import type { Findings, Ratings } from '../machine.js';
import type { ConeCase } from './parameters.js';

export const checks = {
  'thread.pressure': stressCheck("Pressure on the setting thread's first turn as it slides; `adjust` only"),
  'thread.static': stressCheck(
    'The same at rest, under `force.vertical` in `crushing` and `feed`, and `force.relief` in `tramp`',
  ),
  'seat.pressure': stressCheck("`force.side` on the projected area of the bowl's seat; `crushing` and `feed`"),
  'bowl.holdDown': safetyCheck('`cylinder.margin`; not with steel, which is meant to lift the bowl'),
};

export function checkCone(
  { values: v, scenario }: ConeCase,
  _simulation: Simulation,
  metrics: Findings['metrics'],
): Ratings<keyof typeof checks> {
  const from = (metric: string, rate: (value: number) => Rating): Rating | undefined => {
    const value = metrics[metric];
    return value === undefined ? undefined : rate(value);
  };
  const thread = (metric: string, limit: number): Rating | undefined =>
    from(metric, (load) => ({
      value: threadPressure(load, v.threadArea, v.firstTurnShare),
      limit,
      formula: `p = share·F/A = ${formatQuantity(v.firstTurnShare, '%')} · ${kN(load)} / ${formatQuantity(v.threadArea, 'm²')}, with F = ${metric}`,
    }));
  const running = {
    'thread.static': thread('force.vertical', v.restingPressure),
    'seat.pressure': from('force.side', (side) => ({
      value: side / (v.threadDiameter * v.seatHeight),
      limit: v.restingPressure,
      formula: `p = F/(d·h) = ${kN(side)} / (${mm(v.threadDiameter)} · ${mm(v.seatHeight)})`,
    })),
    'bowl.holdDown': from('cylinder.margin', (value) => ({
      value,
      limit: v.holdDownSafety,
      formula: `${v.cylinders} cylinders of ${kN(v.cylinderForce)} and the weight of ${formatQuantity(v.bowlMass, 'kg')}, over force.vertical`,
    })),
  };
  const byScenario: Record<string, Ratings<keyof typeof checks>['ratings']> = {
    adjust: { 'thread.pressure': thread('adjust.threadLoad', v.slidingPressure) },
    tramp: { 'thread.static': thread('force.relief', v.restingPressure) },
    crushing: running,
    feed: v.feedSteel > 0 ? { ...running, 'bowl.holdDown': undefined } : running,
  };
  return { ratings: byScenario[scenario] ?? {}, warnings: [] };
}
