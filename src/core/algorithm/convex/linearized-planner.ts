import type { Incumbent } from '../types.ts';
import {
  type Accuracy,
  type ConvexPlanner,
  convexPlanner,
  type ConvexSetting,
  OUTER_SHARE,
  type OuterSolution,
} from './convex-planner.ts';
import { CutModel } from './cut-model.ts';
import { type Cut, planeOn } from './cuts.ts';
import { WholeSearch } from './whole-search.ts';

/**
 * Table 2: one new cut per iteration, which stays where it was made. With `rho` the cuts are tangents to
 * exp(value/ρ), as the paper prints them, shifted and scaled so that they are of the size of the value itself.
 */
export function linearizedPlanner<P>(setting: ConvexSetting<P>, rho: number | null): ConvexPlanner<P> {
  const { region } = setting;
  const model = new CutModel(setting);
  let origin: number | undefined;
  let lower = -Infinity;
  let gap = Infinity;
  const growthAt = (value: number): number => (rho === null ? 0 : Math.expm1((value - (origin ?? 0)) / rho));
  const levelOf = (value: number): number => (rho === null ? value : rho * growthAt(value));
  const valueOf = (level: number): number =>
    rho === null ? level : (origin ?? 0) + rho * Math.log1p(Math.max(-1, level / rho));
  const search = region.whole
    ? new WholeSearch(setting, {
        costAt: (x) => model.heightAt(x),
        relax(box, from) {
          const lp = model.minimise(from.x, gap, box);
          return { x: lp.x, lower: lp.lower, proof: planeOn(box, lp.plane) };
        },
      })
    : null;

  function record({ at, value, slope }: Cut): void {
    origin ??= value;
    const cut = { at, value: levelOf(value), slope: slope.map((g) => g * (1 + growthAt(value))) };
    model.add(cut);
    search?.add(planeOn(region, cut));
  }

  function solveOuter(best: Incumbent<P>, gapWanted: number): OuterSolution {
    gap = best.upper - lower;
    const ceiling = levelOf(best.upper);
    const accuracy: Accuracy = (level) =>
      OUTER_SHARE * (ceiling - Math.min(level, levelOf(best.upper - gapWanted)));
    const move = search ? search.minimise(best.x, ceiling, accuracy) : model.minimise(best.x, gap, region);
    lower = valueOf(move.lower);
    return { ...move, lower, underBest: valueOf(model.heightAt(best.x)) };
  }

  return convexPlanner(setting, record, solveOuter);
}
