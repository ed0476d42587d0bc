import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { dutyText } from '../../../src/formats/output/duty-text.js';
import { dutyHtml } from '../../../src/formats/report/duty.js';
import { duty, run } from '../../../src/index.js';
import { expectNear } from '../../faults/support.js';
import { HOUR, pull, rotor } from '../../mechanisms/checks/rigs.js';

const folder = mkdtempSync(join(tmpdir(), 'pitman-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(
  join(folder, 'rotor.yaml'),
  rotor({
    speed: 'speed',
    plan: 'duration: 0.125',
    forces: pull(['load', 0, 0]),
    checks: 'b: { type: bearing, joint: axle, kind: ball, rating: 40 kN, staticRating: 30 kN, life: 1 h }',
    more: 'parameters: { load: 2 kN, speed: 1200 rpm }',
  }),
);

function dutyOf(cases, design = 'rotor.yaml', life = 'life: 10000 h') {
  const path = join(folder, 'duty.yaml');
  writeFileSync(path, `design: ${design}\n${life}\ncases:\n${cases.map((line) => `  ${line}\n`).join('')}`);
  return duty(path, { solver: 'reference' });
}

it('equals its one case, and stays so when that is split in two', async () => {
  const { summary } = await run('pressure-screen', { solver: 'reference' });
  for (const cases of [['all: { share: 100 % }'], ['some: { share: 0.3 }', 'more: { share: 70 % }']]) {
    const { parts, checks, passed } = await dutyOf(cases, 'pressure-screen');
    const found = [...parts.map(({ name, life }) => ({ name, value: life })), ...checks];
    expect([found.length, passed]).toEqual([summary.checks.length, true]);
    for (const { name, value } of summary.checks)
      expectNear(found.find((each) => each.name === name).value, value, 1e-12);
  }
});

it('gives the life of the load that is weighted by revolutions, and names the case that uses it up', async () => {
  const result = await dutyOf([
    'light: { share: 90 % }',
    '<b>heavy: { share: 10 %, set: { load: 8 kN, speed: 600 rpm } }',
  ]);
  const speed = 0.9 * 1200 + 0.1 * 600;
  const cube = (0.9 * 1200 * 2 ** 3 + 0.1 * 600 * 8 ** 3) / speed;
  const hours = ((40 ** 3 / cube) * 1e6) / (60 * speed);
  expectNear(result.parts[0].life, hours * HOUR, 1e-9);
  expectNear(result.parts[0].damage, 10000 / hours, 1e-9);
  expect([result.parts[0].worstCase, result.checks[0].case]).toEqual(['<b>heavy', '<b>heavy']);
  expect(dutyText(result)).toMatch(/b\.life +27100 h +0\.369 +ok +<b>heavy \(78 %\)/);
  expect(dutyHtml(result, '<b>')).not.toMatch(/<b>|NaN|undefined/);
});

it('counts each event whole, however its count is split', async () => {
  // 2.5 turns at a quarter of the rating, of which 64 million would use the bearing up.
  const event = (count) => `{ count: ${count}, set: { load: 10 kN } }`;
  for (const cases of [[`a: ${event(3.2e7)}`], [`a: ${event(1.2e7)}`, `b: ${event(2e7)}`]]) {
    const { parts, passed } = await dutyOf(cases);
    expectNear(parts[0].damage, 1.25, 1e-9);
    expect(passed).toBe(false);
  }
});

it("wears a machine's parts in an event as in its cycle", async () => {
  const { summary, history } = await run('knee-lever-clamp', { solver: 'reference' });
  const { parts } = await dutyOf(['clampings: { count: 1e6 }'], 'knee-lever-clamp');
  expectNear(
    parts[0].damage,
    (1e6 * history.measured) / summary.checks.find(({ name }) => name === 'screw.life').value,
    1e-6,
  );
});

it.each([
  ['jaw-crusher', 'tramp', 'main.life'],
  ['pressure-screen', 'jam', 'bearing.B.life'],
  ['screening-bucket', 'jam', 'bearing.life'],
])('wears the %s in a %s', async (machine, scenario, part) => {
  const { parts } = await dutyOf([`event: { count: 10, scenario: ${scenario}, duration: 0.3 s }`], machine);
  expect(parts.find(({ name }) => name === part).damage).toBeGreaterThan(0);
});

it('does not pass with a check that a case could not make', async () => {
  const { passed, unchecked } = await dutyOf(['on: { share: 50 % }', 'brief: { share: 50 %, duration: 0.01 s }']);
  expect([passed, unchecked.join()]).toEqual([false, expect.stringMatching(/^brief: .*turns only/)]);
});

it.each([
  [['a: { share: 60 % }', 'b: { share: 30 % }'], /line 3.*add up to 90 %/],
  [['a: { share: 100 %, count: 3 }'], /line 4.*"share".*"count"/],
  [['a: { count: -3 }'], /line 4.*above zero/],
  [['a: { count: 3, set: { lode: 1 kN } }'], /line 4.*Did you mean "load"/],
  [['a: { count: 3, design: missing.yaml }'], /line 4.*no machine or file/],
  [['a: { count: 3, design: jaw-crusher, scenario: strat }'], /line 4.*"start"/],
  [['a: { share: 1, design: jaw-crusher, scenario: tramp }'], /"a".*no steady running.*count/],
  [Array.from({ length: 101 }, (_, i) => `c${i}: { count: 1 }`), /101 cases, and the limit is 100/],
])('refuses %#', async (cases, message) => {
  await expect(dutyOf(cases)).rejects.toThrow(message);
});
