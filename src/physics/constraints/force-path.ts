// Holds one joint, loads another with a unit effort, and lets the links alone carry it: no mass, spring or friction.
// By virtual work the holding effort is minus the ratio of their speeds. The output's body is then driven by a force F
// at a point that moves along v, and the transmission angle μ has sin μ = |F·v|/(|F|·|v|).

import type { ForcePathHandle } from '../element.js';
import { Vector } from '../live-vector.js';
import { GROUND } from '../parts.js';
import type { RowSystem } from './algebra/row-system.js';
import { type Body, TWIST, WEIGHT } from './body.js';
import type { Coordinate } from './joint.js';
import type { Linkage } from './linkage.js';
import { JACOBIAN, OwnMeasure } from './measure-set.js';
import { type Block, type Row, RowList } from './rows.js';
import type { Seating } from './seating.js';

/** Share of its own mobility that the output may keep with the input held. */
const LOOSE = 1e-7;
/** Share of the output's effort under which a force does not drive it. */
const IDLE = 1e-6;

export class ForcePath implements ForcePathHandle {
  /** Built on first use, when every element has given its rows. */
  private held: { system: RowSystem; input: Row; weights: Float64Array; onOutput: Block[] } | undefined;
  /** The output's moving body. */
  private readonly body: Body;

  constructor(
    private readonly linkage: Linkage,
    private readonly seating: Seating,
    private readonly input: Coordinate,
    private readonly output: Coordinate,
  ) {
    this.body = output.B.name === GROUND ? output.A : output.B;
  }

  /** A stiff element counts as rigid, and a latch as holding. */
  private build(): NonNullable<ForcePath['held']> {
    const { linkage, body } = this;
    const list = new RowList(linkage.size);
    const driven = new Set(linkage.drives.map(({ row }) => row));
    const links = [
      ...linkage.blocks('moving').filter(([row]) => !driven.has(row)),
      ...linkage.drives.flatMap(({ coordinate, latches }) => (latches ? [[list.tie('', [coordinate, 1])]] : [])),
      ...this.seating.seats.flatMap(({ gauges, drives }) =>
        drives ? [] : [gauges.map(({ measures }) => list.sum('', undefined, false, measures))],
      ),
    ];
    const input = list.tie('', [this.input, 1]);
    const weights = linkage.geometricWeights();
    const onOutput = links.filter(
      ([{ joint, terms }]) => joint !== this.output.joint && terms.some(({ of }) => of.A === body || of.B === body),
    );
    return { system: linkage.geometricSystem([...links, [input]], undefined, weights), input, weights, onOutput };
  }

  read(): { ratio: number; angle: number } | undefined {
    const { linkage, output } = this;
    this.held ??= this.build();
    const { system, input, weights, onOutput } = this.held;
    for (const { gauges } of this.seating.seats) for (const gauge of gauges) gauge.placed();
    system.factor(true);
    const response = new Float64Array(linkage.loads.length);
    output.spread(1, response);
    for (let i = 0; i < response.length; i++)
      response[i] *= weights[WEIGHT * Math.floor(i / TWIST) + (i % TWIST < 3 ? 0 : 1)] ?? 0;
    const alone = output.rate(response);
    system.project(response);
    if (output.rate(response) > LOOSE * alone) return undefined;
    const multiplier = (row: Row): number => system.unknowns[system.rows.indexOf(row)];
    const pushes = onOutput.map((block) => this.pushOf(block, multiplier));
    const main = pushes.reduce((a, b) => (b.effort > a.effort ? b : a), { effort: IDLE, angle: Math.PI / 2 });
    return { ratio: -multiplier(input), angle: main.angle };
  }

  /** The effort on the output of the force that some rows put on its body, and that force's transmission angle. */
  private pushOf(block: Block, multiplier: (row: Row) => number): { effort: number; angle: number } {
    const { body, output } = this;
    const [F, at, v] = [new Vector(), new Vector(), new Vector()];
    for (const row of block) {
      for (const { of, measure, factor } of row.terms) {
        if (of.A !== body && of.B !== body) continue;
        const [x, y, z] = of.jacobians.subarray(measure * JACOBIAN + (of.B === body ? TWIST : 0));
        F.add({ x, y, z }, factor * multiplier(row));
        const { joint } = row;
        // A rod's two ends lie apart; any other joint's force acts at its second body's point.
        const end = joint && (joint.held.moving.length === 0 && joint.A === body ? joint.pointA : joint.pointB);
        at.scaled(end?.position ?? (of instanceof OwnMeasure ? of.row.at : body.centre), 1);
      }
    }
    const axis = output.joint.axisOf(output.measure);
    if (output.turning) v.crossed(axis, v.between(output.joint.pointB.position, at));
    else v.scaled(axis, 1);
    const effort = Math.abs(F.dot(v));
    return { effort, angle: Math.atan2(effort, v.crossed(F, v).size) };
  }
}
