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
bodies:
  boom: { mass: 220, centre: [reach / 2, 0, 0], inertia: [0, J, J] } # slender
  load: { mass: load, centre: [reach, 0, 0], inertia: [load * (200 mm)^2, load * (200 mm)^2, load * (200 mm)^2] }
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
