# An overhung fan on two bearings, with a verdict on its bearings, shaft, key and foot bolts. Try:
#   pitman run examples/fan-rotor.yaml --strict
#   pitman optimise examples/fan-rotor.yaml --vary diameter=25mm:60mm --maximise check.shaft.fatigue --subject-to checks
format: 1
name: fan-rotor
units: { length: mm }
parameters:
  speed: { value: 1480 rpm, min: 300 rpm, max: 3000 rpm, help: Running speed }
  unbalance: { value: 0.012 kg·m, min: 0 kg·m, max: 0.2 kg·m, help: Mass times radius of the deposits }
  diameter: { value: 40 mm, min: 20 mm, max: 80 mm, help: Of the shaft at bearing B }
  span: { value: 400 mm, min: 150 mm, max: 900 mm, help: Between the bearings }
  overhang: { value: 220 mm, min: 50 mm, max: 500 mm, help: From bearing B to the wheel }
  airTorque: { value: 120 N·m, min: 0 N·m, max: 600 N·m, help: Of the air on the wheel }
  wheelMass: 85 kg
gravity: [0, -9.81 m/s², 0]
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  rotor:
    mass: wheelMass
    centre: [unbalance / wheelMass, 0, span + overhang]
    inertia: [3.4 kg·m², 3.4 kg·m², 6.2 kg·m²]
    shape:
      - { type: cylinder, diameter: diameter, points: [[0, 0, -160], [0, 0, span + overhang + 40]], finish: steel }
      - { type: cylinder, diameter: 720, length: 8, at: [0, 0, span + overhang - 60] }
      - { type: tube, diameter: 720, bore: 600, length: 6, at: [0, 0, span + overhang + 60] }
      - { type: cylinder, diameter: 130, length: 100, at: [0, 0, span + overhang - 10], finish: iron }
      - { type: box, size: [700, 6, 114], at: [0, 0, span + overhang], direction: [cos(0°), sin(0°), 0], finish: paint }
      - { type: box, size: [700, 6, 114], at: [0, 0, span + overhang], direction: [cos(45°), sin(45°), 0], finish: paint }
      - { type: box, size: [700, 6, 114], at: [0, 0, span + overhang], direction: [cos(90°), sin(90°), 0], finish: paint }
      - { type: box, size: [700, 6, 114], at: [0, 0, span + overhang], direction: [cos(135°), sin(135°), 0], finish: paint }
  ground:
    shape:
      - { type: tube, diameter: 130, bore: diameter, length: 60, at: [0, 0, 0], finish: housing }
      - { type: tube, diameter: 130, bore: diameter, length: 60, at: [0, 0, span], finish: housing }
      - { type: box, size: [190, 70, 60], at: [0, -80, 0], finish: housing }
      - { type: box, size: [190, 70, 60], at: [0, -80, span], finish: housing }
      - { type: box, size: [260, 270, span + 160], at: [0, -250, span / 2] }
joints:
  main: { type: revolute, bodies: [ground, rotor], at: [0, 0, 0], axis: [0, 0, 1] }
forces:
  motor: { type: motion, joint: main, speed: speed }
  air: { type: drag, body: rotor, axis: [0, 0, 1], constant: airTorque }
  bearings: { type: shaft, joint: main, points: [[0, 0, 0], [0, 0, span]] }
  seat: { type: shaft-section, joint: main, points: [[0, 0, 0], [0, 0, span]], at: [0, 0, span] }
materials:
  bar: { like: C45, yield: 340 MPa, tensile: 620 MPa }
checks:
  driveEnd: { type: bearing, shaft: bearings, end: A, kind: ball, rating: 22 kN, staticRating: 13 kN, life: 40000 h }
  wheelEnd: { type: bearing, shaft: bearings, end: B, kind: ball, rating: 32 kN, staticRating: 19 kN, life: 40000 h }
  shaft: { type: shaft, section: seat, diameter: diameter, material: bar, bendingNotch: 1.9, torsionNotch: 1.5 }
  key: { type: key, torque: motor.torque, diameter: 32, width: 10, length: 50, depth: 3, allowable: 90 MPa, material: C45 }
  foot: { type: bolt, load: bearings.A.fy, tension: negative, size: M10, grade: 8.8, count: 2, preload: 22 kN }
  floor: { type: limit, metric: shaking.force.peak, max: 500 N }
run: { cycle: main }
