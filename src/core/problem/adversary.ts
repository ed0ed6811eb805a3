import type { AmbiguitySet, Suffices } from '../algorithm/types.ts';
import { type OpenSet, rangeIn, type Space } from '../ambiguity/any/space.ts';
import type { SetSizes } from '../ambiguity/context.ts';
import { OPEN_SETS, SETS } from '../ambiguity/registry.ts';
import type { CertifiedWorstCase, PointSet } from '../ambiguity/set.ts';
import type { Distribution } from '../distribution.ts';
import { Stall } from '../errors.ts';
import type { Model } from '../models.ts';
import { extent } from '../numerics/dense.ts';
import type { Search } from './attitudes/attitude.ts';
import { lossesUnder } from './loss.ts';
import { objectiveOf } from './objective.ts';
import type { Problem } from './problem.ts';
import { saddleFinder, type ThresholdSaddle } from './saddle.ts';

export interface Adversary extends AmbiguitySet<Distribution>, Pick<PointSet, 'contains' | 'provenEmpty'> {
  worstCase(x: number[], suffices?: Suffices): CertifiedWorstCase | null;
}

/** With any demand, an answer ends within this share of S of its bound, or closer if the tolerance needs it. */
const OPEN_ACCURACY = 5e-7;

/** A set at one decision. Without a floor, `maximise` plays for the losses as they are. */
type Table = (
  x: number[],
  suffices?: Suffices,
) => Pick<Search, 'lossesOf'> & {
  range(): [number, number];
  maximise(floor?: number): CertifiedWorstCase | null;
};

function onPoints({ loss, attitude: { scaleOver } }: Problem, { maximise }: PointSet): Table {
  return (x) => {
    const losses = loss.at(x);
    return {
      range: () => extent(losses),
      lossesOf: ({ points, weights }) => weights.map((_, e) => losses[points[e]]),
      maximise: (floor) =>
        maximise(x, {
          losses: floor === undefined ? losses : losses.map((one) => Math.max(one, floor)),
          scaleOver,
        }),
    };
  };
}

/** The set is built for the first answer, so that a stall in building it ends the run like any other. */
function onSpace({ loss, attitude, scale, tolerance }: Problem, space: Space, build: () => OpenSet): Table {
  let set: OpenSet | undefined;
  const accuracy = scale * Math.min(OPEN_ACCURACY, tolerance / 20) * (attitude.tail ?? 1);
  return (x, suffices) => {
    const kinks = space.kinksAt(x);
    const [least, most] = rangeIn(space, kinks);
    return {
      range: () => [least, most],
      lossesOf: (distribution) => lossesUnder(loss, x, distribution),
      maximise(floor = least) {
        const range: [number, number] = [Math.max(least, floor), Math.max(most, floor)];
        set ??= build();
        return set({
          kinks,
          range,
          accuracy,
          scale: attitude.scaleOver(range),
          suffices: attitude.search ? undefined : suffices,
        });
      },
    };
  };
}

/** A model's set, playing against the problem's loss and risk attitude. `sizes` shrink or stretch it. */
export function adversaryOf(problem: Problem, model: Model, sizes?: Partial<SetSizes>): Adversary {
  const { attitude } = problem;
  const context = { ...problem.context, ...sizes };
  const space = problem.widened?.(model)?.space;
  const open = OPEN_SETS[model];
  let set: PointSet | undefined;
  const table =
    space && open
      ? onSpace(problem, space, () => open(space, { ...problem, context }))
      : onPoints(problem, (set = SETS[model](context)));
  // An answer must be nearer to its bound than the gap that is wanted.
  const accuracy = (problem.tolerance * problem.scale) / 3;
  const findSaddle = set && saddleFinder(problem, set);
  let saddle: ThresholdSaddle | null = null;
  let earlier: Distribution | undefined;
  return {
    contains: set?.contains,
    provenEmpty: set?.provenEmpty,
    saddle: findSaddle && ((part, prices) => (saddle = findSaddle(part, prices))),
    worstCase(x, suffices) {
      const { range, ...game } = table(x, suffices);
      const guess = saddle?.x === x ? saddle : undefined;
      const answer = attitude.search
        ? attitude.search({ ...game, range: range(), accuracy, earlier, guess, suffices })
        : game.maximise();
      earlier = answer?.distribution;
      return answer;
    },
  };
}

export interface Judged extends CertifiedWorstCase {
  upper: number;
}

/** The adversary as a function of the order: null for an empty set, undefined where the solver stalls. */
export function judge(problem: Problem, by: Model | Adversary): (x: number[]) => Judged | null | undefined {
  const set = typeof by === 'string' ? adversaryOf(problem, by) : by;
  const objective = objectiveOf(problem.loss, problem.attitude);
  return (x) => {
    try {
      const answer = set.worstCase(x);
      return answer && { ...answer, upper: answer.upper ?? objective.value(x, answer.distribution) };
    } catch (error) {
      if (error instanceof Stall) return undefined;
      throw error;
    }
  };
}
