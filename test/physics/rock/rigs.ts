// Small rigs for rock. Gravity is along −y.
export const G = 9.81;

/** N: the point-load law for limestone, written out apart from the product's. */
export const lawLoad = (D) => (200e6 / 22) * (D / 0.05) ** -0.45 * D * D;

const spot = (x, y) => [
  [x, y, 0],
  [x, y, 0],
];
const slab = (centre) => ({ mass: 900, centre, inertia: [70, 80, 90] });

export const plate = (body, [x0, y0], [x1, y1], [nx, ny], size, more = {}) => ({
  type: 'plate-liner',
  body,
  points: [
    [x0, y0, 0],
    [x1, y1, 0],
  ],
  normal: [nx, ny, 0],
  width: 12 * size,
  thickness: size,
  ...more,
});

/** One rock of the law's median strength, whose pieces are all fines. */
const oneRock = (D, inlet, more) => ({
  type: 'feed',
  inlet,
  outlet: spot(0, -4 * D),
  outletWidth: 40 * D,
  topSize: D,
  fines: 0.95 * D,
  pieces: 1,
  weibullModulus: 1e6,
  ...more,
});

/** The rock drops on a floor, and a ram comes down on it. */
export function press(D, speed, feed = {}) {
  const height = 2 * D + 0.25 * speed;
  return {
    gravity: [0, -G, 0],
    bodies: { ram: slab([0, height, 0]) },
    joints: { slide: { type: 'prismatic', bodies: ['ground', 'ram'], at: [0, height, 0], axis: [0, -1, 0] } },
    forces: {
      drive: { type: 'motion', joint: 'slide', speed },
      top: plate('ram', [-3 * D, height], [3 * D, height], [0, -1], D),
      floor: plate('ground', [-3 * D, 0], [3 * D, 0], [0, 1], D),
      feed: oneRock(D, spot(0, 0.95 * D), feed),
    },
    run: { duration: (height - 0.5 * D) / speed, sample: 0.001 },
  };
}

/** The rock drops between a wall and a leaning jaw, whose lines meet at the origin. The jaw then closes by 0.3·D. */
export function wedge(angle, friction, feed = {}) {
  const D = 0.2;
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const drop = (0.9 * D) / Math.tan(angle / 2);
  return {
    gravity: [0, -G, 0],
    bodies: { jaw: slab([1, 1, 0]) },
    joints: { slide: { type: 'prismatic', bodies: ['ground', 'jaw'], at: [1, 1, 0], axis: [-1, 0, 0] } },
    forces: {
      drive: { type: 'motion', joint: 'slide', speed: 0.06 },
      face: plate('jaw', [0, 0], [3 * sin, 3 * cos], [-cos, sin], D, { friction }),
      wall: plate('ground', [0, -0.5], [0, 3], [1, 0], D, { friction }),
      feed: oneRock(D, spot(0.9 * D, drop), feed),
    },
    run: { duration: 1.4, sample: 0.002 },
  };
}

/** A jaw that swings to and fro, with a setting of 60 mm, between two cheeks. */
export function littleCrusher(feed = {}, jaw = {}) {
  const cheek = (side) => ({
    ...plate('ground', [0, 0], [0, 0], [0, 0], 0.1),
    points: [
      [0.2, -0.3, 0.12 * side],
      [0.2, 1, 0.12 * side],
    ],
    normal: [0, 0, -side],
  });
  return {
    gravity: [0, -G, 0],
    bodies: { jaw: slab([0.2, 0.3, 0]) },
    joints: { slide: { type: 'prismatic', bodies: ['ground', 'jaw'], at: [0.2, 0.3, 0], axis: [1, 0, 0] } },
    forces: {
      drive: { type: 'motion', joint: 'slide', amplitude: 0.012, frequency: 4 },
      face: plate('jaw', [0.07, 0], [0.42, 1], [-1, 0.35], 0.1, jaw),
      wall: plate('ground', [0, -0.3], [0, 1], [1, 0], 0.1, jaw),
      near: cheek(1),
      far: cheek(-1),
      feed: {
        type: 'feed',
        inlet: [
          [0.11, 0.45, -0.12],
          [0.11, 0.45, 0.12],
        ],
        inletWidth: 0.22,
        outlet: spot(0, -0.2),
        outletWidth: 2,
        topSize: 0.13,
        leastSize: 0.07,
        fines: 0.035,
        ...feed,
      },
    },
    run: { duration: 1.5, sample: 0.001 },
  };
}
