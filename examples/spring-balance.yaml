# A lid that two springs help to lift, held at any opening. It has no `run`: statics and modes need none. Try:
#   pitman run examples/spring-balance.yaml --analysis static
#   pitman sweep examples/spring-balance.yaml --analysis static --vary opening=0deg:80deg:17
# The sweep gives the torque of the hand against the opening. Where it is zero, the lid stays up by itself.
format: 1
name: spring-balance
units: { length: mm, angle: deg }
parameters:
  opening: { value: 30°, min: 0°, max: 100°, help: Angle at which the lid is held }
  mass: { value: 28 kg, min: 1 kg, max: 200 kg, help: Of the lid }
  rate: { value: 6 N/mm, min: 0.5 N/mm, max: 100 N/mm, help: Of both springs together }
  preload: { value: 1100 N, min: 0 N, max: 5000 N, help: Their push with the lid shut }
  depth: 800 mm
  J: mass * depth^2 / 12
gravity: [0, -9.81 m/s², 0]
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  lid:
    mass: mass
    centre: [depth / 2, 0, 0]
    inertia: [J, 2 * J, J]
    shape:
      - { type: box, size: [depth, 24, 600], at: [depth / 2, 0, 0], finish: paint }
      - { type: cylinder, diameter: 40, points: [[0, 0, -310], [0, 0, 310]], finish: steel }
      - { type: cylinder, diameter: 22, points: [[depth + 30, 0, -120], [depth + 30, 0, 120]], finish: iron }
      - { type: box, size: [40, 12, 200], at: [depth + 10, 0, 0], finish: iron }
  ground:
    shape:
      - { type: box, size: [depth + 20, 420, 16], at: [depth / 2 - 10, -230, -292] }
      - { type: box, size: [depth, 420, 16], at: [depth / 2, -230, 292], finish: glass }
      - { type: box, size: [16, 420, 600], at: [-28, -230, 0] }
      - { type: box, size: [16, 420, 600], at: [depth - 8, -230, 0] }
      - { type: box, size: [depth + 36, 16, 600], at: [depth / 2 - 18, -448, 0], finish: housing }
      - { type: box, size: [70, 30, 40], at: [10, -315, 0], finish: housing }
joints:
  hinge: { type: revolute, bodies: [ground, lid], at: [0, 0, 0], axis: [0, 0, 1] }
forces:
  hand: { type: motion, joint: hinge, position: opening }
  springs:
    type: spring
    bodies: [ground, lid]
    points: [[40, -300, 0], [120, 0, 0]]
    stiffness: rate
    length: hypot(80 mm, 300 mm) + preload / rate
markers:
  handle: { body: lid, at: [depth, 0, 0] }
