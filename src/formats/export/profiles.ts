// A cam's profile for CAD, in millimetres about its centre, seen against its axis.
import { polygonOf } from '../../geometry/cams/outline.js';
import type { Vertex } from '../../geometry/cams/surface.js';
import { TURN } from '../../geometry/plane.js';
import { camsOf } from '../../mechanisms/parts/cams.js';
import type { Model } from '../../physics/model.js';
import { InputError } from '../../units/index.js';

/** rad of an arc that one row of the CSV stands for. */
const CHORD = TURN / 720;

const millimetres = (value: number): string => (Math.round(value * 1e9) / 1e6 + 0).toFixed(6);

/** One closed polyline in release 12, which every CAD and CAM program reads. Arcs stay arcs, as bulges. */
function dxf(vertices: readonly Vertex[]): string {
  // Each group is a code and a value, on a line each.
  const groups = [
    '0 SECTION 2 HEADER 9 $ACADVER 1 AC1009 9 $INSUNITS 70 4 0 ENDSEC',
    '0 SECTION 2 ENTITIES 0 POLYLINE 8 0 66 1 10 0 20 0 30 0 70 1',
    ...vertices.map(
      ({ point: [x, y], bulge }) =>
        `0 VERTEX 8 0 10 ${millimetres(x)} 20 ${millimetres(y)} 30 0 42 ${bulge.toFixed(12)}`,
    ),
    '0 SEQEND 8 0 0 ENDSEC 0 EOF ',
  ];
  return groups.join(' ').replaceAll(' ', '\r\n');
}

function csv(vertices: readonly Vertex[]): string {
  const points = polygonOf(vertices, CHORD);
  return `x [mm],y [mm]\n${[...points, points[0]].map((point) => `${point.map(millimetres).join()}\n`).join('')}`;
}

export function requireCam({ name, forces }: Model): void {
  if (!forces.some(({ type }) => type === 'cam'))
    throw new InputError(`The format dxf holds the profiles of cams, and "${name}" has none. Leave it out.`);
}

/** Two files a cam. A name keeps only what every file system takes, and is numbered if another then has it. */
export function profileFiles(model: Model): { name: string; text: string }[] {
  requireCam(model);
  const taken = new Set<string>();
  return camsOf(model).flatMap(({ spec, layout, first }) => {
    if (!first) return [];
    const safe = spec.name.replace(/[^\p{L}\p{N}_-]+/gu, '_').slice(0, 60);
    let stem = `profile-${safe}`;
    for (let n = 2; taken.has(stem.toLowerCase()); n++) stem = `profile-${safe}-${n}`;
    taken.add(stem.toLowerCase());
    const vertices = layout.surface.vertices();
    return [
      { name: `${stem}.dxf`, text: dxf(vertices) },
      { name: `${stem}.csv`, text: csv(vertices) },
    ];
  });
}
