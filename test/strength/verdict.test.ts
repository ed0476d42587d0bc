import { expect, it } from 'vitest';
import { utilisationText, verdictOf } from '../../src/strength/verdict.js';

it('never shows a failed check as 100%', () => {
  expect([1, 1.0001].map(utilisationText)).toEqual(['100%', '101%']);
});

it('passes a run only if every check was made', () => {
  const outcome = { checks: [{ name: 'pin', utilisation: 0.4, passed: true }], warnings: [] };
  const tones = (unchecked) => verdictOf({ ...outcome, unchecked }).map(({ tone }) => tone);
  expect(tones([])).toEqual(['pass']);
  expect(tones(['The run holds no whole cycle.'])).toEqual(['plain', 'warn']);
});
