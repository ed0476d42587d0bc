# A slider-crank that presses against a force tabled over the crank's angle. Try:
#   pitman run examples/loaded-slider.yaml
format: 1
name: loaded-slider
units: { length: mm, angle: deg }
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  crank:
    mass: 3
    centre: [0, 0, 0]
    inertia: [3000, 3000, 6000]
    shape: { type: cylinder, diameter: 130, length: 14, at: [0, 0, -16] }
  rod:
    mass: 0.8
    centre: [125, 0, 0]
    inertia: [1700, 1700, 1700]
    shape: { type: link, points: [[45, 0, 0], [205, 0, 0]], width: 26, thickness: 14 }
  ram:
    mass: 1.2
    centre: [205, 0, 0]
    inertia: [500, 500, 500]
    shape: { type: box, size: [60, 44, 34], at: [215, 0, 0] }
  ground:
    shape:
      - { type: box, size: [390, 14, 110], at: [110, -82, -15], finish: housing }
      - { type: box, size: [50, 100, 16], at: [0, -25, -33] }
      - { type: cylinder, diameter: 22, points: [[0, 0, -45], [0, 0, -5]], finish: steel }
      - { type: box, size: [180, 53, 50], at: [175, -48.5, 0] }
      - { type: box, size: [30, 130, 70], at: [275, -10, 0] }
joints:
  shaft: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  pin: { type: revolute, bodies: [crank, rod], at: [45, 0, 0], axis: [0, 0, 1] }
  wrist: { type: revolute, bodies: [rod, ram], at: [205, 0, 0], axis: [0, 0, 1] }
  slide: { type: prismatic, bodies: [ground, ram], at: [205, 0, 0], axis: [1, 0, 0] }
forces:
  drive: { type: motion, joint: shaft, speed: 120 rpm }
  part: { type: load-table, joint: slide, against: shaft, file: press-load.csv, sense: backward, outside: repeat }
run: { duration: 1 s }
