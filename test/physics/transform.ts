// The same mechanism moved or scaled, and the way back for its results.

export function rotation(a, b, c) {
  const turn = (i, j, angle) => (v) =>
    v.with(i, Math.cos(angle) * v[i] - Math.sin(angle) * v[j]).with(j, Math.sin(angle) * v[i] + Math.cos(angle) * v[j]);
  return (v) => turn(0, 1, a)(turn(1, 2, b)(turn(0, 1, c)(v)));
}

const mapParts = (parts, change) =>
  Object.fromEntries(Object.entries(parts ?? {}).map(([name, part]) => [name, change(part)]));
const mapFields = (part, changes) =>
  Object.fromEntries(Object.entries(part).map(([key, value]) => [key, changes[key]?.(value) ?? value]));

function changed(parts, changes) {
  const groups = ['bodies', 'joints', 'forces', 'markers'].map((group) => [
    group,
    mapParts(parts[group], (part) => mapFields(part, changes)),
  ]);
  return {
    ...mapFields(parts, { gravity: changes.gravity }),
    ...Object.fromEntries(groups),
    run: mapFields(parts.run, changes),
  };
}

export function transformed(parts, turn, offset) {
  const axes = [turn([1, 0, 0]), turn([0, 1, 0]), turn([0, 0, 1])];
  const point = (p) => turn(p).map((value, i) => value + offset[i]);
  const inertia = ([xx, yy, zz, xy = 0, xz = 0, yz = 0]) => {
    const I = [
      [xx, xy, xz],
      [xy, yy, yz],
      [xz, yz, zz],
    ];
    const entry = (i, j) =>
      I.flatMap((row, k) => row.map((value, l) => axes[k][i] * value * axes[l][j])).reduce((a, b) => a + b);
    return [entry(0, 0), entry(1, 1), entry(2, 2), entry(0, 1), entry(0, 2), entry(1, 2)];
  };
  const back = (values) => (name) => {
    const [, stem, axis] = /^(.*\.f?)([xyz])$/.exec(name) ?? [];
    if (!axis) return values(name);
    const world = ['x', 'y', 'z'].map((k, i) =>
      values(stem + k).map((value) => value - (stem.endsWith('.') ? offset[i] : 0)),
    );
    const along = axes['xyz'.indexOf(axis)];
    return world[0].map((_, n) => along[0] * world[0][n] + along[1] * world[1][n] + along[2] * world[2][n]);
  };
  return {
    parts: changed(parts, {
      gravity: turn,
      axis: turn,
      axis2: turn,
      direction: turn,
      normal: turn,
      point,
      pivot: point,
      centre: point,
      at: point,
      points: (ends) => ends.map(point),
      inertia,
    }),
    back,
  };
}

/** For mechanisms with no force elements. */
export function rescaled(parts, { length, mass, time }) {
  const times = (factor) => (value) => (Array.isArray(value) ? value.map((entry) => entry * factor) : value * factor);
  const changes = {
    gravity: times(length / time ** 2),
    centre: times(length),
    at: times(length),
    mass: times(mass),
    inertia: times(mass * length ** 2),
    speed: times(1 / time),
    duration: times(time),
    sample: times(time),
  };
  const force = (mass * length) / time ** 2;
  const back = (values) => (name) =>
    times(1 / (name.startsWith('energy') ? force * length : /\.f[xyz]$/.test(name) ? force : length))(values(name));
  return { parts: changed(parts, changes), back };
}
