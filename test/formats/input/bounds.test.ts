import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { refuseOversized } from '../../../src/formats/input/bounds.js';

const parts = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`p${i}`, { bodies: ['a', 'b'] }]));

it.each([
  ['YAML', stringify],
  ['JSON', (data) => JSON.stringify(data, null, 1)],
])('counts bodies and joints in %s without parsing it', (_, write) => {
  const scan = (bodies, joints) => () => refuseOversized(write({ bodies: parts(bodies), joints: parts(joints) }), 'f');
  expect(scan(2000, 3000)).not.toThrow();
  expect(scan(2001, 1)).toThrow('over 2000 bodies');
  expect(scan(1, 3001)).toThrow('over 3000 joints');
});

it.each([
  ['line 2: This is nested too deeply', `a: 1\nb: ${'['.repeat(1e5)}`],
  ['nested too deeply', '- '.repeat(1e5)],
  ['over 1000 aliases', `a: &a 1\nb: [${'*a, '.repeat(1001)}]`],
  ['over 200000 values', `a: [${'1,'.repeat(200_001)}]`],
])('refuses with "%s"', (message, text) => {
  expect(() => refuseOversized(text, 'f')).toThrow(message);
});

it('does not count what stands in text or comments', () => {
  const many = '['.repeat(100);
  expect(() => refuseOversized(`# ${many}\na: "${many}"\nb: x${many}\nc: |\n  ${many}\n`, 'f')).not.toThrow();
});
