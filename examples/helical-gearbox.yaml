# A two-stage helical gearbox, with the load on each of its six bearings. The middle shaft's gears are of one hand,
# so that their thrusts oppose. Try:
#   pitman run examples/helical-gearbox.yaml --set power=-15kW
#   pitman sweep examples/helical-gearbox.yaml --vary helix=0deg:30deg:7
format: 1
name: helical-gearbox
units: { length: mm }
parameters:
  power: { value: 15 kW, help: Taken from the output; negative if the load drives }
  speed: { value: 1450 rpm, min: 10 rpm, max: 6000 rpm, help: Speed of the input }
  helix: { value: 15°, min: -35°, max: 35°, help: Helix angle; positive for a right-handed input pinion }
  module1: { value: 2.5 mm, min: 1 mm, max: 5 mm, help: Normal module of the first stage }
  module2: { value: 3.5 mm, min: 1 mm, max: 6 mm, help: Of the second }
  z1: { value: 21, min: 10, max: 60, integer: true, help: Teeth of the input pinion }
  z2: { value: 67, min: 20, max: 150, integer: true, help: Of its wheel }
  z3: { value: 19, min: 10, max: 60, integer: true, help: Of the second pinion }
  z4: { value: 58, min: 20, max: 150, integer: true, help: Of the output wheel }
  span: { value: 180 mm, min: 150 mm, max: 400 mm, help: Between each shaft's bearings }
  middle: module1 * (z1 + z2) / 2 / cos(helix)
  last: middle + module2 * (z3 + z4) / 2 / cos(helix)
  slow: speed * z1 / z2 * z3 / z4
gravity: [0, -9.81 m/s², 0]
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  inputShaft:
    mass: 2
    centre: [0, 0, 90]
    inertia: [6000, 6000, 400]
    shape: { type: cylinder, diameter: 24, points: [[0, 0, -12], [0, 0, span + 70]], finish: steel }
  layShaft:
    mass: 8
    centre: [middle, 0, 90]
    inertia: [30000, 30000, 22000]
    shape: { type: cylinder, diameter: 30, points: [[middle, 0, -12], [middle, 0, span + 12]], finish: steel }
  outputShaft:
    mass: 15
    centre: [last, 0, 70]
    inertia: [60000, 60000, 70000]
    shape: { type: cylinder, diameter: 38, points: [[last, 0, -80], [last, 0, span + 12]], finish: steel }
  ground:
    shape:
      - { type: box, size: [last + 190, 14, span + 60], at: [last / 2 + 30, -125, span / 2] }
      - { type: box, size: [last + 100, 105, 16], at: [last / 2, -66, 0] }
      - { type: box, size: [36, 96, 16], at: [0, -70, span] }
      - { type: box, size: [36, 96, 16], at: [middle, -70, span] }
      - { type: box, size: [36, 96, 16], at: [last, -70, span] }
      - { type: tube, diameter: 56, bore: 30, length: 18, at: [0, 0, 0], finish: housing }
      - { type: tube, diameter: 56, bore: 30, length: 18, at: [0, 0, span], finish: housing }
      - { type: tube, diameter: 56, bore: 30, length: 18, at: [middle, 0, 0], finish: housing }
      - { type: tube, diameter: 56, bore: 30, length: 18, at: [middle, 0, span], finish: housing }
      - { type: tube, diameter: 56, bore: 30, length: 18, at: [last, 0, 0], finish: housing }
      - { type: tube, diameter: 56, bore: 30, length: 18, at: [last, 0, span], finish: housing }
joints:
  input: { type: revolute, bodies: [ground, inputShaft], at: [0, 0, 0], axis: [0, 0, 1] }
  lay: { type: revolute, bodies: [ground, layShaft], at: [middle, 0, 0], axis: [0, 0, 1] }
  output: { type: revolute, bodies: [ground, outputShaft], at: [last, 0, 0], axis: [0, 0, 1] }
forces:
  motor: { type: motion, joint: input, speed: speed }
  load: { type: torque, joint: output, value: -power / slow }
  first:
    type: gear
    bodies: [inputShaft, layShaft]
    points: [[0, 0, 120], [middle, 0, 120]]
    axis: [0, 0, 1]
    teeth: [z1, z2]
    module: module1
    helixAngle: helix
    width: 30
  second:
    type: gear
    bodies: [layShaft, outputShaft]
    points: [[middle, 0, 55], [last, 0, 55]]
    axis: [0, 0, 1]
    teeth: [z3, z4]
    module: module2
    helixAngle: -helix
    width: 45
  inputBearings: { type: shaft, joint: input, points: [[0, 0, 0], [0, 0, span]] }
  layBearings: { type: shaft, joint: lay, points: [[middle, 0, 0], [middle, 0, span]] }
  outputBearings: { type: shaft, joint: output, points: [[last, 0, 0], [last, 0, span]] }
run: { duration: 1 rev / slow }
