import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { findChannel } from '../../src/physics/history.js';
import { simulate } from '../../src/physics/simulate.js';

/** The error that each solver promises with default settings, as a fraction. */
export const ACCURACY = { rapier: 5e-3, reference: 1e-4 };
export const solvers = ['rapier', 'reference'];

/** A model from parts keyed by name, as a mechanism file has them. */
export function model({ name = 'test', gravity = [0, 0, 0], bodies, joints = {}, forces = {}, markers = {}, run }) {
  const list = (parts) => Object.entries(parts).map(([name, part]) => ({ name, ...part }));
  return {
    name,
    gravity,
    bodies: list(bodies),
    joints: list(joints),
    forces: list(forces),
    markers: list(markers),
    run,
  };
}

export async function run(parts, solver, options = {}) {
  const result = await simulate(model(parts), { solver, ...options });
  const channel = (name) => findChannel(result.history, name);
  return { ...result, channel, time: [...result.history.time], values: (name) => [...channel(name).values] };
}

export function readCase(name, folder = new URL('cases/', import.meta.url)) {
  const text = (extension) => readFileSync(new URL(`${name}.${extension}`, folder), 'utf8');
  const [header, ...rows] = text('csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const expected = header.slice(1).map((title, i) => {
    const [, name, unit] = /(.*) \[(.*)\]/.exec(title);
    return { name, unit, values: rows.map((row) => Number(row[i + 1])) };
  });
  return { parts: parse(text('yaml')), expected };
}

/** Worst error: of a length against the largest travel, of anything else against the largest value of its unit. */
export function historyError(expected, values) {
  const sizes = new Map();
  for (const { unit, values: want } of expected) {
    const size = unit === 'm' ? Math.max(...want) - Math.min(...want) : Math.max(...want.map(Math.abs));
    sizes.set(unit, Math.max(size, sizes.get(unit) ?? 0));
  }
  return Math.max(
    ...expected.map(({ name, unit, values: want }) => {
      const got = values(name);
      return got.length === want.length
        ? Math.max(...want.map((value, i) => Math.abs(value - got[i]))) / sizes.get(unit)
        : Infinity;
    }),
  );
}

/** Worst error of a channel against a function of time, as a fraction of that function's largest value. */
export function errorAgainst(result, name, exact) {
  const want = result.time.map(exact);
  const got = result.values(name);
  return Math.max(...want.map((value, i) => Math.abs(value - got[i]))) / Math.max(...want.map(Math.abs));
}
