// A mechanism's steady cycle. With I its mean inertia as the cycle's joint feels it, and δ = (max − min)/mean of that speed,
//   ΔE = ½·I·(max² − min²) ≈ I·mean²·δ
// so a wanted δ takes the inertia ΔE/(δ·mean²). A drive that holds its speed exactly supplies ΔE itself.
import { displayUnit } from '../../charts/display.js';
import { workSwing } from '../../mechanisms/parts/flywheel.js';
import { findChannel, type History } from '../../physics/history.js';
import type { CyclePlan, Model } from '../../physics/model.js';
import { formatQuantity } from '../../units/index.js';
import { isSteady } from '../kinematic/model.js';
import { type Metric, withTrace } from './study.js';

const USUAL_FLUCTUATION = 0.02;
/** A joint's speed that varies by less than this share is held by the drive. */
const HELD = 1e-5;

const steadyDrive = ({ forces }: Model): string | undefined => forces.find(isSteady)?.name;

export function withTracedDrive(model: Model, cycle: CyclePlan | undefined): Model {
  const drive = cycle && steadyDrive(model);
  return drive ? withTrace(model, [`${drive}.work`]) : model;
}

/** `cycle` is the file's. A kinematic model has none of its own, as it needs no run-in. */
export function cycleMetrics(model: Model, history: History, cycle: CyclePlan | undefined): Metric[] {
  if (!cycle || history.period === undefined) return [];
  const { joint, fluctuation: wanted = USUAL_FLUCTUATION } = cycle;
  const { min, max, mean, rms } = findChannel(history, `${joint}.speed`);
  const fluctuation = (max - min) / Math.abs(mean);
  const inertia = (2 * findChannel(history, 'energy.kinetic').mean) / rms ** 2;
  const isFree = history.channels.some(({ name, perNewton }) => name === `${joint}.acceleration` && perNewton);
  const drive = fluctuation < HELD || !isFree ? steadyDrive(model) : undefined;
  const slowest = min * max > 0 ? Math.min(min ** 2, max ** 2) : 0;
  const swing = drive ? workSwing(history, drive) : 0.5 * inertia * (Math.max(min ** 2, max ** 2) - slowest);
  const metric = (
    name: string,
    value: number,
    unit: string,
    help: string,
    display = displayUnit(unit, value),
  ): Metric => ({ name, value, unit, display, help });
  const sizing = `Calculated: that inertia for a fluctuation of ${formatQuantity(wanted, '%')} at that swing`;
  return [
    metric(`${joint}.speed.mean`, mean, 'rad/s', 'Mean speed over the steady cycle'),
    metric(`${joint}.speed.fluctuation`, fluctuation, '1', 'Its (max − min)/mean', '%'),
    metric('cycle.period', history.period, 's', 'Time after which the motion repeats'),
    metric(
      'flywheel.swing',
      swing,
      'J',
      drive ? `Energy that "${drive}" must even out in a cycle` : 'Energy given up and regained in a cycle',
    ),
    metric('flywheel.inertia', inertia, 'kg·m²', `Mean inertia of all that moves, as "${joint}" feels it`),
    { ...metric('flywheel.inertiaNeeded', swing / (wanted * mean ** 2), 'kg·m²', sizing), calculated: true },
  ];
}
