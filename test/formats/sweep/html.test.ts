import { expect, it } from 'vitest';
import { scaleColour } from '../../../src/charts/colours.js';
import { sweepHtml } from '../../../src/formats/sweep/html.js';

const length = (name) => ({ name, unit: 'm', display: 'mm', help: '', value: 0 });
const [CRANK, ROD] = [length('crank'), length('rod')];
const COLUMNS = [
  { name: 'stroke', unit: 'm', display: 'mm' },
  { name: 'mass', unit: 'kg', display: 'kg' },
];

function report(variables, size, design, changes = {}) {
  const run = { source: 'press', scenario: 'idle', analysis: 'kinematic', solver: 'reference', kind: 'grid' };
  const text = sweepHtml({ ...run, size, variables, columns: COLUMNS, ...changes }, function* () {
    for (let index = 0; index < size; index++) {
      const { stroke, status = 'ok', warnings = [], ...point } = design(index);
      yield { index, point, status, values: [stroke, 42], warnings };
    }
  });
  expect(text).not.toMatch(/NaN|Infinity|undefined/);
  return text;
}

const square = (side) => (i) => {
  const [crank, rod] = [(i % side) / side, Math.floor(i / side) / side];
  return { crank, rod, stroke: 2 * crank + rod };
};

it('breaks a curve at failed designs, and groups causes that differ only in a number', () => {
  const text = report([CRANK], 6, (i) => ({ crank: i, stroke: i, status: i === 2 || i === 3 ? `Gap ${i} mm` : 'ok' }));
  expect(text).toMatch(/d="M[\d.,]+L[\d.,]+M[\d.,]+L[\d.,]+" fill="none"/);
  expect(text.match(/l6 6/g)).toHaveLength(2);
  expect(text).toContain('count">2</td><td>Gap 2 mm');
  expect(text.match(/<figure>/g)).toHaveLength(1);
  expect(text).toContain('<td>mass</td><td class="number">42</td>');
});

it('keeps a one-design spike in a long curve', () => {
  const text = report([CRANK], 5000, (i) => ({ crank: i, stroke: i === 1234 ? 1 : 0 }));
  expect(text).toMatch(/L[\d.]+,10L/);
});

it('maps two parameters with the least at bottom left, and ranks them as 2² to 1²', () => {
  const text = report([CRANK, ROD], 25, square(5));
  expect(text).toMatch(new RegExp(`d="M66 252H\\d+V\\d+H66z" fill="${scaleColour(0)}"`));
  expect(text).toMatch(/crank<\/span><b>80%.*rod<\/span><b>20%/);
  expect(text).not.toContain('url(#hatch)');
  expect(report([CRANK, ROD], 9, square(3))).toContain('>333.3</text>');
});

it('hatches failed cells, and gives an idle parameter no share through them', () => {
  const text = report([CRANK, ROD], 25, (i) => {
    const { crank, rod } = square(5)(i);
    return { crank, rod, stroke: rod, status: crank + rod > 1.1 ? 'Locks' : 'ok' };
  });
  expect(text).toContain('url(#hatch)');
  expect(text.match(/<span>\w+<\/span><b>\d+%/g)).toEqual(['<span>rod</span><b>100%']);
});

it.each(['grid', 'samples'])('stays the same size as a %s sweep grows ninefold', (kind) => {
  const [small, large] = [70, 210].map((side) => report([CRANK, ROD], side ** 2, square(side), { kind }).length);
  expect(large).toBeLessThan(1.1 * small);
});

it.each([
  ['grid', 1],
  ['grid', 2],
  ['table', 2],
])('keeps names as text in a %s of %i parameters', (kind, count) => {
  const name = '"><b id=x>';
  const choice = { name, unit: '', display: '', help: name, value: name, options: [name, 'b', 'c'] };
  const design = (i) => ({
    [name]: choice.options[i % 3],
    crank: Math.floor(i / 3),
    stroke: i,
    status: i === 2 ? name : 'ok',
    warnings: [name],
  });
  const changes = { kind, source: name, scenario: name, columns: [{ ...COLUMNS[0], name }] };
  const text = report([choice, CRANK].slice(0, count), count === 1 ? 3 : 30, design, changes);
  expect(text).toContain('<figure>');
  expect(text).not.toContain('<b id');
});

it('explains a sweep that wholly failed, has one design, or is unfinished', () => {
  const failed = report([CRANK, ROD], 4, (i) => ({ ...square(2)(i), status: 'Locks' }));
  expect(failed).toContain('No design ran to its end.');
  expect(failed).not.toContain('<figure>');
  expect(report([CRANK], 1, () => ({ crank: 1, stroke: 0.035 }))).toContain('<td>stroke</td><td class="number">35<');
  expect(report([CRANK], 0, square(1), { size: 9 })).toContain('unfinished: 0 of 9 designs');
});
