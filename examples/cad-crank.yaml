# A compressor's crank, weighed from its STL file, with a counterweight that follows a parameter. Try:
#   pitman run examples/cad-crank.yaml
#   pitman optimise examples/cad-crank.yaml --vary counterweight=40mm:110mm --minimise shaking.force.peak
format: 1
name: cad-crank
units: { length: mm, angle: deg }
parameters:
  counterweight: { value: 80 mm, min: 40 mm, max: 110 mm, help: Outer radius of the counterweight }
  rod: { value: 190 mm, min: 170 mm, max: 300 mm, help: Length of the connecting rod }
  speed: { value: 900 rpm, min: 60 rpm, max: 3000 rpm, help: Speed of the crank }
  wx: counterweight * cos(115°)
  wy: counterweight * sin(115°)
bodies:
  crank:
    material: C45
    shape:
      - { type: mesh, file: crank-web.stl, unit: mm, finish: steel } # its pin is at x = 45
      - type: extrusion
        outline: [[start, wx, wy], [arc, wx, -wy, counterweight], [line, 0, -22], [arc, 0, 22, -22]]
        thickness: 14
        at: [0, 0, -33]
  rod:
    material: 6082-T6
    shape: { type: link, points: [[45, 0, 0], [45 + rod, 0, 0]], width: 32, thickness: 14, bore: 20 }
  piston:
    material: 6082-T6
    shape:
      - { type: tube, diameter: 64, bore: 50, length: 52, at: [45 + rod, 0, 0], axis: [1, 0, 0] }
      - { type: cylinder, diameter: 64, length: 10, at: [76 + rod, 0, 0], axis: [1, 0, 0] }
  ground:
    shape:
      - { type: tube, diameter: 72, bore: 65, points: [[rod - 60, 0, 0], [rod + 95, 0, 0]], finish: glass }
      - { type: tube, diameter: 70, bore: 35, length: 50, at: [0, 0, -80] }
      - { type: box, size: [60, 92, 50], at: [0, -70, -80] }
      - { type: box, size: [90, 80, 30], at: [rod + 20, -76, 0] }
      - { type: box, size: [rod + 190, 12, 170], at: [rod / 2 + 10, -122, -35], finish: housing }
joints:
  main: { type: revolute, bodies: [ground, crank], at: [0, 0, 0], axis: [0, 0, 1] }
  bigEnd: { type: spherical, bodies: [crank, rod], at: [45, 0, 0] } # so that the main bearing alone holds the crank
  wrist: { type: cylindrical, bodies: [rod, piston], at: [45 + rod, 0, 0], axis: [0, 0, 1] }
  bore: { type: prismatic, bodies: [ground, piston], at: [45 + rod, 0, 0], axis: [1, 0, 0] }
forces:
  motor: { type: motion, joint: main, speed: speed }
run: { duration: 1 rev / speed }
