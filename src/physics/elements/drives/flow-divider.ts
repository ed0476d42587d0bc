// A spool divider gives two like motors fixed shares of the flow Q, whatever their loads:
//   Q₁ = share·Q      Q₂ = Q − Q₁      p = the higher of p₁ and p₂, in the direction of flow
// The pump supplies p·Q, and the spool throttles away (p − pᵢ)·Qᵢ. Each motor has its own line and relief valve
// (hydraulic-branch.ts), so one runs on when the other stalls. Omits the dividing error and the spool's own drop.
import { defineElement } from '../../element.js';
import { BRANCH_CHANNELS, HydraulicBranch, hydraulicFields, pumpFlow, valveEvents } from './hydraulic-branch.js';

const branchChannels = ['first', 'second'].flatMap((motor) =>
  Object.entries(BRANCH_CHANNELS).map(([name, unit]) => [`${motor}.${name}`, unit]),
);

export const flowDivider = defineElement({
  help: 'A flow divider and the two like hydraulic motors that it feeds',
  fields: {
    joints: { kind: 'joints', help: 'The joints that the first and second motor turn' },
    share: { kind: 'number', unit: '1', range: 'positive', default: 0.5, help: "The first motor's share of the flow" },
    ...hydraulicFields,
  },
  create(spec, rig) {
    const { share } = spec;
    if (share >= 1) rig.refuse('share', `a share of ${share} leaves the second motor no oil. Give less than 1.`);
    const [first, second] = spec.joints.map((joint, i) => new HydraulicBranch(spec, rig, 'joints', joint, i));
    return {
      channels: { ...Object.fromEntries(branchChannels), pressure: 'Pa', power: 'W' },
      states: [first.state, second.state],
      breakpoints: valveEvents(spec),
      apply(ledger) {
        const Q = pumpFlow(spec, ledger.time);
        first.apply(ledger, share * Q);
        second.apply(ledger, (1 - share) * Q);
        const p = Q >= 0 ? Math.max(first.pressure, second.pressure) : Math.min(first.pressure, second.pressure);
        ledger.inputRate = p * Q;
        ledger.lossRate += (p - share * first.pressure - (1 - share) * second.pressure) * Q;
        ledger.values[branchChannels.length] = p;
        ledger.values[branchChannels.length + 1] = ledger.inputRate;
      },
    };
  },
});
