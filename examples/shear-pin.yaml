# A flywheel drives a roll through a shear pin. A stone jams the roll, the pin breaks, and the flywheel runs on. Try:
#   pitman run examples/shear-pin.yaml
#   pitman sweep examples/shear-pin.yaml --vary pinTorque=200Nm:1000Nm:5
format: 1
name: shear-pin
units: { length: mm, angle: deg }
parameters:
  pinTorque: { value: 600 N·m, min: 10 N·m, help: Torque at which the pin shears }
  speed: { value: 120 rpm, min: 10 rpm, help: Speed before the jam }
bodies:
  flywheel: { mass: 60, centre: [0, 0, -120], inertia: [1.3 kg·m², 1.3 kg·m², 2.5 kg·m²] }
  roll: { mass: 25, centre: [0, 0, 120], inertia: [0.15 kg·m², 0.15 kg·m², 0.12 kg·m²] }
joints:
  bearing: { type: revolute, bodies: [ground, roll], at: [0, 0, 240], axis: [0, 0, 1], speed: speed }
  hub: { type: revolute, bodies: [roll, flywheel], at: [0, 0, -60], axis: [0, 0, 1] }
forces:
  pin: { type: latch, joint: hub, limit: pinTorque }
  stone: { type: jam, joint: bearing, time: 0.2 s, at: [100, 0, 120], stiffness: 20 kN·m/rad, damping: 20 N·m·s/rad }
markers:
  rim: { body: flywheel, at: [250, 0, -120] }
run: { duration: 0.5 s }
