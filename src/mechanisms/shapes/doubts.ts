// Warnings for shapes that can be weighed, but hardly as their author meant.
import { rounded } from '../../geometry/describe.js';
import { diagonalOf, merged } from '../../geometry/solids/mesh.js';
import { overlapShare } from '../../geometry/solids/rays.js';
import { bulkOf, facetsOf, meshBounds } from '../../geometry/solids/solid.js';
import { length, subtract } from '../../geometry/vector.js';
import type { Model } from '../../physics/model.js';
import { GROUND, type Shape } from '../../physics/parts.js';
import { formatQuantity } from '../../units/index.js';
import { pointsOn } from '../parts/points.js';

/** m across a machine part, and kg/m³ from foam to osmium. */
const USUAL_SIZE = { min: 0.005, max: 20 };
const USUAL_DENSITY = { min: 20, max: 23_000 };
/** A joint further than this many of a mesh's diagonals from its box is not on it. */
const REACH = 1;
/** A part that is this many times the span of all joints is too large for them. Inches are 25.4 mm. */
const OUTSIZE = 12;
/** Share of a volume that may be counted twice unremarked. */
const OVERLAP = 0.005;

export const overlapWarnings = (what: string, share: number): string[] =>
  share > OVERLAP
    ? [
        `${what} overlap, so about ${rounded(100 * share, 2)}% of their volume is counted twice. Make them meet without overlapping.`,
      ]
    : [];

const lengthText = (metres: number): string => formatQuantity(metres, metres < 2 ? 'mm' : 'm', 3);

function sizeDoubt(model: Model, { body, solid, keys }: Shape): string[] {
  if (solid.form !== 'mesh') return [];
  const [low, high] = meshBounds(solid);
  const size = diagonalOf([low, high]);
  const lead = `the mesh ${keys.file} is ${lengthText(size)} across`;
  const remedy = 'Check its unit';
  if (size < USUAL_SIZE.min || size > USUAL_SIZE.max) return [`${lead}, which suggests the wrong unit. ${remedy}.`];
  const gaps = (body === GROUND ? [] : pointsOn(model, body)).map((point) =>
    Math.hypot(...point.map((value, k) => Math.max(0, low[k] - value, value - high[k]))),
  );
  const gap = Math.max(0, ...gaps);
  if (gap > REACH * size)
    return [`${lead}, and lies ${lengthText(gap)} from a point of its body. ${remedy} and its place.`];
  const joints = model.joints.flatMap((joint) => ('at' in joint ? [joint.at] : []));
  const span = Math.max(0, ...joints.map((at) => length(subtract(at, joints[0]))));
  return joints.length > 2 && span > 0 && size > OUTSIZE * span
    ? [`${lead}, but all the joints lie within ${lengthText(span)}. ${remedy}.`]
    : [];
}

function weightDoubts(shapes: readonly Shape[]): string[] {
  const odd = shapes.find(({ density = 0 }) => density < USUAL_DENSITY.min || density > USUAL_DENSITY.max);
  const share = shapes.length > 1 ? overlapShare(merged(shapes.map(({ solid }) => facetsOf(solid)))) : 0;
  const volume = odd && formatQuantity(bulkOf(odd.solid).amount, 'cm³', 3);
  return [
    ...(odd
      ? [
          `its ${odd.type} of ${volume} has a density of ${rounded(odd.density ?? 0, 3)} kg/m³, which no usual material has. Check the unit of each.`,
        ]
      : []),
    ...overlapWarnings('its solids', share),
    ...shapes.flatMap(({ warnings }) => warnings),
  ];
}

export function shapeWarnings(model: Model): string[] {
  const { shapes = [] } = model;
  return [...new Set(shapes.map(({ body }) => body))].flatMap((name) => {
    const own = shapes.filter(({ body }) => body === name);
    const doubts = [...own.flatMap((shape) => sizeDoubt(model, shape)), ...(own[0].density ? weightDoubts(own) : [])];
    return doubts.map((doubt) => `Body "${name}": ${doubt}`);
  });
}
