// Random numbers by position, so that any design of a sample is known without drawing those before it.
import { hash } from '../../geometry/random.js';

const ROUNDS = 8;

/** Where the key's permutation of 0 … size − 1 sends `index`: a Feistel network, repeated until it lands in range. */
export function shuffled(index: number, size: number, key: number): number {
  const half = Math.max(2, Math.ceil(Math.log2(size) / 2));
  const mask = (1 << half) - 1;
  let place = index;
  do {
    let [left, right] = [place >>> half, place & mask];
    for (let round = 0; round < ROUNDS; round++) [left, right] = [right, left ^ (hash(key, round, right) & mask)];
    place = (left << half) | right;
  } while (place >= size);
  return place;
}
