// A trust-region method: quadratic models of the cost and of each constraint, fitted to the designs already run,
// choose a step within a radius of the best one. The radius grows with success and shrinks with failure.
import { modelStep } from './model-step.js';
import { dot, fitQuadratics } from './quadratic.js';
import { bestOf, distance, hasRun, isBetter, type Trial, type Trials } from './trials.js';

const WIDEST_RADIUS = 0.4;
const SHRINK = 0.35;
/** In radii. Designs this near tell the slope. */
const REACH = 2.5;
/** In radii. A direction is known if some near design lies this far along it. */
const SPREAD = 0.25;
/** In radii. A shorter step means that the models' optimum is here. */
const SHORTEST_STEP = 0.01;

interface Region {
  readonly centre: Trial;
  readonly radius: number;
  /** The axes that may move. A whole number stops once the radius is less than its step. */
  readonly axes: readonly number[];
}

/** Improves on `start` until the radius has shrunk from `first` to `last`. `held` keeps whole numbers as they are. */
export async function descend(trials: Trials, start: Trial, first: number, last: number, held = false): Promise<Trial> {
  let centre = start;
  for (let radius = first; radius >= last; ) {
    const axes = trials.steps.flatMap((steps, i) => (steps === 0 || (!held && radius * steps >= 1) ? [i] : []));
    if (axes.length === 0) break;
    const region = { centre, radius, axes };
    const surveyed = await survey(trials, region);
    const next = bestOf([centre, ...surveyed, ...(await tryStep(trials, region))]);
    const moved = distance(next.x, centre.x) / radius;
    if (moved > 0.9 && !surveyed.includes(next)) radius = Math.min(WIDEST_RADIUS, 2 * radius);
    else if (moved < 0.3) radius *= SHRINK;
    centre = next;
  }
  return centre;
}

/** The designs that differ from the centre along the region's axes only, nearest first, with offsets in radii. */
function neighbours(trials: Trials, { centre, radius, axes }: Region): { trial: Trial; s: number[] }[] {
  return trials.all
    .filter((trial) => trial !== centre && hasRun(trial))
    .filter(({ x }) => x.every((value, i) => axes.includes(i) || value === centre.x[i]))
    .map((trial) => ({ trial, s: axes.map((i) => (trial.x[i] - centre.x[i]) / radius) }))
    .sort((a, b) => dot(a.s, a.s) - dot(b.s, b.s));
}

/** One radius each way along an axis, the roomier way first. */
function sides({ centre: { x }, radius }: Region, axis: number): number[][] {
  return (x[axis] > 0.5 ? [-radius, radius] : [radius, -radius]).map((by) =>
    x.map((v, i) => (i === axis ? v + by : v)),
  );
}

/** Runs designs along the axes until the near ones span every direction. */
async function survey(trials: Trials, region: Region): Promise<Trial[]> {
  const { axes } = region;
  const added: Trial[] = [];
  const tried = new Set<number>();
  for (;;) {
    const near = neighbours(trials, region).filter(({ s }) => s.every((value) => Math.abs(value) <= REACH));
    const known = spanOf(near.map(({ s }) => s));
    if (known.length === axes.length || tried.size === axes.length) return added;
    const cover = axes.map((_, k) => (tried.has(k) ? Infinity : Math.hypot(...known.map((unit) => unit[k]))));
    const least = cover.indexOf(Math.min(...cover));
    const wanted = axes
      .map((_, k) => k)
      .sort((a, b) => cover[a] - cover[b])
      .slice(0, axes.length - known.length);
    trials.expect(wanted.map((k) => sides(region, axes[k])[0]));
    tried.add(least);
    for (const x of sides(region, axes[least])) {
      const trial = await trials.at(x);
      added.push(trial);
      if (hasRun(trial)) break;
    }
  }
}

/** An orthonormal basis of the directions that the offsets reach well into, by pivoted Gram–Schmidt. */
function spanOf(offsets: readonly number[][]): number[][] {
  if (offsets.length === 0) return [];
  const longest = offsets.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a));
  const length = Math.hypot(...longest);
  if (length < SPREAD) return [];
  const unit = longest.map((value) => value / length);
  return [unit, ...spanOf(offsets.map((s) => s.map((value, i) => value - dot(s, unit) * unit[i])))];
}

async function tryStep(trials: Trials, region: Region): Promise<Trial[]> {
  const { centre, axes } = region;
  const x = propose(trials, region, []);
  if (!x) return [];
  const trial = await trials.at(x);
  if (isBetter(trial, centre)) return [trial];
  if (!hasRun(trial)) {
    // No model describes the edge of the designs that fail, so feel along it.
    const around: Trial[] = [];
    const all = axes.flatMap((axis) => sides(region, axis));
    trials.expect(all);
    for (const side of all) around.push(await trials.at(side));
    return around;
  }
  // The models now know this design too. If it overshot a curved constraint, aim that much further inside.
  const again = propose(trials, region, centre.miss === 0 ? trial.excesses.map((c) => Math.max(0, c)) : []);
  return again ? [await trials.at(again)] : [];
}

function propose(trials: Trials, region: Region, margins: readonly number[]): number[] | undefined {
  const { centre, radius, axes } = region;
  const near = neighbours(trials, region).slice(0, axes.length * (axes.length + 3) + 2);
  if (near.length === 0) return undefined;
  const row = ({ cost, excesses }: Trial) => [cost, ...excesses];
  const [cost, ...fitted] = fitQuadratics(
    row(centre),
    near.map(({ s }) => s),
    near.map(({ trial }) => row(trial)),
    0.1 * radius,
  );
  const constraints = fitted.map((c, j) => ({ ...c, value: c.value + (margins[j] ?? 0) }));
  const lower = axes.map((i) => Math.max(-1, -centre.x[i] / radius));
  const upper = axes.map((i) => Math.min(1, (1 - centre.x[i]) / radius));
  const place = (s: number[]) => trials.snap(centre.x.map((value, i) => value + radius * (s[axes.indexOf(i)] ?? 0)));

  let x = place(modelStep(cost, constraints, { lower, upper }));
  if (axes.some((i) => trials.steps[i] > 0)) {
    // The other parameters make up for the rounding of whole numbers.
    const pin = (ends: number[]) => axes.map((i, k) => (trials.steps[i] > 0 ? (x[i] - centre.x[i]) / radius : ends[k]));
    x = place(modelStep(cost, constraints, { lower: pin(lower), upper: pin(upper) }));
  }
  const reachesBound = x.some((value, i) => (value === 0 || value === 1) && value !== centre.x[i]);
  return centre.miss > 0 || reachesBound || distance(x, centre.x) >= SHORTEST_STEP * radius ? x : undefined;
}
