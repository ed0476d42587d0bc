// The reference solver, in double precision. It steps by an explicit pair, of the eighth order where the loads are smooth.
// Where stiffness seems to set the step it tries the implicit method, and keeps it for as long as that gets further for its work.
import type { Dynamics } from '../../dynamics.js';
import { MAX_STIFF_FREEDOMS, REFERENCE_NOISE } from '../../tuning.js';
import type { ErrorScale } from '../error-scale.js';
import type { Span, Stepper } from '../stepper.js';
import { ExplicitMethod } from './explicit.js';
import { ImplicitMethod } from './implicit.js';
import { EIGHTH_ORDER, FIFTH_ORDER } from './pairs.js';

/** Tries after which the choice is reviewed. */
const WINDOW = 8;
/** Reviews in a row at which the step must seem stiff. */
const SUSPICIONS = 2;
/** A trial also goes on while its pace grows by this factor from one review to the next, as a ringing dies away. */
const GAINING = 1.03;
/** After a trial that did not pay, this many times its last review's work is done before the next. */
const PATIENCE = 20;
/** The eighth order is given up once this many of its tries have failed, and this share of them: the loads have kinks. */
const ROUGH = { tries: 12, share: 0.3 };
/** h times the fastest rate, under which an explicit step would be stable. */
const STABLE = 2;

function isSmooth({ elements, friction, freedoms }: Dynamics): boolean {
  const isPlain = elements.every(({ element }) => !element.switching && !element.inputs && !element.longestStep);
  return isPlain && !friction.present && freedoms > 0;
}

export class ReferenceStepper implements Stepper {
  readonly noise = REFERENCE_NOISE;
  readonly looks = 3;
  readonly startsPlaced = false;
  stiffSteps = 0;
  private explicit: ExplicitMethod;
  private implicit: ImplicitMethod | undefined;
  /** The one that took the last try, and the one for the next. */
  private method: ExplicitMethod | ImplicitMethod;
  private next: ExplicitMethod | ImplicitMethod;
  private readonly mayBeImplicit: boolean;
  private tries = 0;
  private failures = 0;
  private suspicions = 0;
  /** s gained since the last review, and the method's work at that review. */
  private gained = 0;
  private worked = 0;
  /** s for each unit of work, of each method at its last review. */
  private explicitPace = 0;
  private implicitPace = 0;
  /** The explicit work at which the next trial may begin. */
  private waitUntil = 0;

  constructor(
    private readonly dynamics: Dynamics,
    readonly tolerance: number,
  ) {
    this.explicit = new ExplicitMethod(dynamics, tolerance, isSmooth(dynamics) ? EIGHTH_ORDER : FIFTH_ORDER);
    this.method = this.explicit;
    this.next = this.explicit;
    const states = dynamics.elements.reduce((sum, element) => sum + element.states.length, 0);
    this.mayBeImplicit = dynamics.freedoms + states > 0 && dynamics.freedoms + states / 2 <= MAX_STIFF_FREEDOMS;
  }

  get errorOrder(): number {
    return this.method.errorOrder;
  }

  get panels(): number {
    return this.method.panels;
  }

  advance(span: Span, scale: ErrorScale): void {
    if (this.next !== this.method) this.worked = this.next.work;
    this.method = this.next;
    this.method.advance(span, scale);
  }

  judge(span: Span, scale: ErrorScale): number {
    const { method } = this;
    const error = method.judge(span, scale);
    if (error > 1) this.failures++;
    else {
      this.gained += span.h;
      if (method === this.implicit) this.stiffSteps++;
    }
    if (++this.tries % WINDOW > 0) return error;
    const work = method.work - this.worked;
    if (method instanceof ImplicitMethod) this.reviewImplicit(method, work, span.h);
    else this.reviewExplicit(work, span);
    this.gained = 0;
    this.worked = method.work;
    return error;
  }

  private reviewExplicit(work: number, span: Span): void {
    const { dynamics, tolerance, explicit, failures } = this;
    this.explicitPace = this.gained / work;
    const mayTry = this.mayBeImplicit && explicit.work >= this.waitUntil;
    this.suspicions = mayTry && explicit.seemsStiff(span) ? this.suspicions + 1 : 0;
    if (this.suspicions >= SUSPICIONS) {
      this.suspicions = 0;
      this.implicit ??= new ImplicitMethod(dynamics, tolerance);
      this.implicit.begin();
      this.implicitPace = 0;
      this.next = this.implicit;
    } else if (explicit.panels > 1 && failures >= Math.max(ROUGH.tries, ROUGH.share * this.tries)) {
      this.explicit = new ExplicitMethod(dynamics, tolerance, FIFTH_ORDER);
      this.waitUntil -= explicit.work;
      this.next = this.explicit;
    }
  }

  private reviewImplicit({ fastest }: ImplicitMethod, work: number, h: number): void {
    const pace = this.gained / work;
    const isGaining = pace > GAINING * this.implicitPace;
    this.implicitPace = pace;
    if (isGaining || (pace >= this.explicitPace && h * fastest > STABLE)) return;
    this.waitUntil = this.explicit.work + PATIENCE * work;
    this.next = this.explicit;
  }

  interpolate(span: Span, s: number, out: Float64Array): void {
    this.method.interpolate(span, s, out);
  }

  dispose(): void {}
}
