import type { Cone } from './cones.ts';
import { addScaled, dot, largestMagnitude } from './dense.ts';

/** max c·x subject to Ax = b, x in the cones; its dual is min b·y subject to s = Aᵀy − c in the cones. */
export interface ConicProgram {
  b: Float64Array;
  c: Float64Array;
  cones: Cone[];
  /** The size of x in each cone at the start, and the product x·s per degree. */
  start: { scales: number[]; mu: number };
  /** out = Ax */
  apply(x: Float64Array, out: Float64Array): void;
  /** out = Aᵀy */
  applyTransposed(y: Float64Array, out: Float64Array): void;
  /** Forms and factors the Schur matrix A H Aᵀ, where H v = {x, v, s⁻¹}. */
  factor(x: Float64Array, sInverse: Float64Array): void;
  /** Solves with the Schur matrix, in place. */
  solve(rhs: Float64Array): void;
}

export interface Iterate {
  x: Float64Array;
  y: Float64Array;
  s: Float64Array;
}

/** A full step to the boundary would leave no room for the next one. */
const STEP_FRACTION = 0.98;
/** Shorter steps mean that rounding has taken over. */
const SHORTEST_STEP = 1e-6;
/** Below this error the Schur matrix is so ill-conditioned that directions need refining to stay feasible. */
const REFINE_BELOW = 1e-4;

/**
 * Mehrotra's predictor-corrector on the homogeneous self-dual embedding, which needs no feasible start and copes
 * with sets that have no interior. On an infeasible program the dual objective falls without bound.
 * Iterates are divided by τ after each step, so τ is always 1 and (x, y, s) is the present estimate.
 */
export class InteriorPoint implements Iterate {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly s: Float64Array;
  /** The largest of the primal residual, the dual residual and the duality gap. */
  error = Infinity;

  private readonly program: ConicProgram;
  private readonly degree: number;
  private kappa: number;
  private readonly sInverse: Float64Array;
  private readonly primalResidual: Float64Array;
  private readonly dualResidual: Float64Array;
  private readonly centring: Float64Array;
  private readonly longWork: Float64Array;
  private readonly shortWork: Float64Array;
  private readonly move: Iterate;
  private readonly perTau: Iterate;
  private dTau = 0;
  private dKappa = 0;

  constructor(program: ConicProgram) {
    const long = (): Float64Array => new Float64Array(program.c.length);
    const short = (): Float64Array => new Float64Array(program.b.length);
    this.program = program;
    this.x = long();
    this.y = short();
    this.s = long();
    this.sInverse = long();
    this.primalResidual = short();
    this.dualResidual = long();
    this.centring = long();
    this.longWork = long();
    this.shortWork = short();
    this.move = { x: long(), y: short(), s: long() };
    this.perTau = { x: long(), y: short(), s: long() };
    this.degree = program.cones.reduce((sum, cone) => sum + cone.degree, 1);
    this.kappa = program.start.mu;
    program.cones.forEach((cone, i) => {
      cone.setIdentity(this.x, program.start.scales[i]);
      cone.setIdentity(this.s, program.start.mu / program.start.scales[i]);
    });
    this.measure();
  }

  /** One predictor-corrector step; false if none can be taken. */
  step(): boolean {
    const { program, x, y, s, sInverse, centring, move, perTau } = this;
    const mu = (dot(x, s) + this.kappa) / this.degree;

    // Linearise
    if (!this.linearise(this)) return false;
    // How the solution moves per unit of τ, written around the iterate itself to avoid cancellation.
    for (let i = 0; i < x.length; i++) centring[i] = -2 * x[i];
    this.newton(1, perTau);
    addScaled(perTau.x, 1, x);
    addScaled(perTau.y, 1, y);
    addScaled(perTau.s, 1, s);

    // Predict
    for (let i = 0; i < x.length; i++) centring[i] = -x[i];
    this.direction(1, -this.kappa);
    const sigma = (1 - this.longestStep(1)) ** 3;

    // Correct
    for (let i = 0; i < x.length; i++) centring[i] = sigma * mu * sInverse[i] - x[i];
    for (const cone of program.cones) cone.subtractTriple(move.x, move.s, sInverse, centring);
    this.direction(1 - sigma, sigma * mu - this.kappa - this.dTau * this.dKappa);
    if (this.error < REFINE_BELOW) this.refine(1 - sigma);

    // Move
    const step = STEP_FRACTION * this.longestStep(1 / STEP_FRACTION);
    if (!(step > SHORTEST_STEP) || !Number.isFinite(this.dTau)) return false;
    const tau = 1 + step * this.dTau;
    for (const part of ['x', 'y', 's'] as const) {
      const [value, change] = [this[part], move[part]];
      for (let i = 0; i < value.length; i++) value[i] = (value[i] + step * change[i]) / tau;
    }
    this.kappa = (this.kappa + step * this.dKappa) / tau;
    this.measure();
    return true;
  }

  /** Moves `point.x` back onto Ax = b, changing each entry in proportion to how freely it can move. Zeros stay. */
  project(point: Iterate): boolean {
    if (!this.linearise(point)) return false;
    this.program.apply(point.x, this.shortWork);
    addScaled(this.shortWork, -1, this.program.b);
    this.removeExcess(point.x, point.x);
    return true;
  }

  private linearise({ x, s }: Iterate): boolean {
    if (!this.program.cones.every((cone) => cone.invert(s, this.sInverse))) return false;
    this.program.factor(x, this.sInverse);
    return true;
  }

  private measure(): void {
    const { program, x, y, s, primalResidual, dualResidual } = this;
    program.apply(x, primalResidual);
    for (let i = 0; i < y.length; i++) primalResidual[i] = program.b[i] - primalResidual[i];
    program.applyTransposed(y, dualResidual);
    for (let i = 0; i < x.length; i++) dualResidual[i] = program.c[i] + s[i] - dualResidual[i];
    this.error = Math.max(largestMagnitude(primalResidual), largestMagnitude(dualResidual), dot(x, s));
  }

  /** Solves AΔx = η r_p, AᵀΔy − Δs = η r_d, Δx + HΔs = `centring`. */
  private newton(eta: number, out: Iterate): void {
    const { program, x, sInverse, centring } = this;
    for (let i = 0; i < x.length; i++) out.s[i] = -eta * this.dualResidual[i];
    out.x.set(centring);
    for (const cone of program.cones) cone.subtractTriple(x, out.s, sInverse, out.x);
    program.apply(out.x, out.y);
    addScaled(out.y, -eta, this.primalResidual);
    program.solve(out.y);
    program.applyTransposed(out.y, this.longWork);
    addScaled(out.s, 1, this.longWork);
    for (const cone of program.cones) cone.subtractTriple(x, this.longWork, sInverse, out.x);
  }

  /** The Newton direction of the whole embedding, with κΔτ + Δκ = `target`. */
  private direction(eta: number, target: number): void {
    const { program, move, perTau, kappa } = this;
    const gapOf = (point: Iterate): number => dot(program.b, point.y) - dot(program.c, point.x);
    this.newton(eta, move);
    this.dTau = (eta * (kappa + gapOf(this)) + target + gapOf(move)) / (kappa - gapOf(perTau));
    this.dKappa = target - kappa * this.dTau;
    addScaled(move.x, this.dTau, perTau.x);
    addScaled(move.y, this.dTau, perTau.y);
    addScaled(move.s, this.dTau, perTau.s);
  }

  private refine(eta: number): void {
    const { program, move, shortWork } = this;
    program.apply(move.x, shortWork);
    addScaled(shortWork, -this.dTau, program.b);
    addScaled(shortWork, -eta, this.primalResidual);
    this.removeExcess(this.x, move.x);
    addScaled(move.y, 1, shortWork);
    addScaled(move.s, 1, this.longWork);
  }

  /** Takes the excess in `shortWork` off A·`target`; leaves the matching Δy in `shortWork` and Δs in `longWork`. */
  private removeExcess(x: Float64Array, target: Float64Array): void {
    const { program, centring } = this;
    program.solve(this.shortWork);
    program.applyTransposed(this.shortWork, this.longWork);
    centring.fill(0);
    for (const cone of program.cones) cone.subtractTriple(x, this.longWork, this.sInverse, centring);
    addScaled(target, 1, centring);
  }

  private longestStep(limit: number): number {
    let step = limit;
    if (this.dTau < 0) step = Math.min(step, -1 / this.dTau);
    if (this.dKappa < 0) step = Math.min(step, -this.kappa / this.dKappa);
    for (const cone of this.program.cones) {
      step = cone.longestStep(this.s, this.move.s, cone.longestStep(this.x, this.move.x, step));
    }
    return step;
  }
}
