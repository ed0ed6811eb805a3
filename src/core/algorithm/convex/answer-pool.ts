import { pullInside, type Region } from '../region.ts';
import type { Move, Separable } from '../types.ts';
import type { Accuracy, ConvexSetting } from './convex-planner.ts';
import { CutModel, type Proved } from './cut-model.ts';
import type { Cut } from './cuts.ts';

/**
 * Cuts are made these shares of the way from the best point towards the LP's, which damps Kelley's zigzag. In many
 * dimensions the LP overshoots by more, so there are two; and one more towards the sharpened point, where there is one.
 */
const STEPS = { few: [0.3], many: [0.1, 0.3], besideSharpened: [0.05, 0.2], toSharpened: 0.3 };
const MANY_DIMENSIONS = 6;
/** The LP's bound is sharpened from this many dimensions on. With fewer, an LP is so quick that this saves no time. */
const SHARPEN_FROM = 10;
/** LPs in a row that move neither bound before the pooled problem is left as it stands. */
const PATIENCE = 25;
/** As a share of the scale. Smaller gains are no progress: chasing them would never end. */
const ROUNDING = 1e-12;
const TINY_TOLERANCE = 1e-8;
const MANY_CUTS = 500;

const between = (from: number[], to: number[], share: number): number[] =>
  from.map((entry, i) => entry + share * (to[i] - entry));

/** The adversary's answers so far, and the cuts that they have given. */
export class AnswerPool<P> {
  readonly model: CutModel;
  readonly noise: number;
  private readonly distributions: P[] = [];
  /** The distribution that each cut is a tangent for. */
  private readonly sources = new Map<Cut, P>();
  private readonly setting: ConvexSetting<P>;

  constructor(setting: ConvexSetting<P>) {
    this.setting = setting;
    this.noise = Math.min(ROUNDING, setting.tolerance / 100) * setting.scale;
    this.model = new CutModel(setting);
  }

  /**
   * Damped steps approach a corner without reaching it, and make the same cut again and again on the way. In a long
   * search among whole decisions, or one for a tiny gap, those copies would fill the LP. So there the LP's own point
   * is tried too, and a cut is kept only if it raises the model.
   */
  private get isThrifty(): boolean {
    const { region, tolerance } = this.setting;
    return tolerance < TINY_TOLERANCE || (Boolean(region.whole) && this.sources.size > MANY_CUTS);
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
    if (this.isThrifty && value <= this.model.heightAt(x) + this.noise) return cut;
    this.model.add(cut);
    this.sources.set(cut, distribution);
    return cut;
  }

  /**
   * Repeats the LP's mixture of cuts with the objective's stronger cuts in place of the tangent planes. Each lies
   * between its plane and the cost, so the bound is at least as high, and its minimiser overshoots less.
   */
  sharpened({ shares, budgetPrice }: Pick<Proved, 'shares' | 'budgetPrice'>, box: Region): Separable | null {
    const found = this.setting.objective.mix?.(
      shares.map(([cut, share]) => ({ at: cut.at, distribution: this.sources.get(cut) as P, share })),
      box.lower.map((_, i) => budgetPrice * (box.budget?.cost[i] ?? 0)),
      box,
    );
    return found ? { ...found, least: found.least - budgetPrice * (box.budget?.limit ?? 0) } : null;
  }

  /** The pooled problem over all of a box, whole or not. `from` is a decision in it, and a known bound. */
  minimise(
    box: Region,
    from: Move,
    tolerance: number,
    accuracy: Accuracy,
  ): Move & { proof: Separable | null } {
    const { model, noise } = this;
    const many = from.x.length >= MANY_DIMENSIONS;
    let { x, lower } = from;
    let { value } = this.worstAt(x);
    let proof: Separable | null = null;
    for (let idle = 0; idle < PATIENCE; idle++) {
      const lp = model.minimise(x, Math.max(tolerance, value - lower), box);
      proof = box.whole || x.length >= SHARPEN_FROM ? this.sharpened(lp, box) : null;
      const bound = Math.max(lp.lower, proof?.least ?? -Infinity);
      if (bound > lower + noise) idle = 0;
      lower = Math.max(lower, bound);
      if (this.isThrifty) {
        const atCorner = this.worstAt(lp.x).value;
        if (atCorner - lower <= accuracy(lower) && atCorner <= value) return { x: lp.x, lower, proof };
      }
      if (value - lower <= accuracy(lower)) {
        // The damped steps only ever approach a corner, such as an order of 0; the LP lands on it.
        return { x: this.worstAt(lp.x).value <= value ? lp.x : x, lower, proof };
      }
      const steps = proof ? STEPS.besideSharpened : many ? STEPS.many : STEPS.few;
      const points = steps.map((step) => between(x, lp.x, step));
      if (proof) points.push(between(x, proof.x, STEPS.toSharpened));
      if (this.isThrifty && idle > 0) points.push(lp.x);
      for (const point of points) {
        const cut = this.cutAt(pullInside(box, point));
        if (cut.value < value - noise) idle = 0;
        if (cut.value < value) [x, value] = [cut.at, cut.value];
      }
    }
    return { x, lower, proof };
  }
}
