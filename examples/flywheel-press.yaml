# A motor brings a crank press up from rest, and its flywheel evens out the punch's stroke. Try:
#   pitman run examples/flywheel-press.yaml --out out --spectrum "main.speed,shaking.fy"
#   pitman optimise examples/flywheel-press.yaml --minimise flywheel.inertia --vary inertia=5kgm2:60kgm2 --subject-to "main.speed.fluctuation<=0.04"
format: 1
name: flywheel-press
units: { length: mm, angle: deg }
parameters:
  inertia: { value: 18 kg·m², min: 2 kg·m², max: 200 kg·m², help: Of the flywheel with the motor }
  punch: { value: 90 kN, min: 0 kN, max: 300 kN, help: Peak force on the work }
  crank: { value: 40 mm, min: 10 mm, max: 80 mm, help: Half of the stroke }
  rod: { value: 220 mm, min: 120 mm, max: 600 mm, help: Length of the connecting rod }
gravity: [0, -9.81 m/s², 0]
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  flywheel:
    mass: 160 kg
    centre: [0, 0, 0]
    inertia: [0.55 * inertia, 0.55 * inertia, inertia]
    shape:
      - { type: tube, diameter: 760, bore: 620, length: 110, at: [0, 0, -210] }
      - { type: extrusion, outline: [[circle, 0, 0, 620]], holes: [[circle, 190, 0, 170], [circle, -190, 0, 170], [circle, 0, 190, 170], [circle, 0, -190, 170]], thickness: 30, at: [0, 0, -210] }
      - { type: cylinder, diameter: 80, length: 230, at: [0, 0, -160], finish: steel }
      - { type: cylinder, diameter: 2 * crank + 90, length: 24, at: [0, 0, -42], finish: iron }
  pitman:
    mass: 9 kg
    centre: [0, crank - rod / 2, 0]
    inertia: [0.05 kg·m², 0.01 kg·m², 0.05 kg·m²]
    shape: { type: link, points: [[0, crank, 0], [0, crank - rod, 0]], width: 70, thickness: 50 }
  ram:
    mass: 45 kg
    centre: [0, crank - rod, 0]
    inertia: [0.4 kg·m², 0.4 kg·m², 0.4 kg·m²]
    shape:
      - { type: box, size: [150, 140, 40], at: [0, crank - rod - 20, -48], finish: steel }
      - { type: box, size: [150, 45, 100], at: [0, crank - rod - 67.5, 22], finish: steel }
      - { type: cylinder, diameter: 45, length: 40, at: [0, crank - rod - 110, 0], axis: [0, 1, 0], finish: bronze }
  ground:
    shape:
      - { type: box, size: [420, 560 + rod, 60], at: [0, 20 - (560 + rod) / 2 + 80, -100] }
      - { type: box, size: [520, 70, 460], at: [0, -crank - rod - 275, -20], finish: housing }
      - { type: box, size: [170, 120, 150], at: [0, -crank - rod - 180, 0], finish: iron }
      - { type: box, size: [30, 2 * crank + 170, 110], at: [-90, -rod, -15], finish: bronze }
      - { type: box, size: [30, 2 * crank + 170, 110], at: [90, -rod, -15], finish: bronze }
joints:
  main: { type: revolute, bodies: [ground, flywheel], at: [0, 0, 0], axis: [0, 0, 1] }
  pin: { type: revolute, bodies: [flywheel, pitman], at: [0, crank, 0], axis: [0, 0, 1] }
  wrist: { type: revolute, bodies: [pitman, ram], at: [0, crank - rod, 0], axis: [0, 0, 1] }
  guide: { type: prismatic, bodies: [ground, ram], at: [0, crank - rod, 0], axis: [0, -1, 0] }
forces:
  motor: { type: induction-motor, joint: main, ratedPower: 3 kW, ratedSpeed: 185 rpm, synchronousSpeed: 200 rpm }
  work:
    type: load-table
    joint: guide
    against: main
    sense: backward
    outside: repeat
    rows: [[0, 0], [135, 0], [145, punch], [170, 0], [360, 0]]
  linkage: { type: transmission, joints: [main, guide] }
markers:
  middle: { body: pitman, at: [0, crank - rod / 2, 0] }
run: { cycle: main, fluctuation: 4% }
