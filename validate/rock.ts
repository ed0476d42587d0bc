// Rock as bodies against catalogues and Bond's law, and against its own numerical settings. Nothing is fitted.
import { figure, printTable } from '../bench/timing.js';
import { sum } from '../src/physics/rock/statistics.js';
import type { Summary } from '../src/studies/run/summary.js';
import { summaryOf } from './runs.js';
import { judged } from './verdicts.js';

const [JAW, CONE] = ['jaw-crusher', 'cone-crusher'];
/** The cone's figures scatter less, and its runs take longer. */
const SEEDS = { [JAW]: [1, 2, 3], [CONE]: [1, 2] };
const [CATALOGUE_MARGIN, BOND_FACTOR] = [0.35, 2.5];
const SENSITIVITY = { capacity: 0.15, 'power.mean': 0.25, 'peak.median': 0.25 };

const started = new Map<string, Promise<Summary>>();

/** The two studies share their default runs. */
function feedRun(source: string, settings: readonly string[], seed = 1): Promise<Summary> {
  const args = [source, '--scenario', 'feed', ...[...settings, `seed=${seed}`].flatMap((each) => ['--set', each])];
  const summary = started.get(args.join()) ?? summaryOf(args);
  started.set(args.join(), summary);
  return summary;
}

/** A piece that was spilled, or sank into a liner, spoils the sum. */
function isSound({ rock, accuracy }: Summary): boolean {
  if (!rock) return false;
  const { fed, held, passed, fines } = rock.books;
  return (
    Math.abs((held + passed + fines) / fed - 1) < 1e-6 &&
    rock.exitSpeed < rock.possibleSpeed &&
    accuracy.energyResidual < 1e-3
  );
}

/** Settings are in mm, and each catalogue's range of capacities in t/h. */
const CATALOGUE = [
  { title: 'Jaw 1600 × 1250', source: JAW, settings: [90, 120, 200], range: [400, 800] },
  { title: 'Double toggle', source: 'double-toggle-crusher', settings: [120], range: [400, 800] },
  { title: 'Jaw 900 × 600', source: 'validate/jaw-900x600.yaml', settings: [90], range: [50, 180] },
  { title: 'Jaw 600 × 400', source: 'validate/jaw-600x400.yaml', settings: [50], range: [16, 64] },
  { title: 'Cone', source: CONE, settings: [38], range: [190, 510] },
  { title: 'Cone', source: CONE, settings: [52], range: [410, 527] },
];
const DEFAULT_SETTINGS: Readonly<Record<string, number>> = { [JAW]: 120, [CONE]: 52 };

export async function catalogues(): Promise<void> {
  const cases = CATALOGUE.flatMap(({ settings, ...crusher }) => settings.map((setting) => ({ ...crusher, setting })));
  const runs = await Promise.all(
    cases.map(({ source, setting }) =>
      feedRun(source, setting === DEFAULT_SETTINGS[source] ? [] : [`closedSideSetting=${setting}mm`]),
    ),
  );
  const rows = cases.map(({ title, setting, range: [least, most] }, i) => {
    const value = (name: string, run = i): number => runs[run].metrics[name].value;
    const rises = (name: string): boolean => cases[i - 1]?.title !== title || value(name) > value(name, i - 1);
    const [capacity, ofBond] = [3.6 * value('capacity'), value('energy.specific') / value('energy.bond')];
    const listed = capacity > (1 - CATALOGUE_MARGIN) * least && capacity < (1 + CATALOGUE_MARGIN) * most;
    return [
      judged(title, isSound(runs[i])),
      String(setting),
      judged(figure(capacity), listed && rises('capacity')),
      `${least} to ${most}`,
      judged(figure(1000 * value('product.p80')), rises('product.p80')),
      figure(value('power.mean') / 1000),
      figure(value('energy.specific') / 3600),
      judged(figure(ofBond), Math.max(ofBond, 1 / ofBond) < BOND_FACTOR),
    ];
  });
  printTable(
    'Against catalogues and Bond',
    ['Crusher', 'Setting, mm', 't/h', 'Catalogue', 'P80, mm', 'kW', 'kWh/t', "Over Bond's"],
    rows,
  );
}

/** The last of each is no numerical setting, and has no target: it makes every rock four times as heavy. */
const CHANGES = {
  [CONE]: ['rockRefinement=2', 'finesCut=0.3', 'contactFrequency=1273Hz'],
  [JAW]: ['rockRefinement=2', 'finesCut=0.3', 'contactFrequency=277Hz'],
};

export async function sensitivity(): Promise<void> {
  const overSeeds = (source: string, settings: readonly string[], seeds = SEEDS[source]): Promise<Summary[]> =>
    Promise.all(seeds.map((seed) => feedRun(source, settings, seed)));
  const mean = (runs: readonly Summary[], name: string): number =>
    sum(runs.map(({ metrics }) => metrics[name].value)) / runs.length;
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const tables = Object.entries(CHANGES).map(async ([source, changes]) => {
    const hasTarget = (i: number): boolean => i < changes.length - 1;
    const [usual, ...changed] = await Promise.all([
      overSeeds(source, []),
      ...changes.map((change, i) => overSeeds(source, [change], hasTarget(i) ? SEEDS[source] : [1])),
    ]);
    const spread = Object.keys(SENSITIVITY).map((name) => {
      const middle = mean(usual, name);
      const deviation = Math.sqrt(
        sum(usual.map(({ metrics }) => (metrics[name].value - middle) ** 2)) / (usual.length - 1),
      );
      const stated = sum(usual.map(({ metrics }) => metrics[name].scatter ?? 0)) / usual.length;
      return `±${percent(deviation / middle)} (stated: ±${percent(stated / middle)})`;
    });
    const rows = changed.map((runs, i) => [
      source,
      judged(`\`${changes[i]}\``, runs.every(isSound)),
      ...Object.entries(SENSITIVITY).map(([name, allowed]) => {
        const change = mean(runs, name) / mean(usual, name) - 1;
        return judged(
          `${change < 0 ? '−' : '+'}${percent(Math.abs(change))}`,
          !hasTarget(i) || Math.abs(change) < allowed,
        );
      }),
    ]);
    return [[source, judged('Another seed', usual.every(isSound)), ...spread], ...rows];
  });
  printTable(
    'Sensitivity, as means over the seeds',
    ['Crusher', 'Change', 'Capacity', 'Power', 'Median peak'],
    (await Promise.all(tables)).flat(),
  );
}
