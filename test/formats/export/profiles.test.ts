import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readSource } from '../../../src/formats/input/index.js';
import { exportResult, run } from '../../../src/index.js';

async function profiles(example, edit = (text) => text, tables = undefined) {
  const source = readSource(edit(readFileSync(`examples/${example}.yaml`, 'utf8')), 'cam.yaml', tables);
  const result = await run(source, { solver: 'reference', duration: 0.001 });
  return Object.fromEntries(
    (await exportResult(result, source, ['dxf'])).files.map(({ name, content }) => [name, content]),
  );
}

const rowsOf = (csv) =>
  csv
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

function verticesOf(dxf) {
  const lines = dxf.split('\r\n');
  expect(lines.slice(-3)).toEqual(['0', 'EOF', '']);
  return lines.flatMap((line, i) =>
    line === 'VERTEX' ? [[lines[i + 4], lines[i + 6], lines[i + 10]].map(Number)] : [],
  );
}

it('writes a profile on which the roller has its lift at every angle', async () => {
  const files = await profiles('cam-follower');
  const points = rowsOf(files['profile-cam.csv']);
  expect(points.at(-1)).toEqual(points[0]);
  expect(verticesOf(files['profile-cam.dxf']).map(([x, y]) => [x, y])).toEqual(points.slice(0, -1));
  for (const degrees of [0, 20, 47, 60, 101, 150]) {
    const [angle, u] = [(degrees * Math.PI) / 180, Math.min(1, degrees / 120)];
    const reach = 52 + 15 * (u - Math.sin(2 * Math.PI * u) / (2 * Math.PI));
    const nearest = Math.min(
      ...points.map(([x, y]) => Math.hypot(x - reach * Math.sin(angle), y - reach * Math.cos(angle))),
    );
    expect(nearest).toBeCloseTo(12, 4);
  }
});

it('keeps arcs as arcs, and writes a shared profile once', async () => {
  const files = await profiles('geneva-drive');
  expect(Object.keys(files)).toEqual(['profile-pin.dxf', 'profile-pin.csv']);
  const bulges = verticesOf(files['profile-pin.dxf']).map(([, , bulge]) => bulge);
  expect(bulges).toHaveLength(36);
  expect(bulges.reduce((sum, bulge) => sum + 4 * Math.atan(bulge), 0)).toBeCloseTo(2 * Math.PI, 5);
});

it('takes a lift from a CSV file, and keeps a name out of the path', async () => {
  const table = [
    'angle [deg];lift [mm]',
    ...Array.from({ length: 36 }, (_, i) => `${10 * i};${5 * (1 - Math.cos((i * Math.PI) / 18))}`),
  ];
  const edit = (text) =>
    text.replace(/ {4}lift:\n( {6}- .*\n)+/, '    file: lift.csv\n').replace('  cam:\n', '  "../a b":\n');
  const files = await profiles('cam-follower', edit, (name) => ({ name, bytes: table.join('\n') }));
  expect(Math.max(...rowsOf(files['profile-_a_b.csv']).map((point) => Math.hypot(...point)))).toBeCloseTo(50, 4);
});

it('refuses a mechanism that has no cam', async () => {
  await expect(profiles('four-bar')).rejects.toThrow(/profiles of cams, and "four-bar" has none/);
});
