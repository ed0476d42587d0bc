# An offset slider-crank, written in bare millimetres and degrees. Try:
#   pitman run examples/slider-crank.yaml --set offset=30
format: 1
name: slider-crank
units: { length: mm, angle: deg }
parameters:
  crank: { value: 45, min: 10, max: 100, help: Crank radius }
  rod: { value: 160 mm, min: 60 mm, max: 400 mm, help: Length of the connecting rod }
  offset: { value: 15, min: -60, max: 60, help: Height of the slide above the shaft }
  phase: { value: 30, help: Crank angle as drawn }
  speed: { value: 300 rpm, help: Shaft speed }
  rodMass: { value: 0.8, help: Mass of the rod }
  pinX: crank * cos(phase)
  pinY: crank * sin(phase)
  wristX: pinX + sqrt(rod^2 - (pinY - offset)^2)
  J: rodMass * rod^2 / 12
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  crank:
    mass: 3
    centre: [0, 0, 0]
    inertia: [3000, 3000, 6000]
    shape: { type: link, points: [[0, 0, 0], [pinX, pinY, 0]], width: 36, thickness: 12 }
  rod:
    mass: rodMass
    centre: [(pinX + wristX) / 2, (pinY + offset) / 2, 0]
    inertia: [J, J, J]
    shape: { type: link, points: [[pinX, pinY, 0], [wristX, offset, 0]], width: 24, thickness: 10 }
  piston:
    mass: 1.2
    centre: [wristX, offset, 0]
    inertia: [500, 500, 500]
    shape: { type: cylinder, diameter: 50, length: 60, at: [wristX + 8, offset, 10], axis: [1, 0, 0] }
joints:
  shaft: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  pin: { type: revolute, bodies: [crank, rod], at: [crank * cos(phase), crank * sin(phase), 0], axis: [0, 0, 1] }
  wrist: { type: revolute, bodies: [rod, piston], at: [wristX, offset, 0], axis: [0, 0, 1] }
  slide: { type: prismatic, bodies: [ground, piston], at: [wristX, offset, 0], axis: [1, 0, 0] }
forces:
  drive: { type: motion, joint: shaft, speed: speed }
run: { duration: 1 rev / speed }
