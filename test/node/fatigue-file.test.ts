import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { fatigue } from '../../src/node/fatigue-file.js';

const folder = mkdtempSync(join(tmpdir(), 'pitman-'));
const file = join(folder, 'load.csv');
writeFileSync(file, 'time [ms],Force [kN]\n0,0\n1,350\n');
afterAll(() => rmSync(folder, { recursive: true }));

it('gives the equivalent range in SI, with its reference count', () => {
  const result = fatigue(file, { channel: 'force', repeat: true, slope: 3, referenceCount: 8 });
  expect(result).toMatchObject({ unit: 'N', referenceCount: 8, equivalentRange: 175e3 });
});

it.each([
  ['0.4 MPa/kN', 140 / 0.9],
  ['-0.4 MPa/kN', 140],
])('corrects for mean stress at %s', (stressPerLoad, range) => {
  const options = { channel: 'Force', repeat: true, stressPerLoad, kneeRange: '90 MPa', goodman: '700 MPa' };
  expect(fatigue(file, options).damage.perPass * 2e6).toBeCloseTo((range / 90) ** 5, 9);
});

it.each([
  [{ channel: 'Forse' }, /Did you mean "Force"/],
  [{ slope: 0 }, /--slope is "0"/],
  [{ kneeRange: '90 MPa' }, /not a stress/],
  [{ goodman: '700 MPa' }, /needs an S-N curve/],
  [{ kneeRange: '90 MPa', stressPerLoad: '3 MPa/kN', goodman: '700 MPa' }, /breaks at once/],
])('refuses %j', (options, message) => expect(() => fatigue(file, { channel: 'Force', ...options })).toThrow(message));
