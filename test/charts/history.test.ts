import fc from 'fast-check';
import { expect, it } from 'vitest';
import { abscissaAxis, abscissaOf, usualAbscissa } from '../../src/charts/history/abscissa.js';
import { linesOf } from '../../src/charts/history/lines.js';
import { channelPlot } from '../../src/charts/history/plots.js';

/** s. The last row falls between two samples. */
const END = 2.03;
const SAMPLE = 0.05;
const time = Float64Array.from({ length: 42 }, (_, row) => Math.min(row * SAMPLE, END));

/** A crank with the angle given, and a force that rises in a straight line but for a peak between two rows. */
function recording(angle, period?) {
  const columns = [time.map(angle), time.map((t) => 3000 * t - 1000)];
  const channels = [
    { name: 'crank.angle', unit: 'rad' },
    { name: 'pin.force', unit: 'N', min: -1000, timeOfMin: 0, max: 27_000, timeOfMax: 0.512 },
  ];
  return {
    summary: { analysis: 'dynamic' },
    history: { channels, sample: SAMPLE, period },
    rows: {
      count: time.length,
      time: (from, to) => time.subarray(from, to),
      channel: (index) => (from, to) => columns[index].subarray(from, to),
    },
    scales: new Map([['N', 27_000]]),
    choice: { crank: 'crank.angle', plots: [] },
  };
}
const turning = (turns) => (t) => (2 * Math.PI * turns * t) / END;

it('turns a steady crank a quarter turn in a quarter period, whichever way it runs, and seeks back to that time', () => {
  for (const turns of [1, -1]) {
    const angle = abscissaOf(recording(turning(turns)), 'angle');
    expect(angle.at(END / 4)).toBeCloseTo(90, 9);
    expect(angle.timeAt(270)).toBeCloseTo(0.75 * END, 12);
  }
});

it('offers no crank angle when the shaft stands or turns back', () => {
  for (const angle of [() => 1, (t) => Math.sin(4 * t)]) expect(abscissaOf(recording(angle), 'angle')).toBeUndefined();
});

it('plots against the crank only a motion that repeats within a few turns', () => {
  const runs = [recording(turning(2), END), recording(turning(2)), recording(turning(9), END)];
  expect(runs.map((run) => usualAbscissa(run).along)).toEqual(['angle', 'time', 'time']);
});

it('ticks a turn in eighths, and a brief run in milliseconds', () => {
  expect(abscissaAxis('angle', 0, 359.9).ticks.map(({ value }) => value / 45)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  const { title, ticks } = abscissaAxis('time', 0, 0.1);
  expect([title, ticks.at(-1)]).toEqual(['ms', { value: 0.1, label: '100' }]);
});

it('draws a force in kN up to its true peak, reads a straight line exactly, and holds its ends', () => {
  const run = recording(turning(1));
  const plot = channelPlot(run.history.channels[1]);
  const [line] = linesOf(run, plot, abscissaOf(run, 'time'));
  expect(plot.unit).toBe('kN');
  expect(line.points).toContainEqual([0.512, 27]);
  const property = fc.property(fc.double({ min: -1, max: 3, noNaN: true }), (t) => {
    expect(line.valueAt(t)).toBeCloseTo(3 * Math.min(END, Math.max(0, t)) - 1, 12);
  });
  fc.assert(property, { seed: 7 });
});
