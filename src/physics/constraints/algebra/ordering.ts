// Orders a system's rows, and chooses its hubs, so that its factors stay small.
import { TWIST } from '../body.js';
import type { Block } from '../rows.js';

/** Blocks on one body from which it may pay to treat it as a hub. */
const CROWDED = 8;
/** Every row's work grows with the square of their number. */
const MOST_HUBS = 8;

export interface Order {
  readonly rows: Block;
  /** For each row: its first column that is stored, and its block's first row. */
  readonly first: Int32Array;
  readonly blockStart: Int32Array;
  /** Bodies whose coupling of the rows is not stored. With any, `first` never falls. */
  readonly hubs: readonly number[];
}

type Bodies = readonly (readonly number[])[];

function blocksOnEach(bodies: Bodies, bodyCount: number): number[][] {
  const blocksOn: number[][] = Array.from({ length: bodyCount }, () => []);
  bodies.forEach((list, block) => {
    for (const body of list) blocksOn[body].push(block);
  });
  return blocksOn;
}

/**
 * Reverse Cuthill–McKee order: blocks that share a body end up close together, so the factor's
 * envelope, and with it the cost of a step, grows only linearly along a chain of loops.
 */
function neighbourly(bodies: Bodies, bodyCount: number): number[] {
  const blocksOn = blocksOnEach(bodies, bodyCount);
  const spreadFrom = (start: number): number[] => {
    const reached = new Set([start]);
    for (const block of reached) for (const body of bodies[block]) for (const next of blocksOn[body]) reached.add(next);
    return [...reached];
  };
  const order = new Set<number>();
  for (let block = 0; block < bodies.length; block++) {
    if (order.has(block)) continue;
    const part = spreadFrom(block);
    for (const next of spreadFrom(part[part.length - 1])) order.add(next);
  }
  return [...order].reverse();
}

function orderAround(hubs: readonly number[], blocks: readonly Block[], all: Bodies, bodyCount: number): Order {
  const bodies = all.map((list) => list.filter((body) => !hubs.includes(body)));
  const order = neighbourly(bodies, bodyCount);
  const rows = order.flatMap((block) => blocks[block]);
  const [first, blockStart] = [new Int32Array(rows.length), new Int32Array(rows.length)];
  const firstOnBody = new Int32Array(bodyCount).fill(rows.length);
  let start = 0;
  for (const block of order) {
    const end = start + blocks[block].length;
    for (const body of bodies[block]) firstOnBody[body] = Math.min(firstOnBody[body], start);
    first.fill(Math.min(start, ...bodies[block].map((body) => firstOnBody[body])), start, end);
    blockStart.fill(start, start, end);
    start = end;
  }
  if (hubs.length > 0) for (let i = rows.length - 2; i >= 0; i--) first[i] = Math.min(first[i], first[i + 1]);
  return { rows, first, blockStart, hubs };
}

/** Roughly, the multiplications of one factorisation. */
function workOf({ first, hubs }: Order): number {
  return first.reduce((sum, from, i) => sum + (i - from + 2 * TWIST * hubs.length) ** 2, 0);
}

export function orderRows(blocks: readonly Block[], bodyCount: number): Order {
  const bodies = blocks.map((block) => {
    const indices = block.flatMap((row) => row.terms.flatMap(({ of }) => [of.A.index, of.B.index]));
    return [...new Set(indices)].filter((index) => index < bodyCount);
  });
  const blocksOn = blocksOnEach(bodies, bodyCount);
  const crowded = blocksOn
    .flatMap((list, body) => (list.length >= CROWDED ? body : []))
    .sort((a, b) => blocksOn[b].length - blocksOn[a].length);
  let best = orderAround([], blocks, bodies, bodyCount);
  for (let count = 1; count <= Math.min(crowded.length, MOST_HUBS); count++) {
    const order = orderAround(crowded.slice(0, count), blocks, bodies, bodyCount);
    if (workOf(order) < workOf(best)) best = order;
  }
  return best;
}
