// Tooth stresses of cylindrical gears without profile shift, in the form of ISO 6336:
//   σH = ZH·ZE·Zβ·√(K·Ft/(d·b)·(u + 1)/u)        σF = K·Ft/(b·m)·YFa·YSa·Yε
// The flank takes no credit for the contact ratio, nor the root for the helix.

/** The basic rack's dedendum and root radius, in modules. */
const DEDENDUM = 1.25;
const ROOT_RADIUS = 0.38;

export interface ToothPair {
  /** Of the smaller gear, and of its mate: negative for a ring, and infinite for a rack. */
  readonly teeth: readonly [number, number];
  /** m and rad, all normal. */
  readonly module: number;
  readonly pressureAngle: number;
  readonly helixAngle: number;
  readonly width: number;
}

const involute = (angle: number): number => Math.tan(angle) - angle;
const transverseAngle = ({ pressureAngle, helixAngle }: ToothPair): number =>
  Math.atan(Math.tan(pressureAngle) / Math.cos(helixAngle));
const baseHelix = ({ pressureAngle, helixAngle }: ToothPair): number =>
  Math.asin(Math.sin(helixAngle) * Math.cos(pressureAngle));

/** m. */
export const pinionDiameter = ({ teeth, module, helixAngle }: ToothPair): number =>
  (teeth[0] * module) / Math.cos(helixAngle);

export function contactRatio(pair: ToothPair): number {
  const [angle, addendum] = [transverseAngle(pair), Math.cos(pair.helixAngle)];
  const path = (teeth: number): number => {
    if (!Number.isFinite(teeth)) return addendum / Math.sin(angle);
    const r = teeth / 2;
    return (
      Math.sign(r) * Math.sqrt(Math.max(0, (r + addendum) ** 2 - (r * Math.cos(angle)) ** 2)) - r * Math.sin(angle)
    );
  };
  return (path(pair.teeth[0]) + path(pair.teeth[1])) / (Math.PI * Math.cos(angle));
}

/** YFa and YSa of an external gear that is loaded at its tip, from the tangents at 30° to its root. */
export function toothFactors(teeth: number, alpha: number): { form: number; notch: number } {
  const E = Math.PI / 4 - DEDENDUM * Math.tan(alpha) - ((1 - Math.sin(alpha)) * ROOT_RADIUS) / Math.cos(alpha);
  const G = ROOT_RADIUS - DEDENDUM;
  const H = (2 / teeth) * (Math.PI / 2 - E) - Math.PI / 3;
  let theta = Math.PI / 6;
  for (let pass = 0; pass < 30; pass++) theta = ((2 * G) / teeth) * Math.tan(theta) - H;
  const chord = teeth * Math.sin(Math.PI / 3 - theta) + Math.sqrt(3) * (G / Math.cos(theta) - ROOT_RADIUS);
  const fillet = ROOT_RADIUS + (2 * G * G) / (Math.cos(theta) * (teeth * Math.cos(theta) ** 2 - 2 * G));
  const atTip = Math.acos((teeth * Math.cos(alpha)) / (teeth + 2));
  const load = atTip - (Math.PI / (2 * teeth) + involute(alpha) - involute(atTip));
  const arm =
    (teeth / 2) * (Math.cos(alpha) / Math.cos(load) - Math.cos(Math.PI / 3 - theta)) +
    (ROOT_RADIUS - G / Math.cos(theta)) / 2;
  const slender = chord / arm;
  return {
    form: (6 * arm * Math.cos(load)) / (chord ** 2 * Math.cos(alpha)),
    notch: (1.2 + 0.13 * slender) * (chord / (2 * fillet)) ** (1 / (1.21 + 2.3 / slender)),
  };
}

/** YFa·YSa of the pinion. */
export function rootFactor(pair: ToothPair): number {
  const { form, notch } = toothFactors(
    pair.teeth[0] / (Math.cos(baseHelix(pair)) ** 2 * Math.cos(pair.helixAngle)),
    pair.pressureAngle,
  );
  return form * notch;
}

/** Pa. `load` is K·Ft, N. Both gears have this modulus and Poisson's ratio. */
export function flankStress(pair: ToothPair, load: number, modulus: number, poisson: number): number {
  const angle = transverseAngle(pair);
  const zone = (2 * Math.cos(baseHelix(pair))) / (Math.cos(angle) * Math.sin(angle));
  const elastic = modulus / (2 * Math.PI * (1 - poisson ** 2));
  const pressure = (load / (pinionDiameter(pair) * pair.width)) * (1 + pair.teeth[0] / pair.teeth[1]);
  return Math.sqrt((zone * elastic * pressure) / Math.cos(pair.helixAngle));
}

/** Pa, in the pinion. */
export function rootStress(pair: ToothPair, load: number, factor = rootFactor(pair)): number {
  const sharing = 0.25 + (0.75 * Math.cos(baseHelix(pair)) ** 2) / contactRatio(pair);
  return (load / (pair.width * pair.module)) * factor * sharing;
}

/** AGMA's Kv, for a quality number from 5 to 11 and the pitch line's speed in m/s. */
export function dynamicFactor(quality: number, speed: number): number {
  const B = 0.25 * (12 - quality) ** (2 / 3);
  return (1 + Math.sqrt(200 * speed) / (50 + 56 * (1 - B))) ** B;
}
