import { CRANKED_LINK, isCranked } from '../../geometry/chain-layout.js';
import { type Channel, findChannel, type History, peakOf, type Simulation } from '../../physics/history.js';
import { traced, traceOf } from '../../physics/trace.js';
import { formatQuantity } from '../../units/format.js';
import { calculated, type Findings, type MetricInfo } from '../machine.js';
import { bucketGeometry, SHAFTS } from './geometry.js';
import { driveLimit, nominalSpeed } from './hydraulics.js';
import { type BucketCase, bothSides } from './model.js';

const impactIn = ['start', 'jam', 'reverse'];

export const metrics = {
  'chain.pitchDiameter': calculated('m', 'mm', 'pitch diameter of a sprocket'),
  'chain.speed': { unit: 'm/s', display: 'm/s', help: "Mean speed of a motor's chain in steady running" },
  'chain.ripple': calculated('1', '%', "dip in a chain's speed at a steady driver, from the sprocket's geometry"),
  'chain.designPower': calculated('W', 'kW', "a motor's rated power over chainFactor, for the maker's chart"),
  'chain.tension.mean': { unit: 'N', display: 'kN', help: 'Mean tension of the strand where that is highest' },
  'chain.tension.peak': { unit: 'N', display: 'kN', help: 'Highest tension of any strand', impactIn },
  'limiter.energy': { unit: 'J', display: 'kJ', help: 'Heat that slipping makes in all limiters during the run' },
  'bearing.peak': { unit: 'N', display: 'kN', help: 'Highest radial load on any of the four shaft bearings', impactIn },
  'shaft.moment.peak': { unit: 'N·m', display: 'N·m', help: 'Highest bending moment at any section', impactIn },
  'shaft.torque.peak': { unit: 'N·m', display: 'N·m', help: 'Highest torque at any section', impactIn },
  'motor.load.peak': { unit: 'N', display: 'kN', help: "Highest pull of a chain on its motor's shaft", impactIn },
  'jam.torque.peak': { unit: 'N·m', display: 'N·m', help: 'Highest torque on the jammed disc', impactIn },
  'jam.torque.static': { unit: 'N·m', display: 'N·m', help: 'Torque on that disc at the end of the run' },
  'jam.force.peak': { unit: 'N', display: 'kN', help: 'Highest force at its rim', impactIn },
  'jam.force.static': { unit: 'N', display: 'kN', help: 'Force at its rim at the end of the run' },
  'jam.shockFactor': { unit: '1', display: '1', help: 'Peak over static torque on that disc', impactIn },
  'speed.mean': { unit: 'rad/s', display: 'rpm', help: 'Mean speed of the lower shaft in steady running' },
  'power.mean': { unit: 'W', display: 'kW', help: 'Mean hydraulic power in steady running' },
} as const satisfies Record<string, MetricInfo>;

/** Share of the nominal speed below which the shafts are not keeping up. */
const KEEPING_UP = 0.98;
/** Share of its torque by which a jam may still swing in the last tenth of the run, and count as static. */
const SETTLED = 0.01;
/** rad. A stuck limiter moves by far less, and one that merely clips a peak by more. */
const LEAST_SLIP = 1e-4;

function jamFindings(history: History): Findings {
  const [torque, force] = [findChannel(history, 'jam.torque'), findChannel(history, 'jam.force')];
  const peaks = { 'jam.torque.peak': peakOf(torque), 'jam.force.peak': peakOf(force) };
  const tail = traced(history, 'jam.torque').subarray(
    traceOf(history).time.findIndex((t) => t >= 0.9 * history.measured),
  );
  const held = Math.abs(torque.last);
  if (!tail.every((value) => Math.abs(value - torque.last) < SETTLED * held)) {
    return {
      metrics: peaks,
      warnings: [
        'The jam has not settled by the end of the run, so it has no static load. Raise jamDamping or jamStiffness.',
      ],
    };
  }
  return {
    metrics: {
      ...peaks,
      'jam.torque.static': held,
      'jam.force.static': Math.abs(force.last),
      'jam.shockFactor': peakOf(torque) / held,
    },
    warnings: [],
  };
}

export function measureBucket(design: BucketCase, { history }: Simulation): Findings {
  const { values: v, scenario, analysis } = design;
  const geometry = bucketGeometry(v);
  const channel = (name: string): Channel => findChannel(history, name);
  const highest = (names: string[]): number => Math.max(...names.map((name) => peakOf(channel(name))));
  const strands = geometry.chains.flatMap(({ name }) => [`${name}.tight`, `${name}.slack`]);
  const sections = bothSides(design, geometry).map(([name]) => name);
  const ends = geometry.motors.map(({ end }) => end);
  const dynamic = analysis === 'dynamic';
  const steady = !dynamic || scenario === 'screening';
  const jam = dynamic && scenario === 'jam' ? jamFindings(history) : undefined;
  const slipHeat = (end: string): number => {
    const { min, max } = channel(`limiter${end}.angle`);
    return max - min > LEAST_SLIP ? channel(`limiter${end}.loss`).last : 0;
  };

  const warnings = [...(jam?.warnings ?? [])];
  if (!dynamic && scenario !== 'screening')
    warnings.push(
      `A kinematic analysis holds the speed steady, so these figures are not of "${scenario}". Use the dynamic analysis.`,
    );
  for (const name of v.layout === 'independent' ? (['motorLinks'] as const) : (['links', 'motorLinks'] as const)) {
    if (!isCranked(v[name])) continue;
    warnings.push(
      `With ${name} = ${v[name]}, an odd count, the chain needs a cranked link, so its breaking load is taken as ${formatQuantity(CRANKED_LINK, '%')}. Give an even count for the full strength.`,
    );
  }
  const needed = geometry.chains[0].duty * v.dragTorque;
  const lagging = steady && SHAFTS.some((shaft) => channel(`${shaft}.speed`).mean < KEEPING_UP * nominalSpeed(v));
  if (needed >= driveLimit(v) || lagging) {
    warnings.push(
      `The drive cannot keep the shafts at speed: the mean drag needs ${formatQuantity(needed, 'N·m')} of each motor, which passes ${formatQuantity(driveLimit(v), 'N·m')} at most. Reduce ${design.measuredLoad ? 'the load' : 'dragTorque'}, or raise ${v.limiterTorque < v.maxTorque ? 'limiterTorque' : 'maxTorque'}.`,
    );
  }
  return {
    metrics: {
      'chain.pitchDiameter': 2 * geometry.radius,
      'chain.ripple': 1 - Math.cos(Math.PI / v.teeth),
      'chain.designPower': (v.ratedTorque * nominalSpeed(v)) / v.chainFactor,
      'chain.tension.mean': Math.max(...strands.map((name) => channel(name).mean)),
      // A rigid driver makes the chains ring as no oil-fed motor does, so a kinematic analysis gives no peaks.
      ...(dynamic && {
        'chain.tension.peak': highest(strands),
        'bearing.peak': highest(SHAFTS.flatMap((shaft) => [`${shaft}.bearing.A.radial`, `${shaft}.bearing.B.radial`])),
        'shaft.moment.peak': highest(sections.map((name) => `${name}.bending`)),
        'shaft.torque.peak': highest(sections.map((name) => `${name}.torque`)),
        'motor.load.peak': highest(ends.map((end) => `motorChain${end}.shaftLoad`)),
        'limiter.energy': ends.reduce((sum, end) => sum + slipHeat(end), 0),
      }),
      ...(steady && { 'chain.speed': channel('motorChainA.speed').mean, 'speed.mean': channel('lower.speed').mean }),
      ...(dynamic && steady && { 'power.mean': channel('oil.power').mean }),
      ...jam?.metrics,
    },
    warnings,
  };
}
