# A flywheel drives a roll through a shear pin. A stone jams the roll, the pin breaks, and the flywheel runs on. Try:
#   pitman run examples/shear-pin.yaml
#   pitman sweep examples/shear-pin.yaml --vary pinTorque=200Nm:1000Nm:5
format: 1
name: shear-pin
units: { length: mm, angle: deg }
parameters:
  pinTorque: { value: 600 N·m, min: 10 N·m, help: Torque at which the pin shears }
  speed: { value: 120 rpm, min: 10 rpm, help: Speed before the jam }
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  flywheel:
    mass: 60
    centre: [0, 0, -120]
    inertia: [1.3 kg·m², 1.3 kg·m², 2.5 kg·m²]
    shape:
      - { type: tube, diameter: 520, bore: 420, length: 70, at: [0, 0, -120] }
      - { type: extrusion, outline: [[circle, 0, 0, 420]], holes: [[circle, 130, 0, 110], [circle, -130, 0, 110], [circle, 0, 130, 110], [circle, 0, -130, 110]], thickness: 22, at: [0, 0, -120] }
      - { type: cylinder, diameter: 120, length: 90, at: [0, 0, -112] }
  roll:
    mass: 25
    centre: [0, 0, 120]
    inertia: [0.15 kg·m², 0.15 kg·m², 0.12 kg·m²]
    shape:
      - { type: cylinder, diameter: 200, length: 220, at: [0, 0, 130], finish: iron }
      - { type: cylinder, diameter: 50, length: 560, at: [0, 0, 40], finish: steel }
      - { type: cylinder, diameter: 120, length: 14, at: [0, 0, -52] }
      - { type: box, size: [216, 16, 220], at: [0, 0, 130] }
  ground:
    shape:
      - { type: box, size: [420, 24, 620], at: [0, -290, 70], finish: housing }
      - { type: box, size: [130, 320, 40], at: [0, -118, -200] }
      - { type: box, size: [130, 320, 40], at: [0, -118, 280] }
joints:
  bearing: { type: revolute, bodies: [ground, roll], at: [0, 0, 240], axis: [0, 0, 1], speed: speed }
  hub: { type: revolute, bodies: [roll, flywheel], at: [0, 0, -60], axis: [0, 0, 1] }
forces:
  pin: { type: latch, joint: hub, limit: pinTorque }
  stone: { type: jam, joint: bearing, time: 0.2 s, at: [100, 0, 120], stiffness: 20 kN·m/rad, damping: 20 N·m·s/rad }
markers:
  rim: { body: flywheel, at: [250, 0, -120] }
run: { duration: 0.5 s }
