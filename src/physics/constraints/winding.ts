// B's twist ψ about an axis of A, with any tilt taken out. For frames a and b that coincide as drawn,
//   ψ = atan2(b₀·a₁ − b₁·a₀, b₀·a₀ + b₁·a₁)        ψ̇ = (ω_B − ω_A)·(a₂ + b₂)/(1 + a₂·b₂)
// The state holds a copy of ψ, which only tells which turn it is in.
import { TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { WindingHandle } from '../element.js';
import { frameAbout } from '../joints/kind.js';
import { Vector } from '../live-vector.js';
import type { Body } from './body.js';

const [spin, turnA, turnB] = [new Vector(), new Vector(), new Vector()];

export class Winding implements WindingHandle {
  angle = 0;
  /** Where the state holds it. */
  at = 0;
  readonly axes: readonly [Vector, Vector];
  readonly couple = new Vector();
  private readonly a: readonly Vector[];
  private readonly b: readonly Vector[];

  constructor(
    private readonly A: Body,
    private readonly B: Body,
    axis: Vec3,
  ) {
    [this.a, this.b] = [A, B].map((body) => frameAbout(axis).map((e) => body.attachDirection(e)));
    this.axes = [this.a[2], this.b[2]];
  }

  place(near: number): void {
    const { a, b, couple } = this;
    const wrapped = Math.atan2(b[0].dot(a[1]) - b[1].dot(a[0]), b[0].dot(a[0]) + b[1].dot(a[1]));
    this.angle = wrapped + TURN * Math.round((near - wrapped) / TURN);
    couple.scaled(a[2], 1).add(b[2]);
    couple.scaled(couple, 1 / (1 + a[2].dot(b[2])));
  }

  get speed(): number {
    return spin.between(this.A.angularVelocity, this.B.angularVelocity).dot(this.couple);
  }

  bias(): number {
    const { a, b, speed } = this;
    turnA.crossed(this.A.angularVelocity, a[2]);
    turnB.crossed(this.B.angularVelocity, b[2]);
    const tilting = turnA.dot(b[2]) + turnB.dot(a[2]);
    return (spin.dot(turnA) + spin.dot(turnB) - speed * tilting) / (1 + a[2].dot(b[2]));
  }
}
