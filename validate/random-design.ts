// One seeded design of a built-in machine, and what the two solvers make of it. Runs on a worker thread.
import { type Random, seededRandom } from '../src/geometry/random.js';
import { machines } from '../src/mechanisms/index.js';
import type { Parameter } from '../src/mechanisms/machine.js';
import { declared, defaultValues } from '../src/mechanisms/parameters.js';
import { FEED } from '../src/mechanisms/parts/feed.js';
import { sizedDefaults } from '../src/mechanisms/sizes.js';
import { ModelError } from '../src/physics/errors.js';
import { verify } from '../src/studies/verify/index.js';
import { convert, InputError, withUnit } from '../src/units/index.js';

/** Parameters that a design changes, and the share of them that may go anywhere in their range. The rest stay within a factor. */
const CHANGES = { least: 4, most: 12, anywhere: 0.2, factor: 2 };
/** Share of the designs that start from another size, where there are sizes. */
const RESIZED = 0.3;
/** A crusher with loose seats takes some seconds for each one simulated, so its start and its coast are cut short. */
const CUT_SHORT = { scenarios: ['start', 'coast'], by: 'seatClearance', duration: '4s' };

export interface Finding {
  readonly kind: 'agrees' | 'refused' | 'stopped' | 'rattles' | 'disagrees' | 'faulty';
  readonly detail: string;
  /** The largest difference between the solvers, as a share of its tolerance. */
  readonly worst?: number;
}

const pick = <T>(random: Random, list: readonly T[]): T => list[Math.floor(random() * list.length)];

function randomValue(random: Random, parameter: Parameter, usual: number | string): string {
  if ('options' in parameter) return pick(random, parameter.options);
  const { min, max, display } = declared(parameter);
  const anywhere = min > 0 ? min * (max / min) ** random() : min + (max - min) * random();
  const near = Number(usual) * CHANGES.factor ** (2 * random() - 1);
  const value = random() < CHANGES.anywhere || usual === 0 ? anywhere : Math.min(max, Math.max(min, near));
  const shown = convert(value, display);
  return withUnit(String(parameter.integer ? Math.round(shown) : Number(shown.toPrecision(4))), display);
}

export function randomDesign(seed: number) {
  const random = seededRandom(seed);
  const machine = machines[seed % machines.length];
  const { size: sizes, ...parameters } = machine.parameters;
  const scenario = pick(
    random,
    Object.keys(machine.scenarios).filter((name) => name !== FEED),
  );
  const size = sizes && random() < RESIZED ? randomValue(random, sizes, '') : undefined;
  const usual = sizedDefaults(machine, size);
  const set: Record<string, string> = size ? { size } : {};
  for (let left = CHANGES.least + (CHANGES.most - CHANGES.least) * random(); left > 0; left--) {
    const [name, parameter] = pick(random, Object.entries(parameters));
    set[name] = randomValue(random, parameter, usual[name]);
  }
  const duration = CUT_SHORT.scenarios.includes(scenario) && CUT_SHORT.by in set ? CUT_SHORT.duration : undefined;
  const settings = Object.entries(set).map(([name, value]) => ` --set "${name}=${value}"`);
  return {
    machine,
    scenario,
    set,
    duration,
    command: `pitman verify ${machine.name} --scenario ${scenario}${settings.join('')}${duration ? ` --duration ${duration}` : ''}`,
  };
}

function hasNoNumber(value: unknown): boolean {
  if (typeof value === 'string') return /\bNaN\b|undefined/.test(value);
  if (typeof value === 'object' && value !== null) return Object.values(value).some(hasNoNumber);
  return Number.isNaN(value);
}

export default async function examine(seed: number): Promise<Finding> {
  const { machine, scenario, set, duration } = randomDesign(seed);
  try {
    const found = await verify(
      { kind: 'design', machine, values: defaultValues(machine) },
      { scenario, set, duration },
    );
    const { rapier, reference } = found.runs;
    const isSpoilt = ({ summary, history }: typeof rapier): boolean =>
      hasNoNumber(summary) || history.channels.some(({ values }) => !values.every(Number.isFinite));
    if (isSpoilt(rapier) || isSpoilt(reference)) return { kind: 'faulty', detail: 'A result holds NaN.' };
    const [first, second] = [rapier.summary.failure, reference.summary.failure];
    if (first && first.kind === second?.kind) return { kind: 'stopped', detail: second.message };
    if (first || second)
      return { kind: 'disagrees', detail: `Rapier: ${first?.message} Reference: ${second?.message}` };
    const all = [...found.metrics, ...found.checks, ...found.histories, ...found.balances];
    // No two solvers follow a chaotic rattle alike. Each must then say so, and still keep its own balances.
    const rattles =
      [rapier, reference].every(({ summary }) => summary.warnings.some((warning) => warning.includes('" rattles: '))) &&
      found.balances.every(({ agrees }) => agrees);
    const misses = all.filter(({ agrees }) => !agrees);
    return {
      kind: found.agrees ? 'agrees' : rattles ? 'rattles' : 'disagrees',
      detail: misses
        .map(({ name, rapier, reference }) => `${name} ${rapier?.toPrecision(5)} against ${reference?.toPrecision(5)}`)
        .join('; '),
      worst: Math.max(...all.map(({ difference, tolerance }) => difference / tolerance)),
    };
  } catch (error) {
    const isRefusal = (error instanceof InputError || error instanceof ModelError) && !hasNoNumber(error.message);
    return { kind: isRefusal ? 'refused' : 'faulty', detail: String(error) };
  }
}
