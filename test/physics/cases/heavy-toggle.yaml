# A single-toggle linkage of crusher size, coasting against a preloaded stiff spring: meganewtons through a 20 mm eccentric.
format: 1
name: heavy-toggle
gravity: [0, -9.81, 0]
bodies:
  shaft: { mass: 9000, centre: [0, 0, 0], inertia: [9000, 9000, 8700] }
  jaw: { mass: 9000, centre: [-0.70, -1.11, 0], inertia: [11000, 4000, 12000] }
  toggle: { mass: 400, centre: [-0.405, -2.0, 0], inertia: [70, 95, 35] }
joints:
  main: { type: revolute, bodies: [ground, shaft], at: [0, 0, 0], axis: [0, 0, 1], speed: 14.2 }
  eccentric: { type: revolute, bodies: [shaft, jaw], at: [0.02, 0, 0], axis: [0, 0, 1] }
  seat: { type: revolute, bodies: [jaw, toggle], at: [-0.867, -2.196, 0], axis: [0, 0, 1] }
  block: { type: revolute, bodies: [ground, toggle], at: [0.054, -1.805, 0], axis: [0, 0, 1] }
forces:
  rock:
    {
      type: spring,
      bodies: [ground, jaw],
      points: [[-2.183, -1.180, 0], [-1.256, -1.555, 0]],
      stiffness: 4.0e+7,
      length: 1.035,
    }
markers:
  foot: { body: jaw, at: [-1.79, -2.885, 0] }
run: { duration: 2, sample: 0.005 }
