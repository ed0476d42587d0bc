# A Geneva drive, from the middle of one dwell to the next. Only contact moves the wheel: the pin in a slot, and
# between times a ring of rollers in a hollow. Try:
#   pitman run examples/geneva-drive.yaml --set slots=4
#   pitman sweep examples/geneva-drive.yaml --vary slots=4:8:5
format: 1
name: geneva-drive
units: { length: mm, angle: deg }
parameters:
  slots: { value: 6, min: 4, max: 12, integer: true, help: Slots in the wheel }
  speed: { value: 120 rpm, min: 5 rpm, max: 1000 rpm, help: Speed of the driver }
  centres: { value: 120 mm, min: 30 mm, max: 600 mm, help: From the wheel's axis to the driver's }
  inertia: { value: 0.02 kg·m², min: 0.001 kg·m², help: The wheel with the table that it indexes }
  play: { value: 0.02 mm, min: 0 mm, max: 0.5 mm, help: "Of the pin in a slot, and of the lock" }
  stiffness: { value: 20 kN/mm, min: 1 kN/mm, help: "Of the pin, its arm and the contact in series" }
  half: 180° / slots
  crank: centres * sin(half)
  mouth: centres * cos(half)
  pin: 0.14 * crank
  wall: pin + play / 2
  tip: pin / 2
  foot: centres - crank - tip
  # The hollows are arcs about the driver's axis. They meet the rounded tips this far from a slot's middle.
  horn: wall + 2 * tip
  hollow: crank - horn
  roller: 0.6 * pin
  ring: hollow - roller - play / 2
  # The rollers leave this angle free on each side of the pin, for the wheel's tips to pass.
  tips: hypot(mouth, wall + tip) + tip
  free: acos((centres^2 + ring^2 - (tips + roller)^2) / (2 * centres * ring))
  # Half of critical damping.
  damping: sqrt(stiffness * inertia) / mouth
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  star:
    mass: 4
    centre: [0, 0, 0]
    inertia: [inertia / 2, inertia / 2, inertia]
    shape: { type: cylinder, diameter: 0.35 * foot + 10, length: 44, at: [0, 0, -10], finish: steel }
  driver:
    mass: 1.5
    centre: [centres, 0, -10]
    inertia: [1500, 1500, 3000]
    shape:
      - { type: link, points: [[centres, 0, -11], [centres + crank, 0, -11]], width: 3 * pin, thickness: 7 }
      - { type: cylinder, diameter: 2 * ring + 2 * roller, length: 5, at: [centres, 0, -9] }
      - { type: cylinder, diameter: 0.3 * ring, length: 30, at: [centres, 0, -14], finish: steel }
  ground:
    shape: { type: box, size: [centres + mouth + crank + 50, 2 * mouth + 30, 8], at: [(centres + crank - mouth) / 2, 0, -28] }
joints:
  input: { type: revolute, bodies: [ground, driver], at: [centres, 0, -10], axis: [0, 0, 1] }
  wheel: { type: revolute, bodies: [ground, star], at: [0, 0, 0], axis: [0, 0, -1] }
forces:
  drive: { type: motion, joint: input, speed: speed }
  bearing: { type: friction, joint: wheel, breakaway: 0.2 N·m }
  pin: &star
    type: cam
    bodies: [star, driver]
    at: [0, 0, 0]
    axis: [0, 0, 1]
    direction: [cos(half), sin(half), 0] # along a slot
    repeat: slots
    outline:
      - [start, mouth, -horn]
      - [arc, mouth, -wall, tip]
      - [line, foot, -wall]
      - [arc, foot, wall, -wall]
      - [line, mouth, wall]
      - [arc, mouth, horn, tip]
      - [arc, mouth * cos(2 * half) + horn * sin(2 * half), mouth * sin(2 * half) - horn * cos(2 * half), -hollow]
    point: [centres + crank, 0, 0]
    rollerRadius: pin
    width: 12
    stiffness: stiffness
    damping: damping
    contact: intermittent
  lock:
    <<: *star
    point: [centres + ring * cos(free), ring * sin(free), 0]
    rollerRadius: roller
    rollers: 11
    pivot: [centres, 0, 0]
    spacing: (360° - 2 * free) / 10
run: { duration: 1 rev / speed, sample: 0.5° / speed }
