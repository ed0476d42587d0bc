// The files that new work begins from.

export const FIRST_DURATION = '2 s';
export const MATERIAL = 'S355';

export const blankDrawing = (
  name: string,
): string => `# Each point that you draw is a pair of parameters, so a sweep can move it.
format: 1
name: ${name}
units: { length: mm, angle: deg }
parameters:
gravity: [0, -9.81 m/s², 0]
bodies:
joints:
forces:
markers:
run: { duration: ${FIRST_DURATION} }
`;

/** A part from CAD on a shaft. Only a STEP file tells its own unit. */
export const partFile = (
  name: string,
  file: string,
): string => `# The part turns about its own z axis. Check its material${/\.ste?p$/i.test(file) ? '' : ' and its unit'}, and move the shaft to its bore.
format: 1
name: ${JSON.stringify(name)}
units: { length: mm, angle: deg }
parameters:
  speed: 60 rpm
gravity: [0, -9.81 m/s², 0]
bodies:
  part:
    material: ${MATERIAL}
    shape: { type: mesh, file: ${JSON.stringify(file)}${/\.ste?p$/i.test(file) ? '' : ', unit: mm'} }
joints:
  shaft: { type: revolute, bodies: [ground, part], at: [0, 0, 0], axis: [0, 0, 1] }
forces:
  motor: { type: motion, joint: shaft, speed: speed }
run: { duration: 1 rev / abs(speed) }
`;
