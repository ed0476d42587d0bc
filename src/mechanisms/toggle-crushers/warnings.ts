import { type Channel, findChannel, type History, type Simulation } from '../../physics/history.js';
import { kN } from '../../strength/figures.js';
import { formatQuantity } from '../../units/index.js';
import type { Case, Findings } from '../machine.js';
import { nominalSpeed, stallingSlip } from './drive.js';
import { hasRock, isSteady } from './model.js';
import type { CrusherParameters } from './parameters.js';

/** Share of the capstan limit from which the belts count as slipping. */
const SLIPPING = 0.99;
/** Share of nominal speed below which the crusher counts as stalled. */
const STALLED = 0.5;
/** Multiple of the best speed beyond which the lost capacity is worth a warning. */
const TOO_FAST = 1.25;

type Design = Case<CrusherParameters>;

/** The compression of each toggle that the linkage has. */
export const toggleThrusts = ({ channels }: History): Channel[] =>
  channels.filter(({ name }) => name === 'thrust.force' || name === 'rearThrust.force');

export function crusherWarnings(design: Design, simulation: Simulation, metrics: Findings['metrics']): string[] {
  return [
    ...loadWarnings(design, simulation),
    ...(design.analysis === 'dynamic' ? driveWarnings(design, simulation) : []),
    ...outcomeWarnings(design, simulation),
    ...speedWarnings(metrics),
  ];
}

function speedWarnings({
  'speed.mean': speed = 0,
  'capacity.bestSpeed': best = Infinity,
}: Findings['metrics']): string[] {
  if (speed <= TOO_FAST * best) return [];
  return [
    `At ${formatQuantity(speed, 'rpm')} the jaw closes before the rock has had time to fall, so more speed passes less. The capacity is greatest at ${formatQuantity(best, 'rpm')}: raise shaftPulley or lower motorPulley.`,
  ];
}

function loadWarnings({ values, scenario }: Design, { history, ended }: Simulation): string[] {
  const warnings: string[] = [];
  const thrust = toggleThrusts(history).reduce((a, b) => (b.max > a.max ? b : a));
  const slackest = toggleThrusts(history).reduce((a, b) => (b.min < a.min ? b : a));
  if (slackest.min <= 0 && values.seatClearance > 0) {
    warnings.push(
      `The toggle unloads at ${formatQuantity(slackest.timeOfMin, 's')}, leaves its seat and hammers. Raise rodPreload or lower the speed.`,
    );
  } else if (slackest.min <= 0) {
    warnings.push(
      `The toggle unloads at ${formatQuantity(slackest.timeOfMin, 's')}: it would have to pull with ${kN(-slackest.min)}, so a real one leaves its seat and hammers. Raise rodPreload or lower the speed.`,
    );
  }
  if (scenario !== 'tramp' && !ended && thrust.max >= values.toggleBreakLoad) {
    warnings.push(
      `The toggle carries ${kN(thrust.max)} and would break at ${kN(values.toggleBreakLoad)}. Raise toggleBreakLoad or seatDistance.`,
    );
  }
  if (hasRock(scenario) && Math.tan(values.nipAngle / 2) > values.rockFriction) {
    warnings.push(
      `A friction of ${values.rockFriction} cannot grip rock at a nip angle of ${formatQuantity(values.nipAngle, '°')}: it would be squeezed up and out. Reduce nipAngle.`,
    );
  }
  return warnings;
}

function driveWarnings({ values, scenario }: Design, { history, ended }: Simulation): string[] {
  const warnings: string[] = [];
  if (findChannel(history, 'belt.grip').max >= SLIPPING) {
    const remedy = scenario === 'start' ? 'Start more softly, or raise' : 'Raise';
    const speed = formatQuantity(findChannel(history, 'belt.slipSpeed').max, 'm/s');
    warnings.push(`The belts slip, at up to ${speed}. ${remedy} belts or beltPretension.`);
  }
  if (!isSteady(scenario) || ended) return warnings;
  const { rms, mean } = findChannel(history, 'motor.torque');
  const rated = values.motorPower / values.motorSpeed;
  if (findChannel(history, 'main.speed').min < STALLED * nominalSpeed(values)) {
    warnings.push('The crusher stalls: the rock takes more than the drive can give. Raise motorPower and belts.');
  } else if (mean > rated) {
    warnings.push(
      `The motor would overheat: it gives ${formatQuantity(findChannel(history, 'motor.power').mean, 'kW')} on average, and is rated for ${formatQuantity(values.motorPower, 'kW')}. No flywheel lowers a mean: raise motorPower, or reduce the load.`,
    );
  } else if (findChannel(history, 'motor.slip').max > stallingSlip(values)) {
    warnings.push('The motor is pulled past its breakdown torque and is near a stall. Raise motorPower or rimWidth.');
  } else if (rms > rated) {
    warnings.push(
      `The motor would overheat: its RMS torque is ${formatQuantity(rms, 'N·m')}, and it is rated for ${formatQuantity(rated, 'N·m')}. Raise motorPower or rimWidth.`,
    );
  }
  return warnings;
}

function outcomeWarnings({ values, scenario }: Design, { history, ended, failure }: Simulation): string[] {
  if (ended || failure) return [];
  const after = `after ${formatQuantity(history.measured, 's')}`;
  switch (scenario) {
    case 'start':
      return [`The crusher is not up to speed ${after}. Run for longer; if it has stalled, raise motorPower or belts.`];
    case 'coast':
      return [`The crusher still turns ${after}. Run for longer to see it stop.`];
    case 'tramp':
      return [
        `The toggle holds ${after}: it carries ${kN(findChannel(history, 'thrust.force').max)} and breaks at ${kN(values.toggleBreakLoad)}, so it protects nothing. Lower toggleBreakLoad.`,
      ];
    default:
      return [];
  }
}
