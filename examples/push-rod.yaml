# A crank drives a sleeve through a slender rod with ball ends. The sleeve slides on its shaft, and turns against a
# progressive torsion spring. Try:
#   pitman run examples/push-rod.yaml
#   pitman sweep examples/push-rod.yaml --vary speed=100rpm:400rpm:4
format: 1
name: push-rod
units: { length: mm, angle: deg }
parameters:
  speed: { value: 240 rpm, min: 10 rpm, max: 1000 rpm, help: Speed of the crank }
  crank: { value: 40 mm, min: 5 mm, max: 80 mm, help: Its radius }
  rod: { value: 250 mm, min: 150 mm, max: 500 mm, help: Length of the rod }
  arm: { value: 60 mm, min: 20 mm, max: 120 mm, help: From the sleeve's axis to the rod }
  J: 0.4 kg * rod^2 / 12
  end: crank + rod
gravity: [0, -9.81 m/s², 0]
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  crank:
    mass: 2
    centre: [0, 0, 0]
    inertia: [1500, 1500, 3000]
    shape:
      - { type: cylinder, diameter: 2 * crank + 30, length: 12, at: [0, 0, -24] }
      - { type: cylinder, diameter: 9, points: [[crank, 0, -18], [crank, 0, 0]], finish: steel }
      - { type: cylinder, diameter: 18, points: [[0, 0, -60], [0, 0, -14]], finish: steel }
  rod:
    mass: 0.4
    centre: [crank + rod / 2, 0, 0]
    inertia: [0, J, J] # nothing spins it
    shape:
      - { type: cylinder, diameter: 9, points: [[crank, 0, 0], [end, 0, 0]] }
      - { type: sphere, diameter: 22, at: [crank, 0, 0] }
      - { type: sphere, diameter: 22, at: [end, 0, 0] }
  sleeve:
    mass: 3
    centre: [end, 0, -arm]
    inertia: [2500, 4000, 4000]
    shape:
      - { type: tube, diameter: 34, bore: 18, length: 70, at: [end, 0, -arm], axis: [1, 0, 0], finish: accent }
      - { type: cylinder, diameter: 11, points: [[end, 0, -arm], [end, 0, 0]], finish: accent }
  ground:
    shape:
      - { type: box, size: [end + 190, 12, arm + 110], at: [end / 2, -crank - 38, -arm / 2 - 10], finish: housing }
      - { type: box, size: [46, crank + 55, 20], at: [0, -crank / 2 - 4.5, -42] }
      - { type: cylinder, diameter: 18, points: [[end - 2 * crank - 70, 0, -arm], [end + 70, 0, -arm]], finish: steel }
      - { type: box, size: [16, crank + 52, 44], at: [end - 2 * crank - 70, -crank / 2 - 6, -arm] }
      - { type: box, size: [16, crank + 52, 44], at: [end + 70, -crank / 2 - 6, -arm] }
joints:
  shaft: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  near: { type: spherical, bodies: [crank, rod], at: [crank, 0, 0] }
  far: { type: spherical, bodies: [rod, sleeve], at: [end, 0, 0] }
  guide: { type: cylindrical, bodies: [ground, sleeve], at: [end, 0, -arm], axis: [1, 0, 0] }
forces:
  drive: { type: motion, joint: shaft, speed: speed }
  spring:
    type: torsion-spring
    joint: guide.angle
    table: [[5, 0.5 N·m], [10, 1.5 N·m], [20, 6 N·m], [40, 25 N·m]]
    damping: 0.1 N·m·s/rad
run: { duration: 3 rev / speed }
