import type { Block } from './rows.js';

function bodiesOf(block: Block, bodyCount: number): number[] {
  const indices = block.flatMap((row) => row.terms.flatMap(({ of }) => [of.A.index, of.B.index]));
  return [...new Set(indices)].filter((index) => index < bodyCount);
}

/**
 * Reverse Cuthill–McKee order: blocks that share a body end up close together, so the factor's
 * envelope, and with it the cost of a step, grows only linearly along a chain of loops.
 */
export function orderBlocks(blocks: readonly Block[], bodyCount: number): Block[] {
  const bodies = blocks.map((block) => bodiesOf(block, bodyCount));
  const blocksOn: number[][] = Array.from({ length: bodyCount }, () => []);
  bodies.forEach((list, block) => {
    for (const body of list) blocksOn[body].push(block);
  });
  const spreadFrom = (start: number): number[] => {
    const reached = new Set([start]);
    for (const block of reached) for (const body of bodies[block]) for (const next of blocksOn[body]) reached.add(next);
    return [...reached];
  };
  const order = new Set<number>();
  for (let block = 0; block < blocks.length; block++) {
    if (order.has(block)) continue;
    const part = spreadFrom(block);
    for (const next of spreadFrom(part[part.length - 1])) order.add(next);
  }
  return [...order].reverse().map((block) => blocks[block]);
}
