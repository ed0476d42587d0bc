// A pin that lies e from the middle of its bore, with the radial play c, presses in by δ = e − c:
//   N = k·δ + damping·δ̇        friction ≤ N·μ/√(1 − μ²), where they touch
// So its torque is μ·r times the whole force, as in `friction`. The stiffness across e is k·δ/e, and is damped in the
// same proportion: with no play, the pin is then a plain elastic bearing.
import { describeLength } from '../../../geometry/describe.js';
import { turned } from '../../../geometry/plane.js';
import { defineElement } from '../../element.js';
import { frameAbout } from '../../joints/kind.js';
import { Vector } from '../../live-vector.js';
import { offsetRow, slipRow } from '../../own-rows.js';
import { blowStep, contactFields, contacts, dampedForce, dampingField, isPressed, usualDamping } from './contact.js';

/** rad/s under which a pin begins at rest. */
const STILL = 1e-9;
/** Blows from which a pin is said to rattle; fewer in a motion that never came to repeat. */
const RATTLING = { blows: 10, unsteady: 2 };

export const loosePin = defineElement({
  help: "Gives a hinge clearance: its pin crosses the bore, strikes it and rubs. The joint's channels then hold the pin's force",
  loosens: true,
  fields: {
    joint: { kind: 'joint', help: 'The revolute joint. It still holds the pin along its axis, and square' },
    diameter: { kind: 'number', unit: 'm', range: 'positive', help: 'Of the pin' },
    clearance: { kind: 'number', unit: 'm', range: 'non-negative', help: "The bore's diameter less the pin's" },
    stiffness: contactFields.stiffness,
    damping: dampingField,
    friction: { kind: 'number', unit: '1', range: 'non-negative', default: 0, help: 'Coefficient of friction' },
    start: {
      kind: 'choice',
      options: ['seated', 'centred'],
      default: 'seated',
      help: 'Whether the pin begins where its load puts it, or in the middle',
    },
  },
  create({ joint, diameter, clearance, stiffness: k, damping, friction: mu, start }, rig) {
    const hinge = rig.coordinate(joint);
    const { bodies, at, axis } = hinge;
    if (clearance > diameter / 2)
      rig.refuse(
        'clearance',
        `a clearance of ${describeLength(clearance)} is over half the pin's ${describeLength(diameter)}. Check their units, or use a cam's outline for so wide a hole.`,
      );
    if (mu >= 1) rig.refuse('friction', `a friction of ${mu} would lock the pin. Give less than 1.`);
    const play = clearance / 2;
    const directions = frameAbout(axis).slice(0, 2);
    const gauges = directions.map((e) => rig.gauge(offsetRow(rig, bodies, at, e)));
    const [X, Y] = gauges;
    const mobility = directions.reduce((sum, e) => sum + 0.5 / rig.massBetween(bodies, at, e), 0);
    const c = damping ?? usualDamping(k, 1 / mobility);
    const [pressing, force, touching, tangent] = [0, 1, 2, 3].map(() => new Vector());
    let N = 0;
    const slip = slipRow(rig, bodies, touching, tangent);
    const rubbing = mu > 0 ? rig.rub(slip, () => (Math.max(0, N) * mu) / Math.sqrt(1 - mu * mu)) : undefined;
    rig.carry(joint, () => force.scaled(pressing, 1).add(tangent, rubbing?.effort ?? 0));
    rig.seat({
      gauges,
      stiffness: k,
      rest(efforts, { modes }) {
        const load = Math.hypot(...efforts);
        if (start === 'centred' || load === 0) return [0, 0];
        modes[0] = 1;
        // A pin that turns has climbed its bore by the friction angle.
        const climb = Math.abs(hinge.speed) > STILL ? Math.sign(hinge.speed) * Math.asin(mu) : 0;
        const reach = -play / load - Math.cos(climb) / k;
        return turned([reach * efforts[0], reach * efforts[1]], -climb);
      },
    });
    return {
      channels: { force: 'N', torque: 'N·m', eccentricity: 'm' },
      switching: contacts(1),
      longestStep() {
        const e = Math.hypot(X.value, Y.value);
        return play > 0 ? blowStep(k, 1 / mobility, e - play, (X.value * X.speed + Y.value * Y.speed) / e) : Infinity;
      },
      apply(ledger) {
        const e = Math.hypot(X.value, Y.value);
        const [cos, sin] = e > 0 ? [X.value / e, Y.value / e] : [1, 0];
        const [outward, round] = [cos * X.speed + sin * Y.speed, cos * Y.speed - sin * X.speed];
        const pressed = isPressed(e - play, ledger);
        N = pressed ? dampedForce(k, c, e - play, outward, ledger) : 0;
        const drag = pressed && e > play ? (c * round * (e - play)) / e : 0;
        const [x, y] = [drag * sin - N * cos, -drag * cos - N * sin];
        X.drive(x);
        Y.drive(y);
        ledger.lossRate += drag * round;
        pressing.scaled(X.row.force, x).add(Y.row.force, y);
        tangent.scaled(Y.row.force, cos).add(X.row.force, -sin);
        touching
          .scaled(X.row.at, 1)
          .add(X.row.force, (cos * diameter) / 2)
          .add(Y.row.force, (sin * diameter) / 2);
        ledger.values[2] = e;
      },
      measure(ledger) {
        const rub = rubbing?.effort ?? 0;
        ledger.lossRate -= rub * (rubbing?.speed ?? 0);
        ledger.values[0] = force.scaled(pressing, 1).add(tangent, rub).size;
        ledger.values[1] = (rub * diameter) / 2;
      },
      warnings({ events, unsteady }) {
        const blows = events.filter(({ kind }) => kind === 'touch').length;
        return [
          play > 0 &&
            blows >= (unsteady ? RATTLING.unsteady : RATTLING.blows) &&
            `rattles: it strikes its bore ${blows} times or more. That is often chaotic, and the loads are then one sample of many. If verify finds the solvers apart, sweep the clearance by a few per cent and take the highest peaks.`,
        ];
      },
    };
  },
});
