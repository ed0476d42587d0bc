import type { RockSummary } from '../../mechanisms/machine.js';
import { formatQuantity } from '../../units/index.js';

/** How the record was made, and where every kilogram went. */
export function rockText({ filling, turns, mostRocks, breaks, books }: RockSummary): string {
  const mass = (kilograms: number): string => formatQuantity(kilograms, 'kg');
  const { fed, passed, fines, held, spilled, sunk } = books;
  const lost = spilled + sunk > 0 ? `, ${mass(spilled + sunk)} was lost` : '';
  return (
    `After ${formatQuantity(filling, 's', 3)} of filling, ${breaks} rocks broke${turns === undefined ? '' : ` in ${turns} ${turns === 1 ? 'turn' : 'turns'}`}, with up to ${mostRocks} in the chamber. ` +
    `Of ${mass(fed)} fed in all, ${mass(passed)} passed as pieces and ${mass(fines)} as fines${lost}, and ${mass(held)} remains.`
  );
}
