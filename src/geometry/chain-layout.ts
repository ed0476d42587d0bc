// Sizes and geometry of a roller chain on two sprockets. In their plane x runs from the driver's centre to the
// driven one's, and angles count from x. A taut strand leaves each sprocket at the roller that stands farthest out.

import { TURN } from './plane.js';
import { bisect } from './search.js';

/** SI. */
export interface ChainSize {
  readonly pitch: number;
  readonly roller: number;
  readonly breakingLoad: number;
  readonly jointArea: number;
  readonly massPerLength: number;
}

function size(pitch: number, roller: number, kN: number, area: number, massPerLength: number): ChainSize {
  return { pitch: pitch / 1e3, roller: roller / 1e3, breakingLoad: kN * 1e3, jointArea: area / 1e6, massPerLength };
}

export const CHAIN_NAMES = ['08B', '10B', '12B', '16B', '20B', '24B', '28B', '32B'] as const;

/** Simplex B-series chains. Makers' masses differ by 10%. */
export const CHAINS: Readonly<Record<(typeof CHAIN_NAMES)[number], ChainSize>> = {
  '08B': size(12.7, 8.51, 17.8, 50, 0.7),
  '10B': size(15.875, 10.16, 22.2, 67, 0.96),
  '12B': size(19.05, 12.07, 28.9, 89, 1.22),
  '16B': size(25.4, 15.88, 60, 210, 2.8),
  '20B': size(31.75, 19.05, 95, 295, 3.6),
  '24B': size(38.1, 25.4, 160, 554, 7.45),
  '28B': size(44.45, 27.94, 200, 740, 9.35),
  '32B': size(50.8, 29.21, 250, 811, 10.1),
};

/** Share of the breaking load that is commonly allowed a chain with a cranked link, which an odd count needs. */
export const CRANKED_LINK = 0.8;
export const isCranked = (links: number): boolean => links % 2 === 1;

export const pitchRadius = (pitch: number, teeth: number): number => pitch / (2 * Math.sin(Math.PI / teeth));

/** Not rounded. */
export function linksNeeded(pitch: number, teeth1: number, teeth2: number, centres: number): number {
  const lean = Math.asin(Math.min(1, (pitch * Math.abs(teeth2 - teeth1)) / (TURN * centres)));
  return (2 * centres * Math.cos(lean)) / pitch + (teeth1 + teeth2) / 2 + (Math.abs(teeth2 - teeth1) * lean) / Math.PI;
}

/** m: the centres at which that many links are just taut. */
export function chainCentres(pitch: number, teeth1: number, teeth2: number, links: number): number {
  return bisect((centres) => linksNeeded(pitch, teeth1, teeth2, centres) > links, 0, links * pitch, 60);
}

/** m: the centres at which the rollers on the two sprockets just clear each other. */
export function leastCentres({ pitch, roller }: ChainSize, teeth1: number, teeth2: number): number {
  return pitchRadius(pitch, teeth1) + pitchRadius(pitch, teeth2) + roller;
}

export function fewestLinks(chain: ChainSize, teeth1: number, teeth2: number): number {
  return Math.ceil(linksNeeded(chain.pitch, teeth1, teeth2, leastCentres(chain, teeth1, teeth2)));
}

/** The free span of one strand: `side` is 1 for the strand at positive y, and −1 for the other. */
export class Strand {
  /** m: its end rollers, each from its own sprocket's centre. */
  x1 = 0;
  y1 = 0;
  x2 = 0;
  y2 = 0;
  /** Its unit direction from driver to driven, and its length, m. */
  ux = 0;
  uy = 0;
  length = 0;
  private readonly radius1: number;
  private readonly radius2: number;

  constructor(
    pitch: number,
    private readonly teeth1: number,
    private readonly teeth2: number,
    private readonly side: 1 | -1,
  ) {
    this.radius1 = pitchRadius(pitch, teeth1);
    this.radius2 = pitchRadius(pitch, teeth2);
  }

  /** The phases are the angles of any one roller on each sprocket; (dx, dy) runs from centre to centre. */
  place(phase1: number, phase2: number, dx: number, dy: number): void {
    const tooth1 = TURN / this.teeth1;
    const tooth2 = TURN / this.teeth2;
    let outward = this.side * Math.acos((this.radius1 - this.radius2) / dx);
    let last1 = Number.NaN;
    let last2 = Number.NaN;
    // The span's direction decides its end rollers, and they its direction.
    for (let pass = 0; pass < 4; pass++) {
      const angle1 = phase1 + tooth1 * Math.round((outward - phase1) / tooth1);
      const angle2 = phase2 + tooth2 * Math.round((outward - phase2) / tooth2);
      if (angle1 === last1 && angle2 === last2) return;
      last1 = angle1;
      last2 = angle2;
      this.x1 = this.radius1 * Math.cos(angle1);
      this.y1 = this.radius1 * Math.sin(angle1);
      this.x2 = this.radius2 * Math.cos(angle2);
      this.y2 = this.radius2 * Math.sin(angle2);
      const x = dx + this.x2 - this.x1;
      const y = dy + this.y2 - this.y1;
      this.length = Math.sqrt(x * x + y * y);
      this.ux = x / this.length;
      this.uy = y / this.length;
      outward = Math.atan(y / x) + (this.side * Math.PI) / 2;
    }
  }
}

/** The value nearest to `near` that differs from `length` by whole pitches. */
export const lessWholePitches = (length: number, pitch: number, near: number): number =>
  length - pitch * Math.round((length - near) / pitch);

/** rad: a roller's angle on the driven sprocket when the strand at positive y is whole pitches long, plus `stretch`. */
export function meshedPhase(
  pitch: number,
  teeth1: number,
  teeth2: number,
  centres: number,
  driverPhase: number,
  stretch = 0,
): number {
  const strand = new Strand(pitch, teeth1, teeth2, 1);
  let phase = 0;
  for (let pass = 0; pass < 20; pass++) {
    strand.place(driverPhase, phase, centres, 0);
    phase += lessWholePitches(strand.length - stretch, pitch, 0) / pitchRadius(pitch, teeth2);
  }
  return phase;
}
