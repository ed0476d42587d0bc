import type { QuantityParameter } from './machine.js';

type Declare = (value: string, min: string, max: string, help: string) => QuantityParameter;

/** Declares a group's quantities: `given` by the published design, or `assumed` by us. */
export function parameterGroup(group: string): { given: Declare; assumed: Declare } {
  return {
    given: (value, min, max, help) => ({ value, min, max, help, group }),
    assumed: (value, min, max, help) => ({ value, min, max, help, group, assumed: true }),
  };
}
