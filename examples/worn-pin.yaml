# A pump's slider-crank whose wrist pin has worn. The pin crosses its bore, and strikes, each time that the load
# reverses. Try:
#   pitman run examples/worn-pin.yaml --set clearance=0mm
#   pitman sweep examples/worn-pin.yaml --vary clearance=0mm:0.5mm:6
format: 1
name: worn-pin
units: { length: mm, angle: deg }
parameters:
  clearance: { value: 0.2 mm, min: 0 mm, max: 2 mm, help: The bore's diameter less the pin's }
  stiffness: { value: 100 kN/mm, min: 1 kN/mm, help: "Of the pin, the bush and the rod in series" }
  friction: { value: 0.1, min: 0, max: 0.5, help: Between pin and bush }
  crank: { value: 45 mm, min: 10 mm, max: 100 mm, help: Crank radius }
  rod: { value: 160 mm, min: 110 mm, max: 400 mm, help: Length of the connecting rod }
  speed: { value: 600 rpm, min: 30 rpm, max: 6000 rpm, help: Shaft speed }
  pistonMass: { value: 2.5 kg, min: 0.1 kg, help: Mass of the piston }
  J: 0.8 kg * rod^2 / 12
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  crank:
    mass: 3
    centre: [0, 0, 0]
    inertia: [3000, 3000, 6000]
    shape: { type: link, points: [[0, 0, -14], [crank, 0, -14]], width: 38, thickness: 12 }
  rod:
    mass: 0.8
    centre: [crank + rod / 2, 0, 0]
    inertia: [0, J, J] # slender
    shape:
      - { type: link, points: [[crank, 0, 0], [crank + rod, 0, 0]], width: 36, thickness: 12, bore: 20 }
      - { type: tube, diameter: 28, bore: 20 + clearance, length: 15, at: [crank + rod, 0, 0], finish: bronze }
  piston:
    mass: pistonMass
    centre: [crank + rod, 0, 0]
    inertia: [900, 900, 900]
    shape: { type: box, size: [70, 56, 26], at: [crank + rod + 8, 0, -21] }
joints:
  shaft: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  bigEnd: { type: revolute, bodies: [crank, rod], at: [crank, 0, 0], axis: [0, 0, 1] }
  wrist: { type: revolute, bodies: [rod, piston], at: [crank + rod, 0, 0], axis: [0, 0, 1] }
  slide: { type: prismatic, bodies: [ground, piston], at: [crank + rod, 0, 0], axis: [1, 0, 0] }
forces:
  drive: { type: motion, joint: shaft, speed: speed }
  wear:
    type: loose-pin
    joint: wrist
    diameter: 20
    clearance: clearance
    stiffness: stiffness
    damping: sqrt(stiffness * pistonMass) # half of critical: the bush is oiled
    friction: friction
run: { duration: 1 rev / speed, sample: 0.25° / speed }
