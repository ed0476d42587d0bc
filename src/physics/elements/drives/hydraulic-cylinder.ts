// A double-acting cylinder whose piston moves at v, and pushes with F = p·A: A is the bore's area while it pushes, and
// the ring's around the rod while it pulls. A flow Q asks for the speed u = Q/A of the side that it enters. With F₀ the
// force that the oil's compression alone would give, and k = E·A²/V for the volume V of the loaded side,
//   Ḟ₀/k = q = u − v − (what the relief valve passes)        F = F₀ + c·q,   c = dampingTime·k
// A load that runs ahead of the flow is held back by the valve, as a counterbalance valve would, and heats the oil.
import { describeLength, describePressure, describeTime } from '../../../geometry/describe.js';
import { length, subtract } from '../../../geometry/vector.js';
import { defineElement, type Ledger, type Rig } from '../../element.js';
import type { Fields, Resolved } from '../../fields.js';
import { distanceRow } from '../../own-rows.js';
import { blowStep, contacts, dampedForce, isPressed, usualDamping } from '../contact/contact.js';
import { hydraulicFields, pumpFlow, valveEvents } from './hydraulic-branch.js';

/** An end stop's stiffness over the oil's at mid-stroke, if it is given none. */
const STOP = 30;
/** Share of the swept volume that the ports and hoses hold, if none is given. */
const DEAD_VOLUME = 0.1;
/** Shares of the stroke: by which a piston drawn on a stop may be off it, and by which it may sink in as it rests there. */
const ON_STOP = 1e-6;
const RESTING = 1e-3;

const { dampingTime, rampTime, reverseAt, reverseTime } = hydraulicFields;
const fields = {
  bodies: { kind: 'bodies', help: 'The bodies at its cap and at its rod' },
  points: { kind: 'points', help: 'Its two eyes' },
  bore: { kind: 'number', unit: 'm', range: 'positive', help: "The piston's diameter" },
  rod: { kind: 'number', unit: 'm', range: 'positive', help: "The rod's diameter" },
  stroke: { kind: 'number', unit: 'm', range: 'positive', help: 'From stop to stop' },
  extension: { kind: 'number', unit: 'm', default: 0, help: 'How far it is out, as drawn' },
  flow: {
    kind: 'number',
    unit: 'm³/s',
    optional: true,
    help: 'Into the cap side; negative into the rod side. With none it holds',
  },
  pressure: {
    kind: 'number',
    unit: 'Pa',
    optional: true,
    help: 'In place of a flow: on the cap side; negative on the rod side',
  },
  rampTime: { ...rampTime, help: 'Time for the flow or pressure to rise from zero' },
  reverseAt: { ...reverseAt, help: 'When it starts to reverse' },
  reverseTime,
  reliefPressure: {
    kind: 'number',
    unit: 'Pa',
    range: 'positive',
    optional: true,
    help: 'Most pressure on either side',
  },
  bulkModulus: { kind: 'number', unit: 'Pa', range: 'positive', default: 1.2e9, help: 'Of the oil in its hoses' },
  deadVolume: {
    kind: 'number',
    unit: 'm³',
    range: 'positive',
    optional: true,
    help: 'Oil on each side at the stop; a tenth of the swept volume if left out',
  },
  stiffness: {
    kind: 'number',
    unit: 'N/m',
    range: 'positive',
    optional: true,
    help: "In place of those two: the oil's, the same everywhere",
  },
  dampingTime,
  damping: {
    kind: 'number',
    unit: 'N·s/m',
    range: 'non-negative',
    default: 0,
    help: 'Viscous drag of piston and ports',
  },
  friction: { kind: 'number', unit: 'N', range: 'non-negative', default: 0, help: 'Dry friction of the seals' },
  stopStiffness: {
    kind: 'number',
    unit: 'N/m',
    range: 'positive',
    optional: true,
    help: `Of its ends; ${STOP} times the oil's at mid-stroke if left out`,
  },
} as const satisfies Fields;

function requireSound(spec: Resolved<typeof fields>, drawn: number, { refuse }: Rig): void {
  const { bore, rod, stroke, extension, flow, pressure, reliefPressure = Infinity } = spec;
  if (rod >= bore)
    refuse('rod', `a rod of ${describeLength(rod)} does not fit a bore of ${describeLength(bore)}. Make it thinner.`);
  if (extension < -ON_STOP * stroke || extension > (1 + ON_STOP) * stroke)
    refuse(
      'extension',
      `it is drawn past its stroke: ${describeLength(extension)} out, of ${describeLength(stroke)}. Give an extension from zero to the stroke.`,
    );
  if (drawn - extension <= stroke)
    refuse(
      'stroke',
      `closed, it is ${describeLength(drawn - extension)} between its eyes, too short to hold a stroke of ${describeLength(stroke)}. Shorten the stroke, or move its points apart.`,
    );
  if (flow !== undefined && pressure !== undefined)
    refuse('pressure', 'it has both a flow and a pressure. Give one; reliefPressure limits a flow.');
  if (Math.abs(pressure ?? 0) > reliefPressure)
    refuse(
      'pressure',
      `a pressure of ${describePressure(pressure ?? 0)} would open its relief valve. Give ${describePressure(reliefPressure)} or less.`,
    );
}

export const hydraulicCylinder = defineElement({
  help: 'A double-acting cylinder between two points, fed a flow or a pressure, with compliant oil, a relief valve and end stops',
  fields,
  create(spec, rig) {
    const { bodies, points, stroke, extension, pressure, reliefPressure = Infinity, bulkModulus: E, damping } = spec;
    const line = subtract(points[1], points[0]);
    requireSound(spec, length(line), rig);
    const cap = (Math.PI * spec.bore ** 2) / 4;
    const ring = cap - (Math.PI * spec.rod ** 2) / 4;
    const areaFor = (sign: number): number => (sign < 0 ? ring : cap);
    const { deadVolume = DEAD_VOLUME * cap * stroke } = spec;
    const volume = (sign: number, x: number): number =>
      deadVolume + areaFor(sign) * Math.min(stroke, Math.max(0, sign < 0 ? stroke - x : x));
    const oil = (sign: number, x: number): number => spec.stiffness ?? (E * areaFor(sign) ** 2) / volume(sign, x);
    const middling = oil(1, stroke / 2);
    const { stopStiffness = STOP * middling } = spec;
    const mass = rig.massBetween(bodies, points[1], line);
    const stopDamping = usualDamping(stopStiffness, mass);
    const supply = { ...spec, flow: pressure ?? spec.flow ?? 0 };
    const piston = rig.gauge(distanceRow(rig, bodies, points, 1));
    const seals = spec.friction > 0 ? rig.rub(distanceRow(rig, bodies, points, 1), () => spec.friction) : { effort: 0 };
    const relieved = (F: number): number => Math.max(-reliefPressure * ring, Math.min(reliefPressure * cap, F));
    let [F, stops] = [0, 0];
    if (pressure === undefined)
      rig.seat({
        gauges: [piston],
        stiffness: middling,
        drives: true,
        rest([more], { states }) {
          states[0] = relieved(F + more);
          return [0];
        },
      });

    /** Returns the oil's force. */
    function compress(ledger: Ledger, x: number, v: number): number {
      const Q = pumpFlow(supply, ledger.time);
      const [u, F0] = [Q / areaFor(Q), ledger.states[0]];
      const k = oil(F0, x);
      // The same on both sides, so that the force does not jump as the load reverses.
      const c = spec.dampingTime * middling;
      const unrelieved = F0 + c * (u - v);
      const force = relieved(unrelieved);
      const spilt = (unrelieved - force) / c;
      const q = (force - F0) / c;
      ledger.rates[0] = k * q;
      ledger.stored = (F0 * F0) / (2 * k);
      // Oil that enters the loaded side is compressed already.
      const entering =
        spec.stiffness === undefined && x > 0 && x < stroke
          ? (ledger.stored * areaFor(F0) * Math.sign(F0) * v) / volume(F0, x)
          : 0;
      ledger.inputRate = Math.max(0, force * u) + entering;
      ledger.lossRate = Math.max(0, -force * u) + c * q * q + force * spilt;
      ledger.values[3] = spilt * areaFor(force);
      return force;
    }

    return {
      channels: { force: 'N', pressure: 'Pa', extension: 'm', reliefFlow: 'm³/s', speed: 'm/s', power: 'W', stop: 'N' },
      states: pressure === undefined ? [{ initial: 0, scale: Math.min(reliefPressure, 1e7) * cap }] : [],
      switching: contacts(2),
      breakpoints: valveEvents(spec),
      longestStep() {
        const x = extension + piston.value;
        return blowStep(stopStiffness, mass, Math.max(-x, x - stroke), piston.speed);
      },
      apply(ledger) {
        const [x, v] = [extension + piston.value, piston.speed];
        if (pressure === undefined) F = compress(ledger, x, v);
        else {
          const p = pumpFlow(supply, ledger.time);
          F = p * areaFor(p);
          ledger.inputRate = F * v;
        }
        stops = isPressed(-x, ledger) ? dampedForce(stopStiffness, stopDamping, -x, -v, ledger) : 0;
        if (isPressed(x - stroke, ledger, 1)) stops -= dampedForce(stopStiffness, stopDamping, x - stroke, v, ledger);
        piston.drive(F + stops - damping * v);
      },
      measure(ledger) {
        const { values } = ledger;
        const drag = seals.effort - damping * piston.speed;
        ledger.lossRate -= drag * piston.speed;
        values[0] = F + stops + drag;
        values[1] = F / areaFor(F);
        values[2] = extension + piston.value;
        values[4] = piston.speed;
        values[5] = ledger.inputRate;
        values[6] = stops;
      },
      warnings({ channel }) {
        const [travel, relief] = ['extension', 'reliefFlow'].map(channel);
        const struck = (out: 1 | -1, past: number, time: number): string | false => {
          // One that is drawn on a stop may rest there, but not be fed toward it.
          const drawnThere = Math.abs(extension - (out > 0 ? stroke : 0)) < ON_STOP * stroke;
          const rests =
            drawnThere && past < RESTING * stroke && !(pressure === undefined && out * pumpFlow(supply, time) > 0);
          return (
            past > ON_STOP * stroke &&
            !rests &&
            `is driven past its stroke: at ${describeTime(time)} it is ${describeLength(past)} into its stop, fully ${out > 0 ? 'out' : 'in'}, and the loads then depend on stopStiffness. Lengthen the stroke, or stop sooner.`
          );
        };
        return [
          struck(1, travel.max - stroke, travel.timeOfMax),
          struck(-1, -travel.min, travel.timeOfMin),
          Math.max(relief.max, -relief.min) > 0 &&
            `opens its relief valve at ${describePressure(reliefPressure)}, and then does not follow its flow. If that is not meant, enlarge the bore or ease the load.`,
        ];
      },
    };
  },
});
