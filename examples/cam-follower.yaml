# A disc cam lifts a radial roller follower against a spring: a cycloidal rise and return, with equal dwells. Try:
#   pitman run examples/cam-follower.yaml --out out --format dxf
#   pitman sweep examples/cam-follower.yaml --vary speed=600rpm:1500rpm:7
format: 1
name: cam-follower
units: { length: mm, angle: deg }
parameters:
  speed: { value: 600 rpm, min: 10 rpm, max: 6000 rpm, help: Speed of the cam }
  lift: { value: 15 mm, min: 0.5 mm, max: 100 mm, help: Stroke of the follower }
  riseAngle: { value: 120°, min: 20°, max: 180°, help: "Turn of the cam for the rise, and again for the return" }
  baseRadius: { value: 40 mm, min: 3 mm, max: 300 mm, help: Least radius of the cam }
  rollerRadius: { value: 12 mm, min: 1 mm, max: 100 mm, help: Radius of the roller }
  mass: { value: 0.8 kg, min: 0.01 kg, max: 100 kg, help: The follower with its roller }
  springRate: { value: 10 N/mm, min: 0.01 N/mm, max: 1000 N/mm, help: Rate of the spring }
  preload: { value: 150 N, min: 0 N, max: 20 kN, help: Its force on the base circle }
  width: { value: 10 mm, min: 1 mm, max: 100 mm, help: Width of the roller }
  roller: baseRadius + rollerRadius
  collar: roller + 2 * rollerRadius + 2 * lift
  coil: baseRadius / 2 + 2 * lift
  J: mass * rollerRadius^2
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  disc:
    mass: 1.5
    centre: [0, 0, 0]
    inertia: [900, 900, 1800]
    shape: { type: cylinder, diameter: baseRadius / 2, length: 2 * width + 36, at: [0, 0, -12], finish: steel }
  follower:
    mass: mass
    centre: [0, roller + rollerRadius + lift, 0]
    inertia: [J, J, J]
    shape:
      - { type: cylinder, diameter: 7, points: [[0, roller + 1.2 * rollerRadius, 0], [0, collar + coil + 10, 0]], finish: steel }
      - { type: cylinder, diameter: 22, length: 4, at: [0, collar - 2, 0], axis: [0, 1, 0] }
      - { type: box, size: [0.9 * rollerRadius, 2 * rollerRadius, 2], at: [0, roller + 0.55 * rollerRadius, 0.55 * width + 1] }
      - { type: box, size: [0.9 * rollerRadius, 2 * rollerRadius, 2], at: [0, roller + 0.55 * rollerRadius, -0.55 * width - 1] }
      - { type: box, size: [0.9 * rollerRadius, 0.4 * rollerRadius, 1.1 * width], at: [0, roller + 1.35 * rollerRadius, 0] }
  ground:
    shape:
      - { type: box, size: [2.6 * baseRadius, collar + coil + baseRadius + lift + 20, 8], at: [0, (collar + coil - baseRadius - lift) / 2, -width - 20] }
      - { type: box, size: [3 * baseRadius + 2 * lift, 8, 90], at: [0, -baseRadius - lift - 14, -15], finish: housing }
      - { type: box, size: [30, 8, width + 32], at: [0, collar + coil + 4, -width / 2], finish: housing }
joints:
  shaft: { type: revolute, bodies: [ground, disc], at: [0, 0, 0], axis: [0, 0, 1] }
  guide: { type: prismatic, bodies: [ground, follower], at: [0, roller + rollerRadius + lift, 0], axis: [0, 1, 0] }
forces:
  drive: { type: motion, joint: shaft, speed: speed }
  cam:
    type: cam
    bodies: [disc, follower]
    at: [0, 0, 0]
    axis: [0, 0, 1]
    joint: guide
    point: [0, roller, 0]
    rollerRadius: rollerRadius
    width: width
    lift:
      - [cycloidal, riseAngle, lift]
      - [dwell, 180° - riseAngle]
      - [cycloidal, riseAngle, 0]
      - [dwell, 180° - riseAngle]
  spring:
    type: spring
    bodies: [follower, ground]
    points: [[0, collar, 0], [0, collar + coil, 0]]
    stiffness: springRate
    length: coil + preload / springRate
run: { duration: 1 rev / speed, sample: 0.5° / speed }
