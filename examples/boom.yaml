# A cylinder raises a loaded boom, and lowers it again. The oil's stiffness makes it bounce. Try:
#   pitman run examples/boom.yaml --set load=2500kg
#   pitman sweep examples/boom.yaml --vary rampTime=0.1s:1s:4
format: 1
name: boom
units: { length: mm, angle: deg }
parameters:
  load: { value: 800 kg, min: 1 kg, max: 5000 kg, help: Mass at the tip }
  reach: { value: 3000 mm, min: 1500 mm, max: 6000 mm, help: From the pivot to the tip }
  lug: { value: 1000 mm, min: 900 mm, max: 1400 mm, help: From the pivot along the boom to the rod's eye }
  drop: { value: 600 mm, min: 300 mm, max: 900 mm, help: From the pivot down to the cap's eye }
  bore: { value: 100 mm, min: 60 mm, max: 200 mm, help: Of the cylinder }
  flow: { value: 40 l/min, min: 1 l/min, max: 200 l/min, help: Of the pump }
  rampTime: { value: 0.5 s, min: 0 s, max: 1.5 s, help: Time that the valve takes to open }
  relief: { value: 180 bar, min: 10 bar, max: 400 bar, help: Setting of the relief valve }
  J: 220 kg * reach^2 / 12
gravity: [0, -9.81 m/s², 0]
bodies: # with all three of mass, centre and inertia typed, a shape is only drawn
  boom:
    mass: 220
    centre: [reach / 2, 0, 0]
    inertia: [0, J, J] # slender
    shape:
      - { type: extrusion, outline: [[start, -130, -70], [line, lug, -70], [line, reach + 80, -45], [line, reach + 80, 45], [line, lug, 210], [line, -130, 70]], holes: [[circle, 0.55 * reach, 45, 90], [circle, 0.7 * reach, 30, 70]], thickness: 150, at: [0, 0, 0], finish: paint }
      - { type: cylinder, diameter: 60, points: [[lug, 0, -100], [lug, 0, 100]], finish: steel }
  load:
    mass: load
    centre: [reach, 0, 0]
    inertia: [load * (200 mm)^2, load * (200 mm)^2, load * (200 mm)^2]
    shape: { type: cylinder, diameter: 420, length: 340, at: [reach, 0, 0], finish: accent }
  ground:
    shape:
      - { type: box, size: [700, 1100, 60], at: [-60, -330, -130] }
      - { type: box, size: [1500, 120, 900], at: [100, -940, 0], finish: housing }
      - { type: cylinder, diameter: 70, points: [[0, 0, -160], [0, 0, 100]], finish: steel }
      - { type: cylinder, diameter: 50, points: [[150, -drop, -160], [150, -drop, 60]], finish: steel }
joints:
  pivot: { type: revolute, bodies: [ground, boom], at: [0, 0, 0], axis: [0, 0, 1] }
  tip: { type: fixed, bodies: [boom, load], at: [reach, 0, 0] }
forces:
  ram:
    type: hydraulic-cylinder
    bodies: [ground, boom]
    points: [[150, -drop, 0], [lug, 0, 0]]
    bore: bore
    rod: 0.56 * bore
    stroke: 550
    extension: 80
    flow: flow
    rampTime: rampTime
    reverseAt: 4 s
    reverseTime: 2 * rampTime
    reliefPressure: relief
    dampingTime: 20 ms
markers:
  hook: { body: load, at: [reach, 0, 0] }
run: { duration: 7 s }
