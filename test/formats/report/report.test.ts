import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { recordingOf } from '../../../src/app/charts/recording.js';
import { crankOf, plotsFor } from '../../../src/charts/history/plots.js';
import { readSource } from '../../../src/formats/input/index.js';
import { reportHtml } from '../../../src/formats/report/index.js';
import { machines } from '../../../src/mechanisms/index.js';
import { loadSource } from '../../../src/node/load-source.js';
import { run } from '../../../src/studies/run/index.js';
import { siUnitOf } from '../../../src/units/index.js';

const SLIDER = readFileSync('test/physics/cases/slider-crank.yaml', 'utf8');
const FAN = readFileSync('examples/fan-rotor.yaml', 'utf8');

async function reported(text, options = {}) {
  const source = readSource(text, 'test.yaml');
  const result = await run(source, { solver: 'reference', ...options });
  return { source, result, page: reportHtml(result, source) };
}

describe('a machine', () => {
  it.each(machines.map(({ name }) => name))(
    '%s plots channels in units that fit them, in one closed file',
    async (name) => {
      const { result, page } = await reported(`machine: ${name}`, { analysis: 'kinematic' });
      const plots = plotsFor(recordingOf(result));
      expect(plots.length).toBeGreaterThan(2);
      for (const { unit, channels } of plots) {
        for (const { name } of channels) expect(result.summary.channels[name].unit).toBe(siUnitOf(unit));
      }
      expect(crankOf(recordingOf(result))?.name === undefined).toBe(name === 'knee-lever-clamp');
      expect(page).not.toMatch(/<script|<link|src=|href=|url\(|NaN|undefined|Infinity/);
    },
  );

  it('marks assumed inputs, and draws and marks a value set for this run', async () => {
    const { source, page } = await reported('machine: jaw-crusher', {
      analysis: 'kinematic',
      set: { eccentricity: '17.5 mm' },
    });
    const assumed = Object.entries(source.machine.parameters).filter(
      ([name, p]) => p.assumed && name !== 'eccentricity' && !['Feed', 'Breakage'].includes(p.group),
    );
    expect(page.match(/>assumed</g)).toHaveLength(assumed.length);
    expect(page.match(/<tr class="changed">.*/g)).toEqual([
      expect.stringMatching(/eccentricity.*>17\.5<.*changed from 20 mm/),
    ]);
    expect(page).toContain(source.machine.diagram({ ...source.values, eccentricity: 0.0175 }));
  });
});

it.each([
  ['machine: jaw-crusher', { analysis: 'kinematic', set: { eccentricity: '17.3 mm' } }, ' --analysis kinematic'],
  [
    `${FAN}# </pre> &amp; "é" &#60;\n`,
    { duration: '50 ms', set: { span: '333 mm' } },
    ' --solver reference --duration 0.05s',
  ],
])('carries its design, which runs to the same report', async (text, { set, ...options }, flags) => {
  const { page } = await reported(text, { set, ...options });
  expect(page).toContain(`<code>pitman run report.html${flags}</code>`);
  const path = join(mkdtempSync(join(tmpdir(), 'pitman-')), 'report.html');
  writeFileSync(path, page);
  const source = await loadSource(path);
  expect(reportHtml(await run(source, { solver: 'reference', ...options }), source)).toBe(page);
  writeFileSync(path, '<p>Another page</p>');
  await expect(loadSource(path)).rejects.toThrow(/carries no design/);
  rmSync(dirname(path), { recursive: true });
});

it('puts warnings and assumed inputs before the checks, each with its source, load and margin', async () => {
  const { page } = await reported(FAN, { set: { unbalance: '0.04 kg·m' } });
  expect(page).toMatch(/Pitman \d+\.\d+.*Checks failed.*Assumed inputs.*enduranceFactor 0\.5.*<h2>Checks/s);
  // 0.04 kg·m at 1480 rpm shakes with 960.8 N, against 500 N.
  expect(page).toMatch(/floor\.max.*?>193%<.*?>-48%<.*?Loaded by shaking\.force at/s);
  expect(page).toContain('Source: ISO 281.');
});

describe('a mechanism', () => {
  it('gives the same report twice, and finds its crank', async () => {
    const { result, page } = await reported(SLIDER);
    expect((await reported(SLIDER)).page).toBe(page);
    expect(crankOf(recordingOf(result))?.name).toBe('O.angle');
  });

  it('keeps names as text', async () => {
    const name = JSON.stringify('<script>"é\'\n&');
    const { page } = await reported(
      SLIDER.replace('name: slider-crank', `name: ${name}`).replace('  A:', `  ${name}:`),
      { duration: 0.1 },
    );
    expect(page).not.toContain('<script');
    expect(page).toContain('<h1>&#60;script&#62;&#34;é&#39;');
    expect(page).toContain('</svg>&#60;script&#62;');
  });

  it('draws a peak that falls between two samples', async () => {
    const { source, result } = await reported(SLIDER, { duration: 0.1 });
    const channels = result.history.channels.map((c) =>
      c.name === 'A.force' ? { ...c, max: 8000, timeOfMax: 0.0512 } : c,
    );
    const page = reportHtml({ ...result, history: { ...result.history, channels } }, source);
    const [figure] = page.match(/<figcaption>Joint forces.*?<\/figure>/s);
    const [, top] = figure.match(/y="([\d.]+)"[^>]*>8000</);
    expect(figure).toMatch(new RegExp(`points="[^"]*,${top} `));
  });

  it('shows checks in engineering units, and never rounds a failure down to 100%', async () => {
    const { source, result } = await reported(SLIDER, { duration: 0.1 });
    const check = { name: 'pin', value: 100.2e6, limit: 100e6, unit: 'Pa', display: 'MPa', sense: 'at most' };
    const checks = [{ ...check, utilisation: 1.002, passed: false, formula: 'τ = F / A' }];
    const page = reportHtml({ ...result, summary: { ...result.summary, checks } }, source);
    for (const text of ['Checks failed: 1 of 1', '>100.2<', '≤ 100<', '>101%<', 'FAIL', 'τ = F / A'])
      expect(page).toContain(text);
  });

  it('reports a run that locks, with its history and no metrics', async () => {
    const { page } = await reported(SLIDER.replace('torque, joint: O, value: 6', 'motion, joint: guide, speed: 0.1'));
    expect(page).toMatch(/The run locked at.*Histories up to the failure/s);
    expect(page).not.toMatch(/<h2>Metrics|NaN/);
  });
});

it('plots the most loaded of many joints, and says that it chose', async () => {
  const links = Array.from({ length: 9 }, (_, i) => i);
  const { result } = await reported(
    [
      'name: jaw-crusher\ngravity: [0, -9.81, 0]\nrun: { duration: 0.02, sample: 0.01 }\nbodies:',
      ...links.map((i) => `  b${i}: { mass: 1, centre: [0, ${-i - 0.5}, 0], inertia: [1, 1, 1] }`),
      'joints:',
      ...links.map(
        (i) =>
          `  j${i}: { type: revolute, bodies: [${i ? `b${i - 1}` : 'ground'}, b${i}], at: [0, ${-i}, 0], axis: [0, 0, 1] }`,
      ),
    ].join('\n'),
  );
  const [{ title, channels }] = plotsFor(recordingOf(result));
  expect(title).toBe('Joint forces: the 6 largest of 9');
  expect(channels.map(({ label }) => label)).toEqual(['j0', 'j1', 'j2', 'j3', 'j4', 'j5']);
  expect(crankOf(recordingOf(result))?.name).toBeUndefined();
});
