# A crank and rocker, drawn from its link lengths. Try:
#   pitman run examples/four-bar.yaml --analysis kinematic --set crank=50mm
format: 1
name: four-bar
parameters:
  crank: { value: 40 mm, min: 5 mm, max: 120 mm, help: Crank length }
  coupler: { value: 170 mm, min: 50 mm, max: 400 mm, help: Coupler length }
  rocker: { value: 130 mm, min: 50 mm, max: 400 mm, help: Rocker length }
  base: { value: 190 mm, min: 50 mm, max: 400 mm, help: Distance between the fixed pivots }
  phase: { value: 60°, help: Crank angle as drawn }
  speed: { value: 120 rpm, help: Crank speed }
  bar: { value: 2.4 kg/m, help: Mass of each metre of link }
  # The crank pin B, then the rocker pin C, by the cosine rule in the triangle BCD.
  bx: crank * cos(phase)
  by: crank * sin(phase)
  diagonal: hypot(base - bx, by)
  lean: atan2(by, base - bx) + acos((rocker^2 + diagonal^2 - coupler^2) / (2 * rocker * diagonal))
  cx: base - rocker * cos(lean)
  cy: rocker * sin(lean)
gravity: [0, -9.81, 0]
bodies: # each shape gives its centre and inertia
  crank: { mass: bar * crank, shape: { type: link, points: [[0, 0, 0], [bx, by, 0]], width: 22 mm, thickness: 12 mm } }
  coupler: { mass: bar * coupler, shape: { type: link, points: [[bx, by, 0], [cx, cy, 0]], width: 22 mm, thickness: 12 mm } }
  rocker: { mass: bar * rocker, shape: { type: link, points: [[cx, cy, 0], [base, 0, 0]], width: 22 mm, thickness: 12 mm } }
joints:
  A: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  B: { type: revolute, bodies: [crank, coupler], at: [bx, by, 0], axis: [0, 0, 1] }
  C: { type: revolute, bodies: [coupler, rocker], at: [cx, cy, 0], axis: [0, 0, 1] }
  D: { type: revolute, bodies: [ground, rocker], at: [base, 0, 0], axis: [0, 0, 1] }
forces:
  drive: { type: motion, joint: A, speed: speed }
markers:
  tip: { body: rocker, at: [cx, cy, 0] }
run: { duration: 1 rev / speed }
