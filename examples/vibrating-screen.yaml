# A screen box on four coil springs, started by an unbalanced shaft. It shakes hardest as it passes through resonance.
# The springs are bushings, since a real coil also resists sideways. Try:
#   pitman run examples/vibrating-screen.yaml --set power=3kW
#   pitman sweep examples/vibrating-screen.yaml --vary unbalance=2kgm:5kgm:4
format: 1
name: vibrating-screen
units: { length: mm, angle: deg }
parameters:
  boxMass: { value: 900 kg, min: 200 kg, max: 5000 kg, help: The box with its load }
  unbalance: { value: 3.5 kg·m, min: 0.1 kg·m, max: 8 kg·m, help: Mass times radius of the weights }
  power: { value: 7.5 kW, min: 0.5 kW, max: 50 kW, help: Of the six-pole motor }
  rate: { value: 120 N/mm, min: 20 N/mm, max: 1000 N/mm, help: Of one spring along its axis }
  sideRate: { value: 70 N/mm, min: 10 N/mm, max: 1000 N/mm, help: And across it }
  dampingRatio: { value: 0.1, min: 0, max: 0.5, help: Of the bounce }
  shaftMass: 60 kg
  weight: (boxMass + shaftMass) * 9.81 m/s² / 4
  c: dampingRatio * sqrt(rate * (boxMass + shaftMass))
gravity: [0, -9.81 m/s², 0]
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  box:
    mass: boxMass
    centre: [0, 0, 0]
    inertia: [boxMass * (400 mm)^2, boxMass * (800 mm)^2, boxMass * (750 mm)^2]
    shape:
      - { type: extrusion, outline: [[start, -1200, 40], [line, 1200, -260], [line, 1200, 60], [line, -1200, 400]], thickness: 16, at: [0, 0, -440], finish: paint }
      - { type: extrusion, outline: [[start, -1200, 40], [line, 1200, -260], [line, 1200, 60], [line, -1200, 400]], thickness: 16, at: [0, 0, 440], finish: paint }
      - { type: box, size: [2410, 14, 864], at: [0, -80, 0], direction: [8, -1, 0], finish: iron }
      - { type: box, size: [16, 350, 864], at: [-1192, 220, 0], finish: paint }
      - { type: box, size: [200, 24, 1300], at: [900, -138, 0], finish: paint }
      - { type: box, size: [200, 24, 220], at: [-900, -138, -540], finish: paint }
      - { type: box, size: [200, 24, 220], at: [-900, -138, 540], finish: paint }
      - { type: box, size: [200, 170, 15], at: [-900, -65, -440], finish: paint }
      - { type: box, size: [200, 170, 15], at: [-900, -65, 440], finish: paint }
  shaft:
    mass: shaftMass
    centre: [0, -unbalance / shaftMass, 0]
    inertia: [8 kg·m², 8 kg·m², 0.4 kg·m²]
    shape:
      - { type: cylinder, diameter: 70, length: 1180, at: [0, 0, 0], finish: steel }
      - { type: extrusion, outline: [[start, -190, 0], [arc, 190, 0, 190], [line, 40, 60], [line, -40, 60]], thickness: 60, at: [0, 0, -520], finish: accent }
      - { type: extrusion, outline: [[start, -190, 0], [arc, 190, 0, 190], [line, 40, 60], [line, -40, 60]], thickness: 60, at: [0, 0, 520], finish: accent }
  ground:
    shape:
      - { type: box, size: [2300, 110, 200], at: [0, -555, -550] }
      - { type: box, size: [2300, 110, 200], at: [0, -555, 550] }
      - { type: box, size: [160, 110, 900], at: [-900, -555, 0] }
      - { type: box, size: [160, 110, 900], at: [900, -555, 0] }
joints:
  snubbers: { type: planar, bodies: [ground, box], at: [0, -350, 0], axis: [0, 0, 1] }
  bearings: { type: revolute, bodies: [box, shaft], at: [0, 0, 0], axis: [0, 0, -1] }
forces:
  motor:
    type: induction-motor
    joint: bearings
    ratedPower: power
    ratedSpeed: 970 rpm
    synchronousSpeed: 1000 rpm
  friction: { type: friction, joint: bearings, coefficient: 0.003, radius: 40 }
  feedLeft: &spring
    type: bushing
    bodies: [ground, box]
    at: [-900, -150, -550]
    coil: [-900, -500, -550]
    stiffness: [sideRate, rate, sideRate]
    damping: [c, c, c]
    preload: [0, weight, 0]
  feedRight: { <<: *spring, at: [-900, -150, 550], coil: [-900, -500, 550] }
  lipLeft: { <<: *spring, at: [900, -150, -550], coil: [900, -500, -550] }
  lipRight: { <<: *spring, at: [900, -150, 550], coil: [900, -500, 550] }
markers:
  feedEnd: { body: box, at: [-1200, 150, 0] }
  lip: { body: box, at: [1200, -150, 0] }
run: { duration: 3 s, sample: 1 ms }
