# Hoecken's linkage. For half of the crank's turn, the point P runs nearly straight and at nearly even speed.
# Its links are weighed from their shapes. Try:
#   pitman run examples/straight-line.yaml
#   pitman sweep examples/straight-line.yaml --vary arm=80mm:120mm:5
format: 1
name: straight-line
units: { length: mm, angle: deg }
parameters:
  crank: { value: 40 mm, min: 15 mm, max: 200 mm, help: Length of the crank }
  arm: { value: 100 mm, min: 40 mm, max: 500 mm, help: "Of the rocker, and of each half of the coupler; 2.5 cranks for a straight line" }
  base: { value: 80 mm, min: 30 mm, max: 400 mm, help: Between the fixed pivots; 2 cranks for a straight line }
  width: { value: 18 mm, min: 8 mm, max: 60 mm, help: Of the links }
  speed: { value: 60 rpm, help: Speed of the crank }
  # Drawn with the crank pointing away from the rocker, which puts P in the middle of its line.
  cx: (base - crank) / 2
  cy: sqrt(arm^2 - ((base + crank) / 2)^2)
gravity: [0, -9.81 m/s², 0]
bodies:
  crank: { material: S355, shape: { type: link, points: [[0, 0, 0], [-crank, 0, 0]], width: width, thickness: 6, bore: 6 } }
  coupler: { material: 6082-T6, shape: { type: link, points: [[-crank, 0, 0], [cx, cy, 0], [base, 2 * cy, 0]], width: width, thickness: 6, bore: 6 } }
  rocker: { material: S355, shape: { type: link, points: [[base, 0, 0], [cx, cy, 0]], width: width, thickness: 6, bore: 6 } }
joints:
  A: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  B: { type: revolute, bodies: [crank, coupler], at: [-crank, 0, 0], axis: [0, 0, 1] }
  C: { type: revolute, bodies: [coupler, rocker], at: [cx, cy, 0], axis: [0, 0, 1] }
  D: { type: revolute, bodies: [ground, rocker], at: [base, 0, 0], axis: [0, 0, 1] }
forces:
  motor: { type: motion, joint: A, speed: speed }
markers:
  P: { body: coupler, at: [base, 2 * cy, 0] }
run: { duration: 1 rev / speed }
