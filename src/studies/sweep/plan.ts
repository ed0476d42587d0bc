// A plan gives the design at any index without listing the others.

import { hash } from '../../geometry/random.js';
import { InputError } from '../../units/index.js';
import type { Point, Variable } from '../designs/index.js';
import type { Axis } from './axes.js';
import { shuffled } from './shuffle.js';
import type { SweepDescription } from './types.js';

export const MOST_DESIGNS = 1_000_000;

export interface Plan extends Pick<SweepDescription, 'kind' | 'size' | 'variables'> {
  pointAt(index: number): Point;
}

export function requireSize(size: number | bigint, limit = MOST_DESIGNS, remedy = 'Use fewer values.'): void {
  if (size <= limit) return;
  const [asked, most] = [size, limit].map((count) => count.toLocaleString('en-US'));
  throw new InputError(`This sweep has ${asked} designs, and the limit is ${most}. ${remedy}`);
}

function requireDistinct(variables: readonly Variable[]): void {
  const twice = variables.find(({ name }, i) => variables.findIndex((other) => other.name === name) < i);
  if (twice) throw new InputError(`${twice.name} is varied twice. Give it once.`);
}

/** Every combination; the last axis changes fastest. */
export function gridPlan(axes: readonly Axis[]): Plan {
  requireDistinct(axes.map(({ variable }) => variable));
  const counts = axes.map((axis) => {
    const count = 'levels' in axis ? axis.levels.length : axis.count;
    if (count !== undefined) return count;
    throw new InputError(`The range of ${axis.variable.name} has no count. Write FROM:TO:COUNT, or add --samples N.`);
  });
  const size = counts.reduce((product, count) => product * BigInt(count), 1n);
  requireSize(size, MOST_DESIGNS, 'Use fewer values, or cover the same ranges with --samples N.');
  const variables = axes.map((axis, i) => ({
    ...axis.variable,
    levels: 'levels' in axis ? axis.levels : evenLevels(axis.from, axis.to, counts[i]),
  }));
  const strides = counts.map((_, i) => counts.slice(i + 1).reduce((product, count) => product * count, 1));
  return {
    kind: 'grid',
    size: Number(size),
    variables,
    pointAt: (index) =>
      Object.fromEntries(
        variables.map(({ name, levels }, i) => [name, levels[Math.floor(index / strides[i]) % counts[i]]]),
      ),
  };
}

function evenLevels(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => {
    if (i === 0) return from;
    if (i === count - 1) return to;
    const level = from + ((to - from) * i) / (count - 1);
    // Rounding must not turn zero, often a dead centre, into a tiny number.
    return Math.abs(level) < 1e-14 * Math.abs(to - from) ? 0 : Number(level.toPrecision(15));
  });
}

/** A Latin hypercube: each of `size` equal slices of every axis holds one design. */
export function samplePlan(axes: readonly Axis[], size: number, seed: number): Plan {
  const variables = axes.map(({ variable }) => variable);
  requireDistinct(variables);
  requireSize(size, MOST_DESIGNS, 'Take fewer samples.');
  const counted = axes.find((axis) => 'count' in axis && axis.count !== undefined);
  if (counted)
    throw new InputError(`The range of ${counted.variable.name} has a count. With --samples, write FROM:TO alone.`);
  const fraction = (index: number, axis: number): number =>
    (shuffled(index, size, hash(seed, axis)) + (hash(seed, axis, index) + 0.5) / 2 ** 32) / size;
  return {
    kind: 'samples',
    size,
    variables,
    pointAt: (index) =>
      Object.fromEntries(axes.map((axis, i) => [axis.variable.name, along(axis, fraction(index, i))])),
  };
}

function along(axis: Axis, fraction: number): number | string {
  if ('levels' in axis) return axis.levels[Math.floor(fraction * axis.levels.length)];
  const { from, to, variable } = axis;
  if (variable.integer) return Math.min(from, to) + Math.floor(fraction * (Math.abs(to - from) + 1));
  return from + fraction * (to - from);
}

/** `columns` holds each variable's values, one a design. */
export function tablePlan(variables: readonly Variable[], columns: readonly (readonly (number | string)[])[]): Plan {
  requireDistinct(variables);
  return {
    kind: 'table',
    size: columns[0].length,
    variables,
    pointAt: (index) => Object.fromEntries(variables.map(({ name }, i) => [name, columns[i][index]])),
  };
}
