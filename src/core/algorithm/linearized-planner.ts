import { type ConvexPlanner, convexPlanner, type ConvexSetting, OUTER_SHARE } from './convex-planner.ts';
import { CutModel } from './cut-model.ts';

/**
 * Table 2: one new cut per iteration, which stays where it was made. With `rho` the cuts are tangents to
 * exp(value/ρ), as the paper prints them, shifted and scaled so that they are of the size of the value itself.
 */
export function linearizedPlanner<P>(setting: ConvexSetting<P>, rho: number | null): ConvexPlanner<P> {
  const model = new CutModel(setting.region, setting.scale, setting.solveLp);
  let origin: number | undefined;
  let lower = -Infinity;
  const valueOf = (level: number): number =>
    rho === null ? level : (origin ?? 0) + rho * Math.log1p(Math.max(-1, level / rho));
  return convexPlanner(
    setting,
    (cut) => {
      origin ??= cut.value;
      if (rho === null) return model.add(cut);
      const growth = Math.expm1((cut.value - origin) / rho);
      model.add({ at: cut.at, value: rho * growth, slope: cut.slope.map((g) => g * (1 + growth)) });
    },
    (best, gapWanted) => {
      const relaxed = model.minimise(best.x, best.upper - lower);
      const accuracy =
        OUTER_SHARE * Math.max(gapWanted, best.upper - Math.max(lower, valueOf(relaxed.lower)));
      const growth = rho === null ? 1 : Math.exp((best.upper - (origin ?? 0)) / rho);
      const solution = setting.region.whole
        ? model.minimiseWhole(best.x, relaxed, accuracy * growth)
        : relaxed;
      lower = valueOf(solution.lower);
      return { ...solution, lower, underBest: valueOf(model.heightAt(best.x)) };
    },
  );
}
