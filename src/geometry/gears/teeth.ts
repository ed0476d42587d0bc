// Standard involute teeth, a module high above the pitch circle and 1.25 below it. Angles are in the plane of turning.
import { heading, ORIGIN, type Point, step, TURN } from '../plane.js';

const DEDENDUM = 1.25;
const FLANK_POINTS = 5;
/** Share of the pitch that is left between drawn teeth. */
const PLAY = 0.01;

const involute = (angle: number): number => Math.tan(angle) - angle;

/** Anticlockwise, with one of its teeth on the x axis. A ring's is the outline of its hole. `height` is the module, m. */
export function toothedOutline(
  teeth: number,
  radius: number,
  height: number,
  pressureAngle: number,
  ring: boolean,
): Point[] {
  const pitch = TURN / teeth;
  const base = radius * Math.cos(pressureAngle);
  const [low, high] = ring
    ? [radius - height, radius + DEDENDUM * height]
    : [radius - DEDENDUM * height, radius + height];
  const flank = Array.from({ length: FLANK_POINTS }, (_, i) => {
    const r = Math.max(0.1 * radius, low + ((high - low) * i) / (FLANK_POINTS - 1));
    const half =
      pitch * (0.25 + (ring ? PLAY : -PLAY)) + involute(pressureAngle) - involute(Math.acos(Math.min(1, base / r)));
    return [r, Math.min(0.49 * pitch, Math.max(0.01 * pitch, half))];
  });
  return Array.from({ length: teeth }, (_, k) => (k + (ring ? 0.5 : 0)) * pitch).flatMap((middle) => [
    ...flank.map(([r, half]) => step(ORIGIN, heading(middle - half), r)),
    ...flank.toReversed().map(([r, half]) => step(ORIGIN, heading(middle + half), r)),
  ]);
}

/** Along x, on the pitch line y = 0, pointing to +y. The first tooth's middle is at `from`. */
export function rackEdge(from: number, teeth: number, pitch: number, height: number, pressureAngle: number): Point[] {
  const half = (y: number): number => Math.max(0, pitch * (0.25 - PLAY) - y * Math.tan(pressureAngle));
  const [low, high] = [-DEDENDUM * height, height];
  return Array.from({ length: teeth }, (_, k) => from + k * pitch).flatMap((x): Point[] => [
    [x - half(low), low],
    [x - half(high), high],
    [x + half(high), high],
    [x + half(low), low],
  ]);
}

/** Whether its mate's tips reach inside a pinion's base circle. The mate's radius is infinite for a rack. */
export function interferes(pinion: number, mate: number, height: number, pressureAngle: number): boolean {
  const [sin, cos] = [Math.sin(pressureAngle), Math.cos(pressureAngle)];
  const approach = Number.isFinite(mate)
    ? Math.sqrt((mate + height) ** 2 - (mate * cos) ** 2) - mate * sin
    : height / sin;
  // Seventeen teeth at 20° count as free of it, and miss by 0.6%.
  return approach > 1.01 * pinion * sin;
}
