# Two equal links hang from a fixed pivot and push a ram down as their knee straightens.
# The drive's torque is 2 · force · link · sin(angle), so it needs ever less as the links come into line. Try:
#   pitman run examples/toggle-press.yaml --set closed=3deg
format: 1
name: toggle-press
parameters:
  link: { value: 220 mm, min: 50 mm, max: 600 mm, help: Length of each link }
  open: { value: 35°, min: 15°, max: 60°, help: Angle of the links from the vertical at the start }
  closed: { value: 6°, min: 1°, max: 14°, help: The same angle at the end }
  load: { value: 20 kN, help: Force on the work at the end of the stroke }
  stiffness: { value: 2 kN/mm, help: Stiffness of the work and the frame together }
  time: { value: 2 s, help: Time for the stroke }
  mass: { value: 3 kg, help: Mass of each link }
  kneeX: link * sin(open)
  drop: link * cos(open)
  stroke: 2 * (link * cos(closed) - drop)
  J: mass * link^2 / 12
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  upper:
    mass: mass
    centre: [kneeX / 2, -drop / 2, 0]
    inertia: [J, J, J]
    shape: { type: link, points: [[0, 0, 0], [kneeX, -drop, 0]], width: 0.22 * link, thickness: 0.08 * link }
  lower:
    mass: mass
    centre: [kneeX / 2, -1.5 * drop, 0]
    inertia: [J, J, J]
    shape: { type: link, points: [[kneeX, -drop, 0], [0, -2 * drop, 0]], width: 0.22 * link, thickness: 0.08 * link }
  ram:
    mass: 12 kg
    centre: [0, -2 * drop, 0]
    inertia: [0.05, 0.05, 0.05]
    shape:
      - { type: box, size: [0.45 * link, 0.4 * link, 0.18 * link], at: [0, -2 * drop - 0.05 * link, -0.06 * link] }
      - { type: box, size: [0.45 * link, 0.12 * link, 0.4 * link], at: [0, -2 * drop - 0.31 * link, 0.05 * link] }
  ground:
    shape:
      - { type: box, size: [0.9 * link, 2.75 * link, 0.1 * link], at: [0, -1.125 * link, -0.2 * link] }
      - { type: box, size: [1.3 * link, 0.15 * link, 0.8 * link], at: [0, -2.55 * link, 0], finish: housing }
      - { type: cylinder, diameter: 0.3 * link, length: 0.12 * link, at: [0, -2.42 * link, 0.07 * link], axis: [0, 1, 0], finish: bronze }
      - { type: cylinder, diameter: 0.08 * link, points: [[0, 0, -0.2 * link], [0, 0, 0]], finish: steel }
joints:
  pivot: { type: revolute, bodies: [ground, upper], at: [0, 0, 0], axis: [0, 0, -1] }
  knee: { type: revolute, bodies: [upper, lower], at: [kneeX, -drop, 0], axis: [0, 0, 1] }
  wrist: { type: revolute, bodies: [lower, ram], at: [0, -2 * drop, 0], axis: [0, 0, 1] }
  guide: { type: prismatic, bodies: [ground, ram], at: [0, -2 * drop, 0], axis: [0, -1, 0] }
forces:
  # Half a cosine wave, from rest to rest.
  drive: { type: motion, joint: pivot, amplitude: (open - closed) / 2, frequency: 0.5 / time, phase: -90° }
  work: { type: workpiece, joint: guide, stiffness: stiffness, travel: stroke, force: load }
run: { duration: time }
