# Two smooth rolls crush rock, which Rapier steps as bodies. Try:
#   npx pitman view examples/roll-crusher.yaml
#   npx pitman sweep examples/roll-crusher.yaml --vary "gap=30mm,40mm,50mm"
name: roll-crusher

parameters:
  radius: { value: 400 mm, min: 200 mm, max: 900 mm, help: Of each roll }
  width: { value: 400 mm, min: 200 mm, max: 1500 mm }
  gap: { value: 40 mm, min: 20 mm, max: 100 mm, help: Between the rolls }
  speed: { value: 40 rpm, min: 10 rpm, max: 150 rpm }
  topSize: { value: 80 mm, min: 25 mm, max: 200 mm, help: Larger pieces are not nipped }
  rate: { value: 30 t/h, min: 1 t/h, max: 500 t/h }
  seed: { value: 1, min: 1, max: 1000000 }
  centre: radius + gap / 2
  half: width / 2
  side: half + 0.35 * radius
  top: 1.4 * radius

gravity: [0, -9.81 m/s², 0]

bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  left:
    mass: 1200 kg
    centre: [-centre, 0, 0]
    inertia: [80 kg·m², 80 kg·m², 120 kg·m²]
    shape: { type: cylinder, diameter: radius / 4.5, length: width + radius, at: [-centre, 0, 0], finish: steel }
  right:
    mass: 1200 kg
    centre: [centre, 0, 0]
    inertia: [80 kg·m², 80 kg·m², 120 kg·m²]
    shape: { type: cylinder, diameter: radius / 4.5, length: width + radius, at: [centre, 0, 0], finish: steel }
  ground:
    shape:
      - { type: box, size: [3 * radius + gap, radius / 6, radius / 3], at: [0, -1.25 * radius, -side], finish: housing }
      - { type: box, size: [radius / 2.5, 1.45 * radius, radius / 6], at: [-centre, -0.5 * radius, -side] }
      - { type: box, size: [radius / 2.5, 1.45 * radius, radius / 6], at: [centre, -0.5 * radius, -side] }
      - { type: box, size: [3 * radius + gap, radius / 6, radius / 3], at: [0, -1.25 * radius, side], finish: housing }
      - { type: box, size: [radius / 2.5, 1.45 * radius, radius / 6], at: [-centre, -0.5 * radius, side] }
      - { type: box, size: [radius / 2.5, 1.45 * radius, radius / 6], at: [centre, -0.5 * radius, side] }

joints:
  rightBearing: { type: revolute, bodies: [ground, right], at: [centre, 0, 0], axis: [0, 0, 1] }
  leftBearing: { type: revolute, bodies: [ground, left], at: [-centre, 0, 0], axis: [0, 0, -1] }

forces:
  leftDrive: { type: motion, joint: leftBearing, speed: speed }
  rightDrive: { type: motion, joint: rightBearing, speed: speed }

  leftRoll: { type: round-liner, body: left, at: [-centre, 0, 0], axis: [0, 0, 1], profile: [[radius, -half], [radius, half]] }
  rightRoll: { type: round-liner, body: right, at: [centre, 0, 0], axis: [0, 0, 1], profile: [[radius, -half], [radius, half]] }
  nearCheek: { type: plate-liner, body: ground, points: [[0, -radius / 2, half], [0, top, half]], normal: [0, 0, -1], width: 1.5 * radius, thickness: topSize }
  farCheek: { type: plate-liner, body: ground, points: [[0, -radius / 2, -half], [0, top, -half]], normal: [0, 0, 1], width: 1.5 * radius, thickness: topSize }

  rock:
    type: feed
    rock: limestone
    topSize: topSize
    leastSize: topSize / 2
    fines: gap / 2
    rate: rate
    seed: seed
    step: 0.5 ms
    # Rolls hardly rub their rock, and at the usual 1% they take a sixth of energy.bond. Calibrate this for your own.
    strain: 4 %
    inlet: [[0, radius, -half], [0, radius, half]]
    inletWidth: radius / 2
    outlet: [[0, -radius, -width], [0, -radius, width]]
    outletWidth: 4 * radius

run: { duration: 4 s, sample: 0.5 ms }
