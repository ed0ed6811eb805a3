import type { ConvexSetting } from './convex-planner.ts';
import { type Cut, CutModel } from './cut-model.ts';
import { pullInside } from './region.ts';
import type { Move, Share } from './types.ts';

/**
 * Cuts are made these shares of the way from the best point towards the LP's, which damps Kelley's zigzag. In many
 * dimensions the LP overshoots by more, so there are two; and one more towards the sharpened point, where there is one.
 */
const STEPS = { few: [0.3], many: [0.1, 0.3], besideSharpened: [0.05, 0.2], toSharpened: 0.3 };
const MANY_DIMENSIONS = 6;
/** In fewer dimensions an LP is so quick that sharpening it saves no time. */
const SHARPEN_FROM = 10;
/** LPs in a row that move neither bound before the pooled problem is left as it stands. */
const PATIENCE = 25;
/** As a share of the scale. Smaller gains are no progress: chasing them would never end. */
const ROUNDING = 1e-12;

const between = (from: number[], to: number[], share: number): number[] =>
  from.map((entry, i) => entry + share * (to[i] - entry));

/** The adversary's answers so far, and the cuts that they have given. */
export class Pool<P> {
  readonly model: CutModel;
  readonly noise: number;
  readonly distributions: P[] = [];
  /** The distribution that each cut is a tangent for. */
  private readonly sources = new Map<Cut, P>();
  private readonly setting: ConvexSetting<P>;
  private lower = -Infinity;

  constructor(setting: ConvexSetting<P>) {
    this.setting = setting;
    this.noise = ROUNDING * setting.scale;
    this.model = new CutModel(setting.region, setting.scale, setting.solveLp);
  }

  add(cut: Cut, distribution: P): void {
    this.model.add(cut);
    this.sources.set(cut, distribution);
    this.distributions.push(distribution);
  }

  /** The costliest distribution for x, or the latest that costs at least `enough`. */
  worstAt(x: number[], enough = Infinity): { value: number; distribution: P } {
    const { distributions, setting } = this;
    let worst = { value: -Infinity, distribution: distributions[0] };
    for (let e = distributions.length - 1; e >= 0 && worst.value < enough; e--) {
      const value = setting.objective.value(x, distributions[e]);
      if (value >= worst.value) worst = { value, distribution: distributions[e] };
    }
    return worst;
  }

  /** Adds the pool's tangent at x to the model. */
  cutAt(x: number[]): Cut {
    const { value, distribution } = this.worstAt(x);
    const cut = { at: x, value, slope: this.setting.objective.slope(x, distribution) };
    this.model.add(cut);
    this.sources.set(cut, distribution);
    return cut;
  }

  /** What proves the latest bound: a mixture of tangents, plus prices·x − allowance for the budget. */
  proof(): { shares: Share<P>[]; prices: number[]; allowance: number } {
    const { lower, budget } = this.setting.region;
    const { shares, budgetPrice } = this.model.proof;
    return {
      shares: shares.map(([cut, share]) => ({ at: cut.at, distribution: this.sources.get(cut) as P, share })),
      prices: lower.map((_, i) => budgetPrice * (budget?.cost[i] ?? 0)),
      allowance: budgetPrice * (budget?.limit ?? 0),
    };
  }

  /** That proof with the objective's better cuts in place of tangents: a higher bound, and a point that overshoots less. */
  private sharpened(): Move | null {
    const { objective, region } = this.setting;
    const { shares, prices, allowance } = this.proof();
    const found = shares.length > 0 && objective.leastOfMixture?.(shares, prices, region);
    return found ? { x: found.x, lower: found.least - allowance } : null;
  }

  /** The pooled problem over all of the region, whole or not, to an accuracy that may depend on the bound. */
  minimise(start: number[], tolerance: number, accuracy: (bound: number) => number): Move {
    const { model, noise } = this;
    const many = start.length >= MANY_DIMENSIONS;
    let [x, value] = [start, this.worstAt(start).value];
    for (let idle = 0; idle < PATIENCE; idle++) {
      const lp = model.minimise(x, Math.max(tolerance, value - this.lower));
      const sharp = x.length >= SHARPEN_FROM ? this.sharpened() : null;
      const lower = Math.max(lp.lower, sharp?.lower ?? -Infinity);
      if (lower > this.lower + noise) idle = 0;
      this.lower = Math.max(this.lower, lower);
      if (value - this.lower <= accuracy(this.lower)) {
        // The damped steps only ever approach a corner, such as an order of 0; the LP lands on it.
        return { x: this.worstAt(lp.x).value <= value ? lp.x : x, lower: this.lower };
      }
      const steps = sharp ? STEPS.besideSharpened : many ? STEPS.many : STEPS.few;
      const points = steps.map((step) => between(x, lp.x, step));
      if (sharp) points.push(between(x, sharp.x, STEPS.toSharpened));
      for (const point of points) {
        const cut = this.cutAt(pullInside(this.setting.region, point));
        if (cut.value < value - noise) idle = 0;
        if (cut.value < value) [x, value] = [cut.at, cut.value];
      }
    }
    return { x, lower: this.lower };
  }
}
