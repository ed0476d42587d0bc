// The rock's figures, for a mechanism file that has a feed.
import { displayUnit } from '../../charts/display.js';
import { rockFindings, rockMetrics, rockPower } from '../../mechanisms/parts/rock-findings.js';
import type { Simulation } from '../../physics/history.js';
import type { Model } from '../../physics/model.js';
import { GROUND } from '../../physics/parts.js';
import { type Measurements, withTrace } from './study.js';

/** The spectrum is that of the first liner that moves. */
function spectrumLoad({ forces }: Model): { channel: string; label: string } | undefined {
  const liner = forces.find(
    (force) => (force.type === 'plate-liner' || force.type === 'round-liner') && force.body !== GROUND,
  );
  return liner && { channel: `${liner.name}.force`, label: `Rock on ${liner.name}` };
}

export function withTracedLiner(model: Model): Model {
  const load = spectrumLoad(model);
  return load ? withTrace(model, [load.channel]) : model;
}

export function mechanismRock(model: Model, simulation: Simulation): Measurements {
  const { metrics, scatter, rock, warnings } = rockFindings(simulation, { load: spectrumLoad(model) });
  const declared = { ...rockMetrics, 'power.crushing': rockPower };
  return {
    metrics: Object.entries(declared).flatMap(([name, info]) => {
      const value = metrics[name];
      if (value === undefined) return [];
      const display = ['N', 'W'].includes(info.unit) ? displayUnit(info.unit, value) : info.display;
      return [{ ...info, name, value, display, scatter: scatter?.[name] }];
    }),
    rock,
    warnings,
  };
}
