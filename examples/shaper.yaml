# A quick-return shaper. The crank's pin slides in the lever's slot, and a massless link pulls the ram. Try:
#   pitman run examples/shaper.yaml --analysis kinematic
#   pitman sweep examples/shaper.yaml --vary crank=60mm:180mm:7
format: 1
name: shaper
units: { length: mm, angle: deg }
parameters:
  crank: { value: 130 mm, min: 20 mm, max: 200 mm, help: Radius of the crank }
  centres: { value: 380 mm, min: 300 mm, max: 480 mm, help: From the lever's pivot up to the crank's }
  lever: { value: 720 mm, min: 690 mm, max: 1000 mm, help: Length of the lever }
  link: { value: 220 mm, min: 150 mm, max: 400 mm, help: From the lever to the ram }
  speed: { value: 40 rpm, min: 1 rpm, max: 200 rpm, help: Strokes a minute }
  cut: { value: 4 kN, min: 0 kN, help: Force on the tool in the working stroke }
  # The ram's way is half-way up the arc of the lever's end.
  way: lever * (1 + sqrt(1 - (crank / centres)^2)) / 2
  ramX: sqrt(link^2 - (lever - way)^2)
  J: 22 kg * lever^2 / 12
gravity: [0, -9.81 m/s², 0]
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  bullWheel:
    mass: 45
    centre: [0, centres, 0]
    inertia: [0.5 kg·m², 0.5 kg·m², 1 kg·m²]
    shape:
      - { type: cylinder, diameter: 2 * crank + 110, length: 36, at: [0, centres, -50], finish: iron }
      - { type: cylinder, diameter: 44, length: 70, at: [0, centres + crank, -5], finish: bronze }
  lever:
    mass: 22
    centre: [0, lever / 2, 0]
    inertia: [J, 0, J] # slender
    shape:
      - { type: extrusion, outline: [[start, 55, 0], [line, 38, lever], [arc, -38, lever, 38], [line, -55, 0], [arc, 55, 0, 55]], holes: [[start, 22, centres - crank], [line, 22, centres + crank], [arc, -22, centres + crank, 22], [line, -22, centres - crank], [arc, 22, centres - crank, 22]], thickness: 36, at: [0, 0, 0] }
      - { type: cylinder, diameter: 26, points: [[0, lever, -25], [0, lever, 25]], finish: steel }
  ram:
    mass: 80
    centre: [ramX, way, 0]
    inertia: [0.4 kg·m², 5 kg·m², 5 kg·m²]
    shape:
      - { type: box, size: [640, 80, 70], at: [ramX + 60, way, -75], finish: accent }
      - { type: cylinder, diameter: 30, points: [[ramX, way, -40], [ramX, way, 20]], finish: steel }
      - { type: box, size: [50, 190, 60], at: [ramX + 405, way - 50, -75], finish: iron }
      - { type: box, size: [16, 70, 20], at: [ramX + 420, way - 170, -75], finish: steel }
  ground:
    shape:
      - { type: box, size: [560, way + 60, 50], at: [0, (way - 60) / 2 - 60, -115] }
      - { type: box, size: [1150, 50, 320], at: [190, -145, -40], finish: housing }
      - { type: box, size: [1000, 40, 90], at: [ramX - 40, way - 60, -95] }
      - { type: cylinder, diameter: 50, points: [[0, 0, -100], [0, 0, 30]], finish: steel }
joints:
  pivot: { type: revolute, bodies: [ground, lever], at: [0, 0, 0], axis: [0, 0, 1] }
  shaft: { type: revolute, bodies: [ground, bullWheel], at: [0, centres, 0], axis: [0, 0, -1] }
  block: { type: slot, bodies: [lever, bullWheel], at: [0, centres + crank, 0], axis: [0, 0, 1], direction: [0, 1, 0] }
  link: { type: distance, bodies: [lever, ram], points: [[0, lever, 0], [ramX, way, 0]] }
  way: { type: prismatic, bodies: [ground, ram], at: [ramX, way, 0], axis: [1, 0, 0] }
forces:
  drive: { type: motion, joint: shaft, speed: speed }
  blockFriction: { type: friction, joint: block.travel, coefficient: 0.05 }
  tool:
    type: load-table
    joint: way
    against: shaft
    outside: repeat
    rows: [[0, -cut], [70, -cut], [75, 0], [285, 0], [290, -cut], [360, -cut]]
run: { duration: 1 rev / speed }
