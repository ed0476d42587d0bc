// A motor on a pump of its own, which supplies the power p·Q. Its law is in hydraulic-branch.ts.
import { defineElement } from '../../element.js';
import { BRANCH_CHANNELS, HydraulicBranch, hydraulicFields, pumpFlow, valveEvents } from './hydraulic-branch.js';

export const hydraulicMotor = defineElement({
  help: 'A hydraulic motor fed a set flow, with compliant oil and a relief valve',
  fields: { joint: { kind: 'joint', help: 'The joint that it turns' }, ...hydraulicFields },
  create(spec, rig) {
    const motor = new HydraulicBranch(spec, rig, 'joint', spec.joint, 0);
    return {
      channels: { ...BRANCH_CHANNELS, power: 'W' },
      states: [motor.state],
      breakpoints: valveEvents(spec),
      apply(ledger) {
        const Q = pumpFlow(spec, ledger.time);
        motor.apply(ledger, Q);
        ledger.inputRate = motor.pressure * Q;
        ledger.values[3] = ledger.inputRate;
      },
    };
  },
});
