// OBJ's corners and faces. three.js's loader cuts every face into a fan, which spills over a hollow one such as an L.
import earcut from 'earcut';
import { areaOf, cornerOf, type Mesh } from '../../geometry/solids/mesh.js';
import { add, cross, dot, length, perpendicular, unit, type Vec3 } from '../../geometry/vector.js';
import { InputError, quote } from '../../units/index.js';
import { requireFewTriangles } from './limits.js';
import { coordinatesIn } from './text.js';

const MOST_FACE_CORNERS = 10_000;

/** Triangles as places in the face. */
function split(points: readonly Vec3[]): number[] {
  const fan = points.slice(2).map((_, k) => [0, k + 1, k + 2]);
  const areaAt = ([a, b, c]: readonly number[]): Vec3 => areaOf(points[a], points[b], points[c]);
  const normal = fan.map(areaAt).reduce(add);
  if (length(normal) === 0 || fan.every((triangle) => dot(areaAt(triangle), normal) >= 0)) return fan.flat();
  const u = perpendicular(unit(normal));
  const v = cross(unit(normal), u);
  return earcut(points.flatMap((point) => [dot(point, u), dot(point, v)]));
}

export function readObj(text: string, name: string): Mesh {
  const numbers: number[] = [];
  const faces: { corners: number[]; line: number }[] = [];
  const lines = text.split('\n');
  const refuse = (line: number, fault: string): never => {
    throw new InputError(
      `${name}, line ${line + 1}: ${quote(lines[line].trim())} ${fault}. Export the part again, as a mesh of polygons.`,
    );
  };
  for (let next = 0; next < lines.length; ) {
    const line = next;
    const pieces = [lines[next++].trim()];
    while (pieces[pieces.length - 1].endsWith('\\') && next < lines.length) pieces.push(lines[next++].trim());
    const [key, ...words] = pieces.join(' ').replace(/#.*/, '').replaceAll('\\', ' ').trim().split(/\s+/);
    if (key === 'surf') refuse(line, 'is a free-form surface');
    if (key === 'v') {
      const corner = coordinatesIn(words.slice(0, 3).join(' '));
      numbers.push(...(corner?.length === 3 ? corner : refuse(line, 'is not three numbers')));
    } else if (key === 'f') {
      if (words.length < 3 || words.length > MOST_FACE_CORNERS)
        refuse(line, `is no face of 3 to ${MOST_FACE_CORNERS} corners`);
      // A negative number counts back from the last corner so far.
      const given = words.map((word) => Number(word.split('/')[0]));
      faces.push({ corners: given.map((n) => (n < 0 ? numbers.length / 3 + n : n - 1)), line });
    }
  }
  requireFewTriangles(
    faces.reduce((sum, { corners }) => sum + corners.length - 2, 0),
    name,
  );
  const corners = Float64Array.from(numbers);
  const triangles = faces.flatMap(({ corners: face, line }) => {
    if (!face.every((n) => Number.isInteger(n) && n >= 0 && 3 * n < corners.length))
      refuse(line, 'names a corner that the file lacks');
    return face.length === 3 ? face : split(face.map((n) => cornerOf({ corners }, n))).map((place) => face[place]);
  });
  return { corners, triangles: Uint32Array.from(triangles) };
}
