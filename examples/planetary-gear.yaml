# A planetary gear with a fixed ring. The teeth are elastic, so that their stiffness shares the load between the three
# planets. Each pin carries twice its tooth force, and its planet's centrifugal force. Try:
#   pitman run examples/planetary-gear.yaml --set speed=6000rpm
#   pitman sweep examples/planetary-gear.yaml --vary torque=-600Nm:600Nm:5
format: 1
name: planetary-gear
units: { length: mm, angle: deg }
parameters:
  speed: { value: 1500 rpm, min: 100 rpm, max: 10000 rpm, help: Speed of the sun }
  torque: { value: 400 N·m, help: Load on the carrier }
  module: { value: 2 mm, min: 0.5 mm, max: 8 mm, help: Module of all the gears }
  sunTeeth: { value: 24, min: 12, max: 90, integer: true, help: With planetTeeth it must make a multiple of three }
  planetTeeth: { value: 21, min: 12, max: 90, integer: true, help: Teeth of each planet }
  backlash: { value: 0.1 mm, min: 0 mm, max: 0.5 mm, help: Of each mesh }
  stiffness: { value: 200 kN/mm, min: 10 kN/mm, help: Of each mesh }
  planetMass: { value: 0.25 kg, min: 0.02 kg, help: Mass of one planet }
  ringTeeth: sunTeeth + 2 * planetTeeth
  orbit: module * (sunTeeth + planetTeeth) / 2
  across: orbit * cos(30°)
  J: planetMass * (module * planetTeeth)^2 / 8
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  sun:
    mass: 0.6
    centre: [0, 0, 0]
    inertia: [120, 120, 150]
    shape: { type: cylinder, diameter: 0.4 * module * sunTeeth, length: 70, at: [0, 0, 27], finish: steel }
  carrier:
    mass: 2
    centre: [0, 0, -20]
    inertia: [2000, 2000, 4000]
    shape:
      - { type: link, points: [[0, orbit, -16], [-across, -orbit / 2, -16], [across, -orbit / 2, -16]], width: 0.6 * module * planetTeeth, thickness: 8 }
      - { type: cylinder, diameter: 0.6 * orbit, length: 60, at: [0, 0, -50], finish: steel }
  planet1:
    mass: planetMass
    centre: [0, orbit, 0]
    inertia: [J / 2, J / 2, J]
    shape: { type: cylinder, diameter: 0.3 * module * planetTeeth, length: 24, at: [0, orbit, -2], finish: steel }
  planet2:
    mass: planetMass
    centre: [-across, -orbit / 2, 0]
    inertia: [J / 2, J / 2, J]
    shape: { type: cylinder, diameter: 0.3 * module * planetTeeth, length: 24, at: [-across, -orbit / 2, -2], finish: steel }
  planet3:
    mass: planetMass
    centre: [across, -orbit / 2, 0]
    inertia: [J / 2, J / 2, J]
    shape: { type: cylinder, diameter: 0.3 * module * planetTeeth, length: 24, at: [across, -orbit / 2, -2], finish: steel }
  ground:
    shape: { type: box, size: [module * ringTeeth + 50, 12, 70], at: [0, -module * ringTeeth / 2 - 14, -10], finish: housing }
joints:
  input: { type: revolute, bodies: [ground, sun], at: [0, 0, 0], axis: [0, 0, 1] }
  output: { type: revolute, bodies: [ground, carrier], at: [0, 0, -20], axis: [0, 0, 1] }
  pin1: { type: revolute, bodies: [carrier, planet1], at: [0, orbit, 0], axis: [0, 0, 1] }
  pin2: { type: revolute, bodies: [carrier, planet2], at: [-across, -orbit / 2, 0], axis: [0, 0, 1] }
  pin3: { type: revolute, bodies: [carrier, planet3], at: [across, -orbit / 2, 0], axis: [0, 0, 1] }
forces:
  motor: { type: motion, joint: input, speed: speed }
  load: { type: torque, joint: output, value: -torque }
  sun1: &mesh
    type: gear
    bodies: [sun, planet1]
    points: [[0, 0, 0], [0, orbit, 0]]
    axis: [0, 0, 1]
    carrier: carrier
    teeth: [sunTeeth, planetTeeth]
    module: module
    stiffness: stiffness
    backlash: backlash
    width: 16
  sun2: { <<: *mesh, bodies: [sun, planet2], points: [[0, 0, 0], [-across, -orbit / 2, 0]] }
  sun3: { <<: *mesh, bodies: [sun, planet3], points: [[0, 0, 0], [across, -orbit / 2, 0]] }
  ring1: &ring { <<: *mesh, bodies: [ground, planet1], teeth: [-ringTeeth, planetTeeth] }
  ring2: { <<: *ring, bodies: [ground, planet2], points: [[0, 0, 0], [-across, -orbit / 2, 0]] }
  ring3: { <<: *ring, bodies: [ground, planet3], points: [[0, 0, 0], [across, -orbit / 2, 0]] }
run: { duration: (1 + ringTeeth / sunTeeth) * 1 rev / 3 / speed } # until the planets have changed places
