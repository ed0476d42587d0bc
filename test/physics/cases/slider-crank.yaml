# An offset slider-crank started from rest by a constant torque, against a spring and damper.
format: 1
name: slider-crank
gravity: [0, -9.81, 0]
bodies:
  crank: { mass: 7, centre: [0.004, 0.003, 0], inertia: [0.03, 0.03, 0.055] }
  rod: { mass: 1.4, centre: [0.14, 0.035, 0], inertia: [0.0005, 0.011, 0.011] }
  slider: { mass: 4.5, centre: [0.35, 0.02, 0], inertia: [0.004, 0.006, 0.006] }
joints:
  O: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  A: { type: revolute, bodies: [crank, rod], at: [0.05, 0.04, 0], axis: [0, 0, 1] }
  B: { type: revolute, bodies: [rod, slider], at: [0.33, 0.02, 0], axis: [0, 0, 1] }
  guide: { type: prismatic, bodies: [ground, slider], at: [0.33, 0.02, 0], axis: [1, 0, 0] }
forces:
  drive: { type: torque, joint: O, value: 6 }
  buffer:
    {
      type: spring,
      bodies: [ground, slider],
      points: [[0.8, 0.02, 0], [0.35, 0.02, 0]],
      stiffness: 900,
      length: 0.5,
      damping: 85,
    }
markers:
  ram: { body: slider, at: [0.35, 0.02, 0] }
run: { duration: 2, sample: 0.005 }
