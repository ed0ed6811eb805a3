import { INVENTED, massesOf, sparse } from '../../core/distribution.ts';
import { InputError } from '../../core/errors.ts';
import type { Trace } from '../../core/experiments/assemble.ts';
import { type CurvePlan, gatherCurve, planCurve } from '../../core/experiments/curve.ts';
import type { Dependence, DependenceInput } from '../../core/experiments/dependence.ts';
import type { Holdout, HoldoutInput, Score } from '../../core/experiments/holdout.ts';
import { levelsOf } from '../../core/experiments/levels.ts';
import type { ProbeInput } from '../../core/experiments/landscape.ts';
import { shareKept } from '../../core/experiments/outcome.ts';
import { resultsOf } from '../../core/experiments/plan.ts';
import { NO_SHIFT, type Resample, trainingSize } from '../../core/experiments/split.ts';
import type { Settlement, SettlementInput } from '../../core/experiments/settlement.ts';
import type { ProblemInstance, TraceInput } from '../../core/experiments/trace.ts';
import { roundToKnown } from '../../core/known-digits.ts';
import { infoOf, type Model, MODELS } from '../../core/models.ts';
import { demandRows, marginalOf, weightsOf } from '../../core/newsvendor/demand.ts';
import { rowCount } from '../../core/newsvendor/scenario.ts';
import { orderFor, serviceOn, serviceUnder, type Target } from '../../core/newsvendor/service.ts';
import { ruleFor, type ServedRule, textbookOf } from '../../core/newsvendor/textbook.ts';
import { extent } from '../../core/numerics/dense.ts';
import type { Judged } from '../../core/problem/adversary.ts';
import { attitudeOf } from '../../core/problem/attitudes/registry.ts';
import type { Names } from './expression.ts';
import { MODEL_FACTS, SAMPLE_FACTS } from './names.ts';
import type { Setup, Setups } from './setups.ts';
import { CURVE_SAMPLES, KEPT_SAMPLES } from './workload.ts';

/** Who solves for a lesson: the page's workers, or this thread. */
export interface Solver {
  trace(input: TraceInput): Promise<Trace>;
  settlement(input: SettlementInput): Promise<Settlement[]>;
  holdout(input: HoldoutInput): Promise<Holdout>;
  dependence(input: DependenceInput): Promise<Dependence>;
  probe(input: ProbeInput): Promise<{ judged: Judged | null | undefined }>;
}

/** The solver of the releases before orders were settled. A lesson or an answer that was right then stays right. */
export const withoutSettling = (solver: Solver): Solver => ({
  ...solver,
  settlement: async () => [],
  holdout: (input) => solver.holdout({ ...input, settle: undefined }),
});

const lazily = (entries: Record<string, () => unknown>): Names => new Map(Object.entries(entries));

/** A model's run, which must have converged: a lesson's numbers are all certified. */
async function runFor(setup: Setup, model: Model, solver: Solver) {
  const { runs, instance } = await solver.trace({ ...setup, models: [model] });
  const [{ end, steps }] = runs;
  if (end?.status !== 'optimal' || !end.best)
    throw new InputError(`${model} has no answer here. ${end?.notes[0].text}`);
  return { ...end, best: end.best, steps, instance };
}

/** The same with its order settled, where that is possible. */
export async function answerFor(setup: Setup, model: Model, solver: Solver) {
  const run = await runFor(setup, model, solver);
  const [settlement] = run.instance.dependent
    ? []
    : await solver.settlement({ scenario: setup.scenario, models: [model] });
  return { ...run, best: settlement?.answer ?? run.best, doubt: settlement?.answer?.doubt };
}

/** A text gives a number four digits, so an amount with fewer known ones is rounded to those. */
function printable(amount: number, doubt: number | undefined): number {
  const fourth = Math.min(0, Math.floor(Math.log10(amount || 1)) - 3);
  const { value, place } = roundToKnown(amount, doubt, fourth);
  return doubt !== undefined && place > fourth ? value : amount;
}

/** H1's proof for one product, as a quadratic under the profit, in the distance of demand from its past mean. */
async function quadraticOf(setup: Setup, model: Model, solver: Solver): Promise<Record<string, number>> {
  const { scenario } = setup;
  const attitude = attitudeOf(scenario);
  const { best, instance } = await answerFor(setup, model, solver);
  const { judged } = await solver.probe({ scenario, model, order: best.x });
  const envelope = judged?.envelope;
  if (!envelope || attitude.kind !== 'average' || scenario.products.length > 1 || instance.dependent)
    throw new InputError(
      'A quadratic needs H1, one product, riskTolerance: null, and no CVaR or stock effect.',
    );
  // The envelope gives a scaled loss in standard deviations of demand. For the plain average, that scale is linear.
  const { toLoss } = attitude.scaleOver(envelope.lossRange);
  const money = toLoss(1) - toLoss(0);
  const variance = instance.covariance[0][0];
  return {
    height: -toLoss(envelope.r),
    slope: (-money * envelope.q[0]) / Math.sqrt(variance),
    bend: (money * envelope.Q[0]) / variance,
  };
}

/** A lesson's curve runs along a model's main radius; SAA, which has none, is shown with H1's. */
export function curveFor({ scenario, shift = NO_SHIFT }: Setup, asked: Model): CurvePlan {
  const model = infoOf(asked).radii.length > 0 ? asked : 'h1';
  return planCurve({ scenario, model, field: infoOf(model).radii[0], shift, replications: CURVE_SAMPLES });
}

function modelNames(setup: Setup, model: Model, solver: Solver): Names {
  const { scenario } = setup;
  const of = (read: (answer: Awaited<ReturnType<typeof answerFor>>) => unknown) => async () =>
    read(await answerFor(setup, model, solver));
  const ofRun = (read: (run: Awaited<ReturnType<typeof runFor>>) => unknown) => async () =>
    read(await runFor(setup, model, solver));
  async function score(resample?: Resample): Promise<Score> {
    if (scenario.stockEffect !== 0)
      throw new InputError('With a stock effect there are no unseen days to judge on.');
    const [fit] = (
      await solver.holdout({
        scenario,
        models: [model],
        shift: setup.shift ?? NO_SHIFT,
        resample,
        ...(!resample && { method: setup.method, settle: true }),
      })
    ).fits;
    if (!fit.score?.converged)
      throw new InputError(`${model} has no answer here. ${fit.why ?? 'It did not converge.'}`);
    return fit.score;
  }
  const { rho } = attitudeOf(scenario);
  const valueOf = (loss: number): number =>
    Math.min(Number.MAX_VALUE, rho === null ? loss : Math.exp(loss / rho));
  const facts: Record<keyof typeof MODEL_FACTS, () => unknown> = {
    order: of(({ best, doubt }) => best.x.map((amount, i) => printable(amount, doubt?.[i]))),
    profit: of(({ best }) => 0 - best.upper),
    value: of(({ best }) => valueOf(best.upper)),
    gap: ofRun(({ best, lower }) => best.upper - lower),
    iterations: ofRun(({ steps }) => steps.length),
    empty: async () =>
      (await solver.trace({ ...setup, models: [model] })).runs[0].end?.status === 'empty-ambiguity-set',
    days: of(({ best }) => best.distribution.points.length),
    invented: of(({ best }) => best.distribution.points.filter((point) => point === INVENTED).length),
    service: of(({ best: { x, distribution }, instance }) => ({
      law: x.map((amount, i) => {
        const law = marginalOf(scenario, i);
        return serviceUnder(law.drawn ?? law, amount);
      }),
      sample: serviceOn(sparse(massesOf(instance.dataRows, weightsOf(scenario))), instance.support, x),
      worstCase: serviceOn(distribution, instance.support, x),
    })),
    levels: of(({ best, instance }) => levelsOf(instance, best.distribution).length),
    bound: ofRun(({ steps }) => steps.map(({ lower }) => (lower > -Infinity ? valueOf(lower) : null))),
    tried: ofRun(({ steps }) => steps.map(({ x }) => x)),
    v: ofRun(({ steps }) => steps.map(({ upper }) => upper)),
    t: ofRun(({ steps }) => steps.map(({ lower }) => (lower > -Infinity ? lower : null))),
    quadratic: () => quadraticOf(setup, model, solver),
    hoped: ofRun(({ steps }) => steps.map(({ lower }) => (lower > -Infinity ? -lower : null))),
    found: ofRun(({ steps }) => steps.map(({ upper }) => (upper === null ? null : -upper))),
    setbacks: ofRun(
      ({ steps, instance }) =>
        steps.filter(
          ({ upper }, i) => i > 0 && (upper ?? 0) > (steps[i - 1].upper ?? Infinity) + 0.01 * instance.scale,
        ).length,
    ),
    retreats: ofRun(
      ({ steps }) => steps.filter(({ lower }, i) => i > 0 && lower < steps[i - 1].lower).length,
    ),
    unseen: async () => (await score()).unseen,
    unseenMean: async () => (await score()).mean,
    unseenWorst: async () => (await score()).worst,
    async kept() {
      const samples = Array.from({ length: KEPT_SAMPLES }, (_, replication) =>
        score({ size: trainingSize(scenario), replication }),
      );
      return shareKept(await Promise.all(samples));
    },
    async curve() {
      if (scenario.stockEffect !== 0 || infoOf(model).radii.length === 0)
        throw new InputError('A curve needs a model with a radius, and no stock effect.');
      const plan = curveFor(setup, model);
      const solved = await Promise.all(
        plan.runs.map(async ({ key, input }) => ({ key, result: await solver.holdout(input) })),
      );
      const { points, saa, best, safe } = gatherCurve(plan, resultsOf(solved));
      const over = (place: number | null): number | null =>
        place === null || !saa ? null : (points[place]?.unseen ?? NaN) - saa.unseen;
      return {
        best: plan.radii[best ?? -1] ?? null,
        gain: over(best),
        safe: plan.radii[safe ?? -1] ?? null,
        cost: safe === null ? null : 0 - (over(safe) ?? NaN),
      };
    },
    covered: ofRun(({ steps: [{ learnt }] }) =>
      learnt && 'patches' in learnt ? learnt.patches[0]?.cells.length : null,
    ),
    naive: of(async ({ best, instance }) => {
      const naive =
        instance.dependent &&
        (await solver.dependence({ scenario, model, order: best.x, loss: best.upper })).naive;
      return (
        naive && {
          order: naive.order,
          promised: -naive.promised,
          profit: naive.loss === null ? null : -naive.loss,
        }
      );
    }),
  };
  return lazily(facts);
}

function sampleNames(setup: Setup, solver: Solver): Names {
  const of = (read: (instance: ProblemInstance) => unknown) => async () =>
    read((await solver.trace({ ...setup, models: [setup.models[0]] })).instance);
  const facts: Record<keyof typeof SAMPLE_FACTS, () => unknown> = {
    days: () => rowCount(setup.scenario),
    mean: of(({ mean }) => mean),
    sd: of(({ covariance }) => covariance.map((row, i) => Math.sqrt(row[i]))),
    least: () =>
      setup.scenario.products.map((_, i) => extent(demandRows(setup.scenario).map((row) => row[i]))[0]),
    inside: of(({ admitted, dataRows }) => admitted.filter((j) => j < dataRows).length),
    nearest: of(({ admission }) => admission?.first),
    largest: of(({ region }) => region.upper),
    orders: of(({ grid }) => grid?.decisions.length),
    tolerance: of(({ scale }) => scale * setup.scenario.tolerance),
  };
  return lazily(facts);
}

function namesOfSetup(setup: Setup, solver: Solver): Names {
  const { scenario } = setup;
  return lazily({
    scenario: () => ({
      ...scenario,
      products: scenario.products.map((product) => ({ penalty: 0, ...product })),
    }),
    textbook: () =>
      textbookOf(scenario).map((answers, i) => {
        const law = marginalOf(scenario, i);
        const targets = (measure: Target): ServedRule[] =>
          Array.from({ length: 101 }, (_, percent) =>
            ruleFor(scenario.products[i], law, orderFor(law, measure, percent / 100)),
          );
        return {
          ...answers,
          get fillRate() {
            return targets('fillRate');
          },
          get inStock() {
            return targets('inStock');
          },
        };
      }),
    sample: () => sampleNames(setup, solver),
    ...Object.fromEntries(MODELS.map((model) => [model, () => modelNames(setup, model, solver)])),
  });
}

/** All that a step's expressions can reach. */
export const namesOf = ({ before, after }: Setups, solver: Solver): Names =>
  namesOfSetup(before, solver).set('then', () => namesOfSetup(after, solver));
