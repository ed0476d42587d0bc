import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { loadSource, run } from '../../src/index.js';
import { findChannel } from '../../src/physics/history.js';
import { model } from '../physics/support.js';

export const input = (name) => `test/faults/inputs/${name}.yaml`;

/** Runs a machine, a file, or parts keyed by name. */
export async function study(source, options) {
  const result = await run(typeof source === 'string' ? source : model(source), options);
  const { summary, history } = result;
  return {
    ...result,
    channel: (name) => findChannel(history, name),
    metric: (name) => summary.metrics[name]?.value,
    check: (name) => summary.checks.find((check) => check.name === name),
    warnings: summary.warnings.join('\n'),
  };
}

export async function partsOf(name) {
  const { bodies, joints, forces, markers, ...rest } = (await loadSource(input(name))).model;
  const keyed = (list) => Object.fromEntries(list.map(({ name, ...part }) => [name, part]));
  return { ...rest, bodies: keyed(bodies), joints: keyed(joints), forces: keyed(forces), markers: keyed(markers) };
}

export function expectNear(value, wanted, share, message) {
  expect(Math.abs(value / wanted - 1), `${message ?? ''} ${value} against ${wanted}`).toBeLessThan(share);
}

export const readText = (path) => readFileSync(path, 'utf8');

export const ball = (mass, centre, inertia) => ({ mass, centre, inertia: [inertia, inertia, inertia] });
export const hinge = (bodies, at, more) => ({ type: 'revolute', bodies, at, axis: [0, 0, 1], ...more });
