import { defaultValues } from '../../src/mechanisms/parameters.js';

const UNSIMULATED = /^(Size|Strength|Notches|Housing)/;

/** The parameters that a property test draws. No simulation reads the rest, so a new check leaves the draws as they are. */
export const simulated = (machine) =>
  Object.entries(machine.parameters).filter(([, { group }]) => !UNSIMULATED.test(group));

export const withDefaults = (machine) => (values) => ({ ...defaultValues(machine), ...values });
