# A slider-crank that presses against a force tabled over the crank's angle. Try:
#   pitman run examples/loaded-slider.yaml
format: 1
name: loaded-slider
units: { length: mm, angle: deg }
bodies:
  crank: { mass: 3, centre: [0, 0, 0], inertia: [3000, 3000, 6000] }
  rod: { mass: 0.8, centre: [125, 0, 0], inertia: [1700, 1700, 1700] }
  ram: { mass: 1.2, centre: [205, 0, 0], inertia: [500, 500, 500] }
joints:
  shaft: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  pin: { type: revolute, bodies: [crank, rod], at: [45, 0, 0], axis: [0, 0, 1] }
  wrist: { type: revolute, bodies: [rod, ram], at: [205, 0, 0], axis: [0, 0, 1] }
  slide: { type: prismatic, bodies: [ground, ram], at: [205, 0, 0], axis: [1, 0, 0] }
forces:
  drive: { type: motion, joint: shaft, speed: 120 rpm }
  part: { type: load-table, joint: slide, against: shaft, file: press-load.csv, sense: backward, outside: repeat }
run: { duration: 1 s }
