// A planar profile against rollers or a flat face. A contact pressed in by δ pushes along the profile's normal with
//   F = k·δ + damping·δ̇,   never below zero
// For the radii ρ of the profile and r of the roller, and the width b, Hertz's greatest pressure is
//   p = √(F·E*·(1/ρ + 1/r)/(π·b))
import { type CamLayout, layOutCam } from '../../../geometry/cams/layout.js';
import { newTouches, type Touch } from '../../../geometry/cams/surface.js';
import { describeAngle, describeLength, describeTime } from '../../../geometry/describe.js';
import { add, scale, type Xyz } from '../../../geometry/vector.js';
import { defineElement, type Ledger, type Outcome, type Rig } from '../../element.js';
import type { Resolved } from '../../fields.js';
import { Vector } from '../../live-vector.js';
import { biasAlong, slidingAt, slipRow } from '../../own-rows.js';
import { camFields, followerJoint } from './cam-fields.js';
import { blowStep, contacts, dampedForce, isPressed, usualDamping } from './contact.js';

type Cam = Resolved<typeof camFields>;

/** As shares of the cam's reach: a gap that counts as drawn touching, one that counts as a jump, and a corner's radius. */
const TOUCHING = 1e-4;
const JUMP = 1e-6;
const CORNER = 1e-3;
/** Share of the roller's radius, or of the cam's reach, that a follower off the cam may always move in a step. */
const STRIDE = { roller: 0.5, face: 0.1 };
/** Share of a table's lift by which its spline may swing past two rows that are level. */
const OVERSHOOT = 5e-3;

/** One roller, or the face, against the profile. */
class Follower {
  readonly touches = newTouches();
  count = 0;
  /** Of the touch last taken up, in the world: where it is, its normal and tangent, and its force, N. */
  readonly at = new Vector();
  readonly normal = new Vector();
  readonly tangent = new Vector();
  force = 0;
  readonly point: Readonly<Xyz>;
  private readonly face: Readonly<Xyz>;
  private readonly arm = new Vector();

  constructor(
    rig: Rig,
    body: string,
    drawn: CamLayout['points'][0],
    private readonly layout: CamLayout,
    /** The cam's centre and axes, and the x that its guide carries. */
    private readonly frame: Readonly<Record<'centre' | 'x' | 'y' | 'guideX', Readonly<Xyz>>>,
  ) {
    this.point = rig.point(body, drawn).position;
    this.face = rig.direction(body, layout.normal ?? layout.frame[0]);
  }

  locate(): void {
    const { arm, face, layout } = this;
    const { centre, x, y, guideX } = this.frame;
    const turn = layout.lift ? Math.atan2(-arm.scaled(guideX, 1).dot(y), arm.dot(x)) : 0;
    const [nx, ny] = [arm.scaled(face, 1).dot(x), arm.dot(y)];
    arm.between(centre, this.point);
    this.count = layout.surface.touch(arm.dot(x), arm.dot(y), nx, ny, turn, this.touches);
    this.takeUp(this.touches[0]);
  }

  takeUp(touch: Touch): void {
    const { centre, x, y } = this.frame;
    this.at.scaled(centre, 1).add(x, touch.x).add(y, touch.y);
    this.normal.scaled(x, touch.nx).add(y, touch.ny);
    this.tangent.scaled(x, -touch.ny).add(y, touch.nx);
  }
}

function overshoots({ table = [] }: Cam, { lift }: CamLayout): number | undefined {
  const range = table.reduce((most, [, value]) => Math.max(most, Math.abs(value - table[0][1])), 0);
  const steps = table.slice(1).map(([angle], i) => angle - table[i][0]);
  const swings = ([angle, value]: readonly number[], i: number): boolean => {
    if (!lift || table[i + 1]?.[1] !== value) return false;
    const level = lift.at(angle)[0];
    return [0.2, 0.5, 0.8].some((share) => Math.abs(lift.at(angle + share * steps[i])[0] - level) > OVERSHOOT * range);
  };
  return table.find(swings)?.[0];
}

function camWarnings(spec: Cam, layout: CamLayout, { channel, events, atRest }: Outcome): (string | false)[] {
  const { reach, surface } = layout;
  const [gap, force, curvature] = ['gap', 'force', 'curvature'].map(channel);
  const [release] = events.filter(({ kind }) => kind === 'release');
  const swing = overshoots(spec, layout);
  const jumps = spec.contact === 'constant' && release !== undefined && gap.max > JUMP * reach;
  return [
    surface.undercut !== undefined &&
      `is undercut from ${describeAngle(surface.undercut)} of its turn: no profile can give that lift, so these results are of a cam that cannot be made. Enlarge the base circle, ${spec.normal ? '' : 'use a smaller roller, '}or spread the lift over a wider angle.`,
    swing !== undefined &&
      `has a table whose spline swings between the level rows from ${describeAngle(swing)}, so the follower does not dwell there. Add rows.`,
    force.max === 0 &&
      !(atRest && (spec.contact === 'intermittent' || gap.min < TOUCHING * reach)) &&
      `never touches its follower: the gap is at least ${describeLength(gap.min)}. Check the follower's point, and what presses it on.`,
    jumps &&
      `loses contact: its follower jumps off at ${describeTime(release.time)}, and is up to ${describeLength(gap.max)} clear. The force of each landing depends on the stiffness. Lower the speed, or raise the spring's preload.`,
    surface.undercut === undefined &&
      curvature.max >= 0.999 / (CORNER * reach) &&
      `bears on a sharp corner at ${describeTime(curvature.timeOfMax)}, where Hertz's stress has no bound. It is given for a radius of ${describeLength(CORNER * reach)}: round the corner with an arc.`,
  ];
}

export const cam = defineElement({
  help: 'A planar cam against a roller or a flat face. It pushes, never pulls, and may rub',
  fields: camFields,
  create(spec, rig) {
    const { bodies, width, modulus, friction: mu, rollerRadius: r = Infinity } = spec;
    const joint = spec.joint === undefined ? undefined : followerJoint(rig.coordinate(spec.joint), bodies[1]);
    const layout = layOutCam(spec, joint, rig.refuse);
    const { reach } = layout;
    const [A, B] = bodies.map((name) => rig.body(name));
    const [x, y] = layout.frame.map((axis) => rig.direction(bodies[0], axis));
    const guideX = rig.direction(joint?.frame ?? bodies[0], layout.frame[0]);
    const frame = { centre: rig.point(bodies[0], spec.at).position, x, y, guideX };
    const followers = layout.points.map((point) => new Follower(rig, bodies[1], point, layout, frame));
    const guide = joint && {
      axis: rig.direction(joint.frame, joint.axis),
      pivot: rig.point(joint.frame, joint.at).position,
    };
    const k = spec.stiffness ?? (Math.PI * modulus * width) / 4;
    for (const follower of followers) follower.locate();
    const nearest = (): Follower => followers.reduce((a, b) => (b.touches[0].depth > a.touches[0].depth ? b : a));
    const [drawn] = nearest().touches;
    if (drawn.depth > 10 * TOUCHING * reach)
      rig.refuse(
        'point',
        `its follower is drawn ${describeLength(drawn.depth)} into the profile. Draw it touching or clear.`,
      );
    const push = add(scale(layout.frame[0], drawn.nx), scale(layout.frame[1], drawn.ny));
    const mass = rig.massBetween(bodies, layout.inWorld([drawn.x, drawn.y]), push);
    const c = spec.damping ?? usualDamping(k, mass);
    const rubs =
      mu > 0
        ? followers.map((each) =>
            rig.rub(slipRow(rig, bodies, each.at, each.tangent), () => mu * Math.max(0, each.force)),
          )
        : [];
    const scratch = new Vector();

    followers.forEach((follower, i) => {
      const {
        touches: [touch],
        normal,
        tangent,
        at,
        point,
      } = follower;
      if (touch.depth < -TOUCHING * reach || spec.contact === 'intermittent') return;
      const gap = rig.gauge({
        bodies,
        place(row) {
          follower.locate();
          row.value = -touch.depth;
          row.at.scaled(at, 1);
          row.force.scaled(normal, 1);
        },
        // The osculating circle gives the gap to second order.
        bias: () =>
          layout.normal
            ? -biasAlong(normal, B, A, scratch.scaled(at, 1).add(normal, -touch.radius))
            : biasAlong(normal, A, B, point) + slidingAt(A, B, point).dot(tangent) ** 2 / (touch.radius + r),
      });
      rig.seat({
        gauges: [gap],
        stiffness: k,
        rest([F], { modes }) {
          modes[i] = F > 0 ? 1 : 0;
          return [-Math.max(0, F) / k];
        },
      });
    });

    const total = new Vector();
    let [stress, curvature] = [0, 0];
    function press(follower: Follower, ledger: Ledger): void {
      const { touches, at, normal } = follower;
      // The deepest comes last, and stays taken up for its friction.
      for (let n = follower.count - 1; n >= 0; n--) {
        const { depth, radius } = touches[n];
        follower.takeUp(touches[n]);
        const F = dampedForce(k, c, depth, -slidingAt(A, B, at).dot(normal), ledger);
        B.pushAt(at, F * normal.x, F * normal.y, F * normal.z);
        A.pushAt(at, -F * normal.x, -F * normal.y, -F * normal.z);
        follower.force = F;
        total.add(normal, F);
        const bend = 1 / (radius < 0 ? radius : Math.max(radius, CORNER * reach));
        const pressure = Math.sqrt(Math.max(0, (F * modulus * (bend + 1 / r)) / (Math.PI * width)));
        if (pressure > stress) [stress, curvature] = [pressure, bend];
      }
    }

    /** From the way that the follower moves to the normal, about the cam's axis. */
    function pressureAngle({ at, point, normal, tangent }: Follower): number {
      if (!guide || !joint) return 0;
      if (joint.turning) scratch.crossed(guide.axis, scratch.between(guide.pivot, layout.normal ? at : point));
      else scratch.scaled(guide.axis, 1);
      const along = scratch.dot(normal);
      return Math.atan2((along < 0 ? 1 : -1) * scratch.dot(tangent), Math.abs(along));
    }

    return {
      channels: {
        force: 'N',
        gap: 'm',
        stress: 'Pa',
        curvature: '1/m',
        fx: 'N',
        fy: 'N',
        fz: 'N',
        ...(joint && { pressureAngle: 'rad' }),
      },
      switching: contacts(followers.length),
      longestStep: () =>
        followers.reduce((least, { touches: [{ depth }], point, at, normal }) => {
          const stride = layout.normal ? STRIDE.face * reach : STRIDE.roller * r;
          const approach = Math.max(stride, -depth) / slidingAt(A, B, point).size;
          return Math.min(least, approach, blowStep(k, mass, depth, slidingAt(A, B, at).dot(normal)));
        }, Infinity),
      apply(ledger) {
        total.set(0, 0, 0);
        [stress, curvature] = [0, 0];
        for (let i = 0; i < followers.length; i++) {
          followers[i].locate();
          followers[i].force = 0;
          if (isPressed(followers[i].touches[0].depth, ledger, i)) press(followers[i], ledger);
        }
      },
      measure(ledger) {
        const { values } = ledger;
        values[0] = total.size;
        for (let i = 0; i < rubs.length; i++) {
          total.add(followers[i].tangent, rubs[i].effort);
          ledger.lossRate -= rubs[i].effort * rubs[i].speed;
        }
        if (!ledger.observed) return;
        values[1] = -nearest().touches[0].depth;
        values[2] = stress;
        values[3] = curvature;
        total.writeTo(values, 4);
        if (joint) values[7] = pressureAngle(nearest());
      },
      warnings: (outcome) => camWarnings(spec, layout, outcome),
    };
  },
});
