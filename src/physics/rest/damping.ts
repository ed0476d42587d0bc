// Each mode's share of critical damping, from how the accelerations change as the mode is given a little speed.
// A spring whose stretch leaks away at the rate a, as a running belt's does, damps as a dashpot of a/ω² times its stiffness.
import { type Eigenpair, symmetricEigen } from '../../geometry/eigen.js';
import { addScaled, inner, type Matrix, zeros } from '../../geometry/matrix.js';
import { TURN } from '../../geometry/plane.js';
import type { Freedoms } from './freedoms.js';
import type { Ringing } from './mode.js';
import type { Probe } from './probe.js';
import { NUDGE } from './stiffness.js';

/** Share by which the ω² of modes may differ, and any mix of them be a mode too. */
const EQUAL = 1e-6;
/** A ratio under this is rounding. */
const UNDAMPED = 1e-6;
/** Share by which the dampers' pull on other modes may shift a frequency unremarked, and the most modes that are asked. */
const COUPLED = { shift: 0.02, modes: 60 };

/** One of the elements' states: the rate in 1/s at which it leaks away, and the freedoms' accelerations for a unit of it. */
interface Leak {
  readonly rate: number;
  readonly pull: Float64Array;
}

/** A row for each mode: φ, C·φ, and the change of each of the elements' states along φ. */
interface Modal {
  readonly vectors: Matrix;
  readonly columns: Matrix;
  readonly carried: Matrix;
}

function leaksOf(probe: Probe, state: Float64Array, freedoms: Freedoms): Leak[] {
  return probe.states.map(({ at, scale }) => {
    const h = NUDGE * scale;
    const less = probe.respond(state.with(at, state[at] - h));
    const rising = probe.rates[at];
    const more = probe.respond(state.with(at, state[at] + h));
    const pull = freedoms.slope(more, less, 2 * h);
    return { rate: (rising - probe.rates[at]) / (2 * h), pull };
  });
}

/** Replaces modes of one frequency by the mixes of them that the dampers keep apart, and their other rows likewise. */
function separate(vectors: Matrix, columns: Matrix, carried: Matrix): void {
  const mixes = symmetricEigen(
    vectors.map((vector) => Float64Array.from(columns, (column) => inner(vector, column))),
  ).lowest();
  for (const rows of [vectors, columns, carried]) {
    const mixed = zeros(rows.length, rows[0].length);
    for (const [i, { vector }] of mixes.entries())
      for (const [k, row] of rows.entries()) addScaled(mixed[i], row, vector[k]);
    for (const [i, row] of rows.entries()) row.set(mixed[i]);
  }
}

/** The free vibrations of the whole damped system, in the modes' coordinates q, their speeds, and what each state has leaked. */
async function ringingOf(K: Matrix, { vectors, columns, carried }: Modal, leaks: readonly Leak[]): Promise<Ringing[]> {
  const { EigenvalueDecomposition, Matrix: Table, solve } = await import('ml-matrix');
  const fromColumns = (all: Matrix) => new Table(all.map((column) => [...column])).transpose();
  const springs = vectors.map((vector) => Float64Array.from(K, (row) => inner(row, vector)));
  const [n, size] = [vectors.length, 2 * vectors.length + leaks.length];
  const loads = solve(fromColumns(vectors), fromColumns([...springs, ...columns, ...leaks.map(({ pull }) => pull)]));
  const system = Table.zeros(size, size).setSubMatrix(Table.eye(n), 0, n).setSubMatrix(loads.neg(), n, 0);
  for (const [k, { rate }] of leaks.entries()) {
    for (let i = 0; i < n; i++) system.set(2 * n + k, i, rate * carried[i][k]);
    system.set(2 * n + k, 2 * n + k, -rate);
  }
  const { realEigenvalues: decays, imaginaryEigenvalues: turns } = new EigenvalueDecomposition(system);
  const slowest = EQUAL * Math.max(...turns, ...decays.map(Math.abs));
  return turns
    .flatMap((turn, i) => {
      const natural = Math.hypot(turn, decays[i]);
      return turn > slowest ? { frequency: natural / TURN, damping: -decays[i] / natural } : [];
    })
    .sort((a, b) => a.frequency - b.frequency);
}

/** Each mode's C·φ, and what it does to the elements' states. */
function modalDampers(probe: Probe, state: Float64Array, freedoms: Freedoms, modes: readonly Eigenpair[]): Modal {
  const vectors = modes.map(({ vector }) => vector);
  const twists = vectors.map((vector) => freedoms.twists(vector));
  const carried = twists.map((each) => Float64Array.from(probe.carried(state, each)));
  const here = probe.respond(state);
  const columns = modes.map(({ value }, i) => {
    const h = NUDGE / probe.reach(twists[i]);
    const speed = h * Math.max(1, Math.sqrt(Math.abs(value)) / 10);
    const column = (from: Float64Array, still: Float64Array): Float64Array => {
      const moving = probe.respondInPlace(probe.hastened(from, twists[i], speed));
      return freedoms.slope(still, moving, speed);
    };
    if (probe.contacts.length + probe.states.length === 0) return column(state, here);
    // A contact or a strand damps only while it is loaded.
    const nudged = probe.moved(state, twists[i], h, [...carried[i]]);
    return probe.touching(nudged, (still) => column(nudged, still));
  });
  return { vectors, columns, carried };
}

/** May replace modes of one frequency by mixes of them. `ringing` is given only if the ratios do not tell all. */
export async function dampingOf<M extends Eigenpair>(
  probe: Probe,
  state: Float64Array,
  freedoms: Freedoms,
  { K, modes, vibrates }: { K: Matrix; modes: readonly M[]; vibrates(mode: M): boolean },
): Promise<{ ratios: number[]; coupled: boolean; ringing?: Ringing[] }> {
  const leaks = leaksOf(probe, state, freedoms);
  const modal = modalDampers(probe, state, freedoms, modes);
  const { vectors, columns, carried } = modal;
  for (let first = 0, end = 1; first < modes.length; first = end++) {
    while (end < modes.length && Math.abs(modes[end].value / modes[first].value - 1) < EQUAL) end++;
    if (end > first + 1 && vibrates(modes[first]))
      separate(vectors.slice(first, end), columns.slice(first, end), carried.slice(first, end));
  }
  const own = columns.map((column, i) => inner(vectors[i], column));
  const ratios = modes.map(({ value }, i) => {
    const leaking = leaks.reduce((sum, { rate, pull }, k) => sum - rate * carried[i][k] * inner(vectors[i], pull), 0);
    const ratio = (own[i] + leaking / value) / (2 * Math.sqrt(value));
    return Math.abs(ratio) > UNDAMPED ? ratio : 0;
  });
  const shiftOf = ({ value }: M, i: number): number =>
    modes.reduce((sum, other, j) => {
      const apart = Math.hypot(other.value - value, Math.sqrt(value) * (own[j] - own[i]), EQUAL * value);
      return j === i ? sum : sum + inner(vectors[j], columns[i]) ** 2 / (2 * apart);
    }, 0);
  const coupled = modes.slice(0, COUPLED.modes).some((mode, i) => vibrates(mode) && shiftOf(mode, i) > COUPLED.shift);
  return {
    ratios,
    coupled,
    ...(coupled && K.length <= COUPLED.modes && { ringing: await ringingOf(K, modal, leaks) }),
  };
}
