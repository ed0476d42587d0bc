// Type-checked against the built package, never run. It uses the library as a709f32 declared it: do not update it.
import {
  type Channel,
  type ExportedFile,
  type ExportOptions,
  exportResult,
  type FatigueFileOptions,
  type FatigueResult,
  type Format,
  fatigue,
  type History,
  InputError,
  init,
  list,
  loadSource,
  type MachineDescription,
  type Model,
  ModelError,
  merge,
  type OptimiseOptions,
  type Optimum,
  optimise,
  type RunOptions,
  type RunResult,
  run,
  type SimulateOptions,
  type Simulation,
  type Source,
  type Summary,
  type SweepDescription,
  type SweepOptions,
  type SweepResult,
  type SweepRow,
  simulate,
  sweep,
  type Verification,
  type VerifyOptions,
  verify,
} from 'pitman';

const model: Model = {
  name: 'arm',
  gravity: [0, -9.81, 0],
  bodies: [{ name: 'arm', mass: 1, centre: [0.1, 0, 0], inertia: [1, 1, 1] }],
  joints: [{ type: 'revolute', name: 'A', bodies: ['ground', 'arm'], at: [0, 0, 0], axis: [0, 0, 1], speed: 1 }],
  forces: [{ type: 'jam', name: 'jam', joint: 'A', stiffness: 1, damping: 1 }],
  markers: [{ name: 'tip', body: 'arm', at: [1, 0, 0] }],
  run: { duration: 1, sample: 0.1, cycle: { joint: 'A', turns: 1, count: 1 } },
};
const sink: SimulateOptions['sink'] = {
  begin: (channels) => channels.map(({ name, unit }) => name + unit),
  row: (time, values) => time + values[0],
};
const onLook = (time: number, values: Readonly<Float64Array>): number => time + values[0];
const simulation: Simulation = await simulate(model, { solver: 'rapier', tolerance: 1e-6, sink, onLook });
const history: History = simulation.history;
const channel: Channel = history.channels[0];

const source: Source = await loadSource('jaw-crusher', 'load.csv');
const study = { scenario: 'idle', set: { width: '1 m' }, analysis: 'dynamic', duration: 1, sample: '1 ms' } as const;
const runOptions: RunOptions = { ...study, solver: 'reference', keepRows: true, poses: true, loadCases: 'jaw', sink };
const result: RunResult = await run(source, runOptions);
const summary: Summary = result.summary;

const formats: Format[] = ['csv', 'xlsx', 'rpc3', 'uff', 'inp', 'ansys', 'nastran', 'html'];
const exportOptions: ExportOptions = { channels: ['*'], cycle: true, axes: 'body', units: 'n-mm' };
const files: ExportedFile[] = (await exportResult(result, source, formats, exportOptions)).files;
const content: string | Uint8Array = files[0].content;

const verifyOptions: VerifyOptions = { ...study, sinks: { rapier: sink } };
const verification: Verification = await verify(model, verifyOptions);
const sweepOptions: SweepOptions = { ...study, vary: ['width=1m:2m'], samples: 3, seed: 1, shard: '1/2', out: 'a' };
const swept: SweepResult = await sweep('jaw-crusher', sweepOptions);
const description: SweepDescription = (await merge(['a', 'b'], { out: 'c', force: true })).description;
const rows: SweepRow[] = [...swept.rows()];
const optimiseOptions: OptimiseOptions = { vary: ['width=1m:2m'], minimise: 'power.mean', subjectTo: ['checks'] };
const optimum: Optimum = await optimise(source, optimiseOptions);
const fatigueOptions: FatigueFileOptions = { channel: 'A.fx', repeat: true, slope: 3, kneeRange: '90 MPa' };
const counted: FatigueResult = fatigue('history.csv', fatigueOptions);
const machines: MachineDescription[] = list('jaw-crusher');

export const numbers: number[] = [
  channel.min + channel.max + channel.mean + channel.rms + channel.sampledMin + channel.sampledMax,
  channel.timeOfMin + channel.timeOfMax + channel.first + channel.last + channel.values[0],
  history.time[0] + history.sample + history.measured + simulation.solveTime + simulation.simulatedTime,
  summary.metrics.stroke.value + summary.channels.x.rms + summary.accuracy.energyResidual + summary.timing.solve,
  summary.checks[0].value + summary.checks[0].limit + summary.checks[0].utilisation + result.metrics[0].value,
  verification.metrics[0].difference + verification.histories[0].tolerance + content.length,
  swept.done + swept.failed + description.size + rows[0].index + optimum.evaluations,
  counted.equivalentRange + counted.cycles[0].range,
];
export const flags: boolean[] = [summary.checks[0].passed, verification.agrees, optimum.converged];
export const texts: string[] = [
  init(machines[0].name),
  ...summary.warnings,
  new InputError('').message,
  new ModelError('', ['bodies']).path[0],
];
