// Statics and modes. Nothing is stepped: the history has one row, at the equilibrium.
import { rounded } from '../../geometry/describe.js';
import type { History, Simulation } from '../history.js';
import type { Model } from '../model.js';
import type { SimulateOptions } from '../options.js';
import { BalanceWatch } from '../run/balance.js';
import { Channels } from '../run/channels.js';
import { LoadCaseWatch } from '../run/load-cases.js';
import { neverStarted, secondsSince, stopped } from '../run/outcome.js';
import { Statistics } from '../run/statistics.js';
import { elementWarnings, modelNotes, modelWarnings, sharedLoads } from '../run/warnings.js';
import { validateModel } from '../validate.js';
import { frictionFindings, instability, listed } from './findings.js';
import type { Swing } from './mode.js';
import type { Vibrations } from './modes.js';
import { type Remarks, Resting } from './resting.js';
import { restingModel } from './resting-model.js';

/** `running-modes` are those of a drive as it starts its run, which must be at a steady speed. */
export type RestAnalysis = 'static' | 'modes' | 'running-modes';

/** How far a mode is swung to be seen: in sizes, and in rad. */
const SWING = { shift: 0.08, turn: 0.25 };

function posesOf({ dynamics: { linkage } }: Resting, state: Float64Array): Float64Array {
  const poses = new Float64Array(linkage.velocitiesAt);
  linkage.readPoses(state, poses);
  return poses;
}

function rowOf(channels: Channels, state: Float64Array): Float64Array {
  const values = new Float64Array(channels.names.length);
  channels.read(state, values);
  return values;
}

function oneRow(
  resting: Resting,
  channels: Channels,
  { sink, poses: wanted, keepRows = true }: SimulateOptions,
): History {
  const { state, model } = resting;
  channels.openAccounts(state);
  const values = rowOf(channels, state);
  const poses = wanted ? posesOf(resting, state) : undefined;
  const statistics = new Statistics(values.length);
  statistics.begin(values);
  statistics.sampled.add(0, values);
  sink?.begin(channels.names, { rows: 1, sample: model.run.sample, mayStop: false });
  sink?.row(0, values, poses);
  const rows = keepRows ? 1 : 0;
  return {
    time: new Float64Array(rows),
    sample: model.run.sample,
    channels: channels.names.map((name, i) => ({ ...statistics.of(i), ...name, values: values.slice(i, i + rows) })),
    measured: 0,
    ...(poses && { poses }),
  };
}

function swingOf(resting: Resting, channels: Channels, twists: Float64Array): Swing {
  const { probe, state } = resting;
  const { shift, turn } = probe.extent(twists);
  let factor = Math.min(SWING.shift / shift, SWING.turn / turn);
  for (;;) {
    const ends = [-factor, factor].map((step) => probe.moved(state, twists, step));
    // A linkage near a dead centre has less room.
    if (ends.every((end) => probe.close(end) <= (factor * Math.max(shift, turn)) / 2 + 1e-6) || factor === 0) {
      const [first, second] = ends.map((end) => {
        probe.respond(end);
        return rowOf(channels, end);
      });
      return { poses: [posesOf(resting, ends[0]), posesOf(resting, ends[1])], values: [first, second] };
    }
    factor = factor * Math.max(shift, turn) > 1e-3 ? factor / 2 : 0;
  }
}

function modeRemarks({ dynamics }: Resting, { modes, kink, coupled = false, ringing }: Vibrations): Remarks {
  const each = ringing?.map(
    ({ frequency, damping }) => `${rounded(frequency)} Hz with ${rounded(100 * damping, 2)}% of critical damping`,
  );
  const rings = each
    ? `With them acting, ${each.length > 0 ? `the free vibrations are at ${listed(each)}` : 'nothing rings'}.`
    : 'A dynamic run shows how it rings.';
  const slipping = dynamics.friction.contacts.flatMap(({ owner, grips, prescribed }) =>
    grips || prescribed ? [] : `"${owner}"`,
  );
  const feeding = modes.flatMap(({ damping = 0, part = '' }) => (damping < 0 ? part : []));
  const said = (all: (string | false)[]): string[] => all.filter((remark) => remark !== false);
  return {
    warnings: said([
      ...instability(modes),
      feeding.length > 0 && `A load feeds energy into the vibration of ${listed(feeding)}, so it grows. Add damping.`,
      modes.length === 0 &&
        'The mechanism has no modes: its joints and held motions leave it no freedom. Remove a motion, or put a spring or a bushing where a part gives.',
      kink !== undefined &&
        `The stiffness differs between the two ways of ${kink}: a contact or a strand only just touches, or a spring is on a row of its table. The frequencies take the mean, and are only a guide. Preload it.`,
    ]),
    notes: said([
      slipping.length > 0 &&
        `The dry friction of ${listed(slipping)} is taken as slipping, with no stiffness or damping. A vibration too small to overcome it finds it locked: a latch shows those modes.`,
      coupled && `Dampers tie the modes closely to one another, so the undamped frequencies do not tell all. ${rings}`,
    ]),
  };
}

/** Throws a ModelError as `simulate` does. A mechanism with no equilibrium comes back with its `failure`. */
export async function analyseAtRest(
  given: Model,
  analysis: RestAnalysis,
  options: SimulateOptions = {},
): Promise<Simulation> {
  const began = performance.now();
  validateModel(given);
  const running = analysis === 'running-modes';
  const { model, notes } = running ? { model: given, notes: [] } : restingModel(given, true);
  const resting = new Resting(model, running);
  const { dynamics } = resting;
  const channels = new Channels(dynamics, model);
  const loadCases = options.loadCases === undefined ? undefined : new LoadCaseWatch(dynamics, options.loadCases);
  const balance = options.balance ? new BalanceWatch(dynamics) : undefined;
  try {
    resting.settle();
  } catch (error) {
    return { ...neverStarted(model, channels, stopped(error), options), notes };
  }
  const indeterminate = running ? [] : dynamics.reactions.indeterminate();
  resting.observe();
  const history = oneRow(resting, channels, options);
  for (const watch of [loadCases, balance]) watch?.look(0);
  const accuracy = {
    energyResidual: 0,
    jointGap: dynamics.projection.gap,
    steps: 0,
    indeterminate,
    ...(balance && { imbalance: balance.imbalance }),
  };
  const ofLoads = [...resting.overloads(given), ...sharedLoads(history, accuracy, dynamics)];
  const vibrations = analysis === 'static' ? undefined : await resting.vibrations(true);
  const remarks = vibrations ? modeRemarks(resting, vibrations) : await resting.standing();
  const open = frictionFindings(dynamics);
  return {
    history,
    accuracy,
    simulatedTime: 0,
    warnings: [
      ...modelWarnings(model, dynamics),
      ...ofLoads,
      ...remarks.warnings,
      ...(vibrations ? [] : open),
      ...elementWarnings(history, [], dynamics),
    ],
    notes: [...notes, ...modelNotes(dynamics), ...remarks.notes, ...channels.notes],
    ...(loadCases && { loadCases: loadCases.cases() }),
    ...(vibrations && { modes: vibrations.modes, ringing: vibrations.ringing }),
    ...(vibrations &&
      options.poses && { swings: vibrations.twists.map((twists) => swingOf(resting, channels, twists)) }),
    solveTime: secondsSince(began),
  };
}
