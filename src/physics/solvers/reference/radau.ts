// The Radau IIA method of five stages and ninth order: the polynomial through y₀ whose slope is f at each node.
//   Y_i = y₀ + h·Σ A_ij·f(Y_j)
// A load on a stiff part follows that polynomial's second derivative. With the usual three stages it would be of second order.

export const NODES = [0.05710419611451767, 0.27684301363812347, 0.583590432368917, 0.8602401356562194, 1];
export const STAGES = [
  [0.07299886431790331, -0.026735331107945536, 0.018676929763984305, -0.012879106093306416, 0.005042839233882003],
  [0.15377523147918237, 0.14621486784749307, -0.03644456890512786, 0.021233063119304608, -0.00793557990272873],
  [0.14006304568480968, 0.29896712949128335, 0.16758507013524962, -0.0339691016866181, 0.010944288744192369],
  [0.14489430810953458, 0.27650006876015915, 0.32579792291042153, 0.12875675325490926, -0.015708917378805157],
  [0.14371356079122577, 0.281356015149462, 0.3118265229757417, 0.22310390108357034, 0.040000000000000195],
];

/** A real part and an imaginary one. */
type Complex<T> = readonly [T, T];

/** An eigenvalue μ of A⁻¹ and its two eigenvectors: A⁻¹ is the real part of Σ back·μ·intoᵀ. They only steer Newton's method. */
export interface StageMode {
  readonly rate: Complex<number>;
  readonly into: Complex<readonly number[]>;
  readonly back: Complex<readonly number[]>;
}

/** The real one comes first. Each other stands for its conjugate too. */
export const STAGE_MODES: readonly StageMode[] = [
  {
    rate: [6.286704752, 0],
    into: [
      [30.04156772, 13.86510786, 3.480002775, -1.032008798, 0.8043030451],
      [0, 0, 0, 0, 0],
    ],
    back: [
      [0.01251758622, 0.001491670152, 0.07298187639, 0.38009144, 0.9219789737],
      [0, 0, 0, 0, 0],
    ],
  },
  {
    rate: [5.700953299, 3.2102656],
    into: [
      [-18.20362485, -9.57341229, -0.09483034478, -0.05463519094, 0.2926672837],
      [-4.744266809, 5.343975691, 1.05487344, 1.332519869, -0.5770746777],
    ],
    back: [
      [-0.02083495619, -0.01391989723, 0.03521066431, 0.7398476507, 1.81512641],
      [0.02544781614, -0.04484919325, -0.1484779823, -0.3624488484, 0],
    ],
  },
  {
    rate: [3.655694325, 6.543736899],
    into: [
      [-3.204444536, -2.754392363, 1.820641619, -0.6299896804, 0.1635616464],
      [-2.247385998, 2.389437912, 0.6262453669, -0.7100010883, 0.2697766175],
    ],
    back: [
      [0.01708109235, -0.08367538869, 0.3844804418, -0.6302294967, -1.667741906],
      [0.07950772296, -0.1573211279, 0.1712821726, 0.7784087454, 0],
    ],
  },
];

const KNOTS = [0, ...NODES];

/** The step's polynomial, by its values at the start and at the nodes. */
export class Collocation {
  /** s. No step has been stored while h is zero. */
  time = 0;
  h = 0;
  readonly values: Float64Array[];

  constructor(size: number) {
    this.values = KNOTS.map(() => new Float64Array(size));
  }

  /** Its value and its rate at a share s of the step. */
  read(s: number, value: Float64Array, rate?: Float64Array): void {
    const [start] = this.values;
    value.set(start);
    rate?.fill(0);
    for (let j = 1; j < KNOTS.length; j++) {
      let weight = 1;
      let slope = 0;
      for (let k = 0; k < KNOTS.length; k++) {
        if (k === j) continue;
        slope = (slope * (s - KNOTS[k]) + weight) / (KNOTS[j] - KNOTS[k]);
        weight *= (s - KNOTS[k]) / (KNOTS[j] - KNOTS[k]);
      }
      const stage = this.values[j];
      slope /= this.h;
      for (let i = 0; i < value.length; i++) value[i] += weight * (stage[i] - start[i]);
      if (rate) for (let i = 0; i < rate.length; i++) rate[i] += slope * (stage[i] - start[i]);
    }
  }
}
