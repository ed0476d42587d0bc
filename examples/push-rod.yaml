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
bodies:
  crank: { mass: 2, centre: [0, 0, 0], inertia: [1500, 1500, 3000] }
  rod: { mass: 0.4, centre: [crank + rod / 2, 0, 0], inertia: [0, J, J] } # nothing spins it
  sleeve: { mass: 3, centre: [end, 0, -arm], inertia: [2500, 4000, 4000] }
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
