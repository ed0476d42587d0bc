// Solids whose mass properties have a closed form, and their files. A solid is its corners in mm, and its faces.
import { add, cross, dot, length, scale, subtract, unit } from '../../../src/geometry/vector.js';

/** A prism over a polygon in x and y, from z = 0, under the map p → origin + x·u + y·v + z·w. */
export function prism(polygon, [u, v, w], origin) {
  const n = polygon.length;
  const corners = [0, 1].flatMap((z) =>
    polygon.map(([x, y]) => [origin, scale(u, x), scale(v, y), scale(w, z)].reduce(add)),
  );
  const ring = polygon.map((_, i) => i);
  const sides = ring.map((i) => [i, (i + 1) % n, n + ((i + 1) % n), n + i]);
  return { corners, faces: [ring.toReversed(), ring.map((i) => n + i), ...sides] };
}

/** Mass, centre and inertia in SI, from a unit shape's volume, centre and second moments about it, under that map. */
function mapped({ volume, centre, moments }, edges, origin, density) {
  const [u, v, w] = edges.map((edge) => scale(edge, 1e-3));
  const weight = density * dot(u, cross(v, w));
  const S = (i, j) =>
    weight *
    [u, v, w].reduce((sum, a, k) => [u, v, w].reduce((more, b, l) => more + a[i] * b[j] * moments[k][l], sum), 0);
  return {
    mass: weight * volume,
    centre: [u, v, w].map((edge, k) => scale(edge, centre[k])).reduce(add, scale(origin, 1e-3)),
    inertia: [S(1, 1) + S(2, 2), S(0, 0) + S(2, 2), S(0, 0) + S(1, 1), -S(0, 1), -S(0, 2), -S(1, 2)],
  };
}

const SKEW = [
  [61, 9, -13],
  [17, 47, 11],
  [23, -8, 71],
];
const ORIGIN = [21, -34, 13];
// It starts at a corner from which a fan would spill over the hollow.
const L = [
  [2, 0],
  [2, 1],
  [1, 1],
  [1, 2],
  [0, 2],
  [0, 0],
];

/** An L of three unit cubes, sheared. Its centre is at 5/6, 5/6, 1/2. */
export const skew = {
  ...prism(L, SKEW, ORIGIN),
  exact: (density) =>
    mapped(
      {
        volume: 3,
        centre: [5 / 6, 5 / 6, 0.5],
        moments: [
          [11 / 12, -1 / 3, 0],
          [-1 / 3, 11 / 12, 0],
          [0, 0, 0.25],
        ],
      },
      SKEW,
      ORIGIN,
      density,
    ),
};

const [ACROSS, AXIS] = [
  [2 / 3, -2 / 3, 1 / 3],
  [2 / 3, 1 / 3, -2 / 3],
];
const [RADIUS, HEIGHT] = [37, 83];
const ROUND = [scale(ACROSS, RADIUS), scale(cross(AXIS, ACROSS), RADIUS), scale(AXIS, HEIGHT)];

/** A tilted cylinder, with as many sides as a CAD program's fine setting gives it. */
export const cylinder = {
  ...prism(
    Array.from({ length: 72 }, (_, i) => [Math.cos((i * Math.PI) / 36), Math.sin((i * Math.PI) / 36)]),
    ROUND,
    ORIGIN,
  ),
  exact: (density) =>
    mapped(
      {
        volume: Math.PI,
        centre: [0, 0, 0.5],
        moments: [
          [Math.PI / 4, 0, 0],
          [0, Math.PI / 4, 0],
          [0, 0, Math.PI / 12],
        ],
      },
      ROUND,
      ORIGIN,
      density,
    ),
};

/** Each as its three points. The L's ends are fans from its hollow corner. */
export function trianglesOf({ corners, faces }) {
  return faces.flatMap((given) => {
    const start = Math.max(0, given.length === L.length ? given.findIndex((i) => i % L.length === 2) : 0);
    const face = [...given.slice(start), ...given.slice(0, start)];
    return face.slice(2).map((last, k) => [face[0], face[k + 1], last].map((i) => corners[i]));
  });
}

export function textStl(triangles) {
  const facet = (points) =>
    ` facet normal 0 0 0\n  outer loop\n${points.map((point) => `   vertex ${point.map((x) => x.toExponential(6)).join(' ')}\n`).join('')}  endloop\n endfacet\n`;
  return `solid part\n${triangles.map(facet).join('')}endsolid part\n`;
}

export function binaryStl(triangles, heading = 'binary') {
  const bytes = Buffer.alloc(84 + 50 * triangles.length);
  bytes.write(heading);
  bytes.writeUInt32LE(triangles.length, 80);
  for (const [t, points] of triangles.entries())
    for (const [k, value] of points.flat().entries()) bytes.writeFloatLE(value, 96 + 50 * t + 4 * k);
  return bytes;
}

export function obj({ corners, faces }) {
  const lines = [
    ...corners.map((corner) => `v ${corner.map((x) => x.toFixed(6)).join(' ')}`),
    ...faces.map((face) => `f ${face.map((i) => `${i + 1}//1`).join(' ')}`),
  ];
  return `mtllib part.mtl\no part\nvn 0 0 1\n${lines.join('\n')}\n`;
}

/** `build` adds entities with `put`, and returns the faces. `metres` writes the file in m, and not in mm. */
function stepFile(build, metres) {
  const lines = [];
  const put = (text) => `#${lines.push(`#${lines.length + 1}=${text};`)}`;
  const real = (x) => x.toExponential(14).toUpperCase();
  const size = (x) => real(metres ? x / 1000 : x);
  const point = (p) => put(`CARTESIAN_POINT('',(${p.map(size)}))`);
  const direction = (d) => put(`DIRECTION('',(${unit(d).map(real)}))`);
  const place = (p, z, x) => put(`AXIS2_PLACEMENT_3D('',${point(p)},${direction(z)},${direction(x)})`);
  const face = (surface, ...loops) =>
    put(
      `ADVANCED_FACE('',(${loops.map((loop) => put(`FACE_BOUND('',${put(`EDGE_LOOP('',(${loop.map(([edge, sense]) => put(`ORIENTED_EDGE('',*,*,${edge},.${sense ? 'T' : 'F'}.)`))}))`)},.T.)`))}),${surface},.T.)`,
    );
  const vertex = (p) => put(`VERTEX_POINT('',${point(p)})`);
  const line = (a, b) => put(`LINE('',${point(a)},${put(`VECTOR('',${direction(subtract(b, a))},1.)`)})`);
  const edge = (from, to, curve) => put(`EDGE_CURVE('',${from},${to},${curve},.T.)`);
  const solid = put(
    `MANIFOLD_SOLID_BREP('',${put(`CLOSED_SHELL('',(${build({ put, size, place, face, vertex, line, edge })}))`)})`,
  );
  const units = [
    put(`(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(${metres ? '$' : '.MILLI.'},.METRE.))`),
    put('(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))'),
  ];
  const context = put(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((${units}))REPRESENTATION_CONTEXT('',''))`,
  );
  const application = put("APPLICATION_CONTEXT('')");
  const product = put(`PRODUCT('part','part','',(${put(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`);
  const definition = put(
    `PRODUCT_DEFINITION('','',${put(`PRODUCT_DEFINITION_FORMATION('','',${product})`)},${put(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`)})`,
  );
  put(
    `SHAPE_DEFINITION_REPRESENTATION(${put(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${put(`ADVANCED_BREP_SHAPE_REPRESENTATION('',(${solid}),${context})`)})`,
  );
  const header =
    "FILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));";
  return `ISO-10303-21;\nHEADER;\n${header}\nENDSEC;\nDATA;\n${lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
}

export const flatStep = ({ corners, faces }, metres = false) =>
  stepFile(({ put, place, face, vertex, line, edge }) => {
    const vertices = corners.map(vertex);
    const edges = {};
    return faces.map((ring) => {
      const pairs = ring.map((a, k) => [a, ring[(k + 1) % ring.length]]);
      const normal = pairs.map(([a, b]) => cross(corners[a], corners[b])).reduce(add);
      const loop = pairs.map(([from, to]) => {
        const [a, b] = [Math.min(from, to), Math.max(from, to)];
        edges[[a, b]] ??= edge(vertices[a], vertices[b], line(corners[a], corners[b]));
        return [edges[[a, b]], from === a];
      });
      const [a, b] = ring.map((i) => corners[i]);
      return face(put(`PLANE('',${place(a, scale(normal, 1 / length(normal)), subtract(b, a))})`), loop);
    });
  }, metres);

/** The same cylinder, with a true round face. */
export const cylinderStep = () =>
  stepFile(({ put, size, place, face, vertex, line, edge }) => {
    const ends = [ORIGIN, add(ORIGIN, ROUND[2])];
    const points = ends.map((end) => add(end, ROUND[0]));
    const vertices = points.map(vertex);
    const [foot, top] = ends.map((end, i) =>
      edge(vertices[i], vertices[i], put(`CIRCLE('',${place(end, AXIS, ACROSS)},${size(RADIUS)})`)),
    );
    const seam = edge(...vertices, line(...points));
    return [
      face(put(`CYLINDRICAL_SURFACE('',${place(ORIGIN, AXIS, ACROSS)},${size(RADIUS)})`), [
        [foot, true],
        [seam, true],
        [top, false],
        [seam, false],
      ]),
      face(put(`PLANE('',${place(ends[0], scale(AXIS, -1), ACROSS)})`), [[foot, false]]),
      face(put(`PLANE('',${place(ends[1], AXIS, ACROSS)})`), [[top, true]]),
    ];
  });
