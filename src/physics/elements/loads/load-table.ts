// A load read from a table against time or a joint's coordinate. It stores nothing: at each instant the power that
// it takes is loss, and the power that it gives is input.

import { along, unit } from '../../../geometry/vector.js';
import { defineElement, effortChannel, type Rig } from '../../element.js';
import type { Fields, Resolved } from '../../fields.js';
import { LoadCurve } from './load-curve.js';
import { forceTarget, type Target } from './load-target.js';

const fields = {
  rows: {
    kind: 'table',
    units: ['s', 'N'],
    optional: true,
    help: 'Time, or the angle or travel of `against`; then force or torque. A file may give `file: load.csv` instead',
  },
  against: { kind: 'joint', optional: true, help: 'The joint whose angle or travel picks the row; time if left out' },
  joint: { kind: 'joint', optional: true, help: 'The joint that it drives, unless it acts on `body`' },
  body: { kind: 'body', optional: true, help: 'The body that it pushes or twists' },
  at: { kind: 'vector', unit: 'm', optional: true, help: 'The point that a force pushes' },
  direction: { kind: 'direction', optional: true, help: 'Of that force, fixed in space' },
  axis: { kind: 'direction', optional: true, help: 'Of a torque spread over the body, instead of a force' },
  sense: {
    kind: 'choice',
    options: ['forward', 'backward', 'resisting'],
    default: 'forward',
    help: 'A positive load acts along the direction or axis, opposite to it, or against the motion',
  },
  outside: {
    kind: 'choice',
    options: ['warn', 'hold', 'zero', 'repeat'],
    default: 'warn',
    help: 'Beyond the rows: keep the end value with a warning or without, apply nothing, or start again',
  },
  period: {
    kind: 'number',
    unit: 's',
    range: 'positive',
    optional: true,
    help: 'Of a table that repeats, as time, angle or travel; from its first row to its last if left out',
  },
  spread: {
    kind: 'table',
    units: ['m', 'm', 'm', 'm', 'm', 'N'],
    optional: true,
    help: 'Rows as in `crushing`, which share the force as they would share their own; `at` takes it while none is loaded',
  },
  friction: { kind: 'number', unit: '1', range: 'non-negative', default: 0, help: 'On sliding across a force' },
  fadeSpeed: {
    kind: 'number',
    unit: 'm/s',
    range: 'positive',
    optional: true,
    help: 'Friction, `spread` and a resisting load need it, and fade below it; an angular speed for a torque',
  },
} as const;

type Table = Resolved<typeof fields>;

function targetOf({ joint, body, at, direction, axis, friction, spread, fadeSpeed = 1 }: Table, rig: Rig): Target {
  if (friction > 0 && !at) rig.refuse('friction', 'only a force at a point has friction. Remove it.');
  if (spread && !at) rig.refuse('spread', 'only a force on a body can be spread. Remove it.');
  if (joint && !body && !at && !direction && !axis) {
    const q = rig.coordinate(joint);
    const act = (load: number): number => {
      q.drive(load);
      return load * q.speed;
    };
    return { turning: q.turning, speed: () => q.speed, act };
  }
  if (body && axis && !joint && !at && !direction) {
    const [handle, a] = [rig.body(body), unit(axis)];
    const speed = (): number => along(handle.angularVelocity, a);
    const act = (load: number): number => {
      handle.twist(load * a[0], load * a[1], load * a[2]);
      return load * speed();
    };
    return { turning: true, speed, act };
  }
  if (!body || !at || !direction || joint || axis) {
    return rig.refuse(
      joint ? 'joint' : 'body',
      'it is unclear where the load acts. Give "joint" alone, or "body" with "at" and "direction", or "body" with "axis".',
    );
  }
  return forceTarget(rig, { body, at, direction, friction, fadeSpeed, spread });
}

function curveOf({ rows = [], outside, period }: Table, rig: Rig): LoadCurve {
  if (rows.length < 2) rig.refuse('rows', 'a load table needs two rows or more. Give them in "rows" or "file".');
  const back = rows.findIndex(([x], i) => i > 0 && x <= rows[i - 1][0]);
  if (back > 0) rig.refuse('rows', `row ${back + 1} does not come after row ${back}. Make the first column rise.`);
  const span = rows[rows.length - 1][0] - rows[0][0];
  if (period !== undefined && outside !== 'repeat')
    rig.refuse('period', 'only a table that repeats has a period. Add "outside: repeat".');
  if (period !== undefined && period < span * (1 - 1e-9))
    rig.refuse('period', 'the rows reach over more than one period. Lengthen it, or remove rows.');
  return new LoadCurve(rows, outside === 'repeat' ? (period ?? span) : undefined);
}

export const loadTable = defineElement({
  help: "A measured force or torque, interpolated linearly against time or a joint's angle or travel",
  fields,
  create(spec, rig) {
    const { rows = [], against, sense, outside, friction, fadeSpeed = 0 } = spec;
    const curve = curveOf(spec, rig);
    const target = targetOf(spec, rig);
    if (fadeSpeed === 0 && (friction > 0 || spec.spread || sense === 'resisting'))
      rig.refuse('fadeSpeed', 'a load that follows the motion needs it. Give about 2% of the peak speed.');
    const q = against === undefined ? undefined : rig.coordinate(against);
    const narrowest = curve.narrowest();
    const pacing = q
      ? { longestStep: () => curve.reach(q.position, q.speed > 0) / Math.abs(q.speed) }
      : outside === 'repeat'
        ? { longestStep: () => narrowest }
        : { breakpoints: rows.map(([time]) => time) };
    const span = curve.last - curve.first;
    let x = 0;
    return {
      channels: { ...effortChannel(target), power: 'W', beyond: q ? (q.turning ? 'rad' : 'm') : 's' },
      ...pacing,
      // A table that does not repeat makes half a turn from its first row to its last, and stays there.
      phase: () =>
        outside === 'repeat' ? x / (spec.period ?? span) : Math.min(1, Math.max(0, (x - curve.first) / span)) / 2,
      apply(ledger) {
        x = q ? q.position : ledger.time;
        let load = outside === 'zero' && (x < curve.first || x >= curve.last) ? 0 : curve.valueAt(x);
        if (sense === 'resisting') load *= Math.tanh(target.speed() / fadeSpeed);
        const power = target.act(sense === 'forward' ? load : -load);
        ledger.inputRate = Math.max(power, 0);
        ledger.lossRate = Math.max(-power, 0);
        ledger.values[0] = load;
        ledger.values[1] = sense === 'forward' ? power : -power;
        ledger.values[2] = curve.beyond(x);
      },
    };
  },
});

/** Its fields, for a table whose two columns have these units. */
export function loadTableFields(x: 's' | 'm' | 'rad', y: 'N' | 'N·m'): Fields {
  const { fields } = loadTable;
  return {
    ...fields,
    rows: { ...fields.rows, units: [x, y] },
    period: { ...fields.period, unit: x },
    fadeSpeed: { ...fields.fadeSpeed, unit: y === 'N·m' ? 'rad/s' : 'm/s' },
  };
}
