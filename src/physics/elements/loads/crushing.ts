// Rows of rock against a face that closes along n. A row's point has travelled x along n, at the speed u:
//   N = force·(x − open)/stroke   against n while u > 0, and zero while opening
//   f = −μ·N·w/|w|                against the sliding w across n
// so one stroke takes force·stroke/2, all of it lost. Below `fadeSpeed` N and f fade smoothly to zero:
// a switch would chatter at each reversal. So a stalled face creeps, at less than that speed.
import { defineElement } from '../../element.js';
import { Approach } from '../contact/approach.js';

export const crushing = defineElement({
  help: 'Rock against a face: force rises with closing travel, is zero while opening, and drags on the sliding face',
  fields: {
    body: { kind: 'body', help: 'The body that carries the face' },
    direction: { kind: 'direction', help: 'The way the face closes, fixed in space' },
    rows: {
      kind: 'table',
      units: ['m', 'm', 'm', 'm', 'm', 'N'],
      help: 'For each row: x, y, z of its point; travel from as drawn at which it is gripped; stroke; force at full stroke',
    },
    friction: { kind: 'number', unit: '1', range: 'non-negative', default: 0, help: 'Between rock and face' },
    fadeSpeed: {
      kind: 'number',
      unit: 'm/s',
      range: 'positive',
      help: 'The load fades below this speed; take 2% of the peak closing speed',
    },
  },
  create({ body, direction, rows: table, friction: mu, fadeSpeed }, rig) {
    const rows = table.map(([x, y, z, open, stroke, force], index) => {
      if (!(stroke > 0)) rig.refuse('rows', `row ${index + 1} has a stroke of ${stroke} m. Give a positive one.`);
      if (!(force >= 0)) rig.refuse('rows', `row ${index + 1} pulls with ${force} N. Give a positive force.`);
      return { face: new Approach(rig, body, [x, y, z], direction), open, rate: force / stroke };
    });
    return {
      channels: { force: 'N', friction: 'N', power: 'W' },
      apply(ledger) {
        let total = 0;
        let rubbing = 0;
        let power = 0;
        for (let i = 0; i < rows.length; i++) {
          const { face, open, rate } = rows[i];
          const u = face.speed();
          if (u <= 0) continue;
          const fade = Math.min(u / fadeSpeed, 1);
          const N = rate * Math.max(face.travel() - open, 0) * fade * fade * (3 - 2 * fade);
          const { point, nx, ny, nz } = face;
          const wx = point.velocity.x - u * nx;
          const wy = point.velocity.y - u * ny;
          const wz = point.velocity.z - u * nz;
          const w = Math.sqrt(wx * wx + wy * wy + wz * wz);
          const drag = w > fadeSpeed ? (mu * N) / w : (mu * N * (2 - w / fadeSpeed)) / fadeSpeed;
          point.push(-N * nx - drag * wx, -N * ny - drag * wy, -N * nz - drag * wz);
          total += N;
          rubbing += drag * w;
          power += N * u + drag * w * w;
        }
        ledger.lossRate = power;
        ledger.values[0] = total;
        ledger.values[1] = rubbing;
        ledger.values[2] = power;
      },
    };
  },
});
