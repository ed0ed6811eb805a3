import { useMemo } from 'react';
import { nearestAllowed, withinBudget } from '../../../core/algorithm/region.ts';
import { finalOf, type Run } from '../../../core/experiments/assemble.ts';
import type { ProblemInstance } from '../../../core/experiments/trace.ts';
import { formatNumber, formatShort } from '../../../core/format.ts';
import { nearestIndex } from '../../charts/axes.ts';
import { useJob } from '../../jobs/useJob.ts';
import { useOptions } from '../../state/store.ts';
import { formatOrder } from '../orders.ts';
import type { HeldProps, RunProps } from '../props.ts';
import type { RunView } from '../run-pictures.ts';
import { unitsOf } from '../units.ts';
import { centreFor, EXCLUDED, roundTo, type Scene, sceneOf, stepOver } from './scene.ts';

/** The allowed order nearest to one that is wanted. A link may hold one for other products, or beyond the grid's budget. */
function allowed({ grid, region }: ProblemInstance, wanted: number[]): number[] | undefined {
  if (wanted.length !== region.lower.length) return undefined;
  if (!grid) return nearestAllowed(region, wanted);
  const snapped = wanted.map((amount, i) => grid.axes[i][nearestIndex(grid.axes[i], amount)]);
  return withinBudget(region, snapped) ? snapped : undefined;
}

function verdictOn({ trace, exchange, centre }: Scene, run: Run): string | undefined {
  if (!exchange?.own || exchange.loss === undefined) return undefined;
  const { instance, scenario } = trace;
  const moved = instance.dependent ? `draws the centre of demand to ${formatOrder(centre, 4)}, and ` : '';
  const promise = `Your order ${moved}promises ${formatNumber(unitsOf(trace).of(exchange.loss))}`;
  const final = finalOf(run);
  if (!final) return `${promise}.`;
  const shortfall = exchange.loss - final.upper;
  const best = run.end?.status === 'optimal' ? 'the optimum' : 'the best order found';
  return shortfall <= scenario.tolerance * instance.scale
    ? `${promise}: as good as ${best}.`
    : `${promise}: ${formatNumber(shortfall, 3)} short of ${best}${unitsOf(trace).rho === null ? '' : ', in money'}.`;
}

/** The order in a view's pictures: the playback's until the user moves it, and then theirs, with the adversary's answer. */
export function useOwnOrder(
  view: RunView,
  { trace, run, position }: RunProps,
): Omit<HeldProps, keyof RunProps> {
  const [{ order: wanted }, set] = useOptions(view);
  const { scenario, instance } = trace;
  const { model } = run;
  const order = useMemo(() => wanted && allowed(instance, wanted), [instance, wanted]);
  const { output, trouble } = useJob(
    'probe',
    useMemo(() => (order ? { scenario, model, order } : null), [scenario, model, order]),
  );
  const answer = order && output?.input.scenario === scenario && output.input.model === model ? output : null;
  const crash = trouble && 'message' in trouble ? trouble.message : null;

  const scene = useMemo((): Scene => {
    const played = sceneOf(trace, run, position);
    if (!order) return played;
    const asked = answer?.input.order ?? order;
    const judged = crash ? undefined : answer?.result?.judged;
    const failure = judged === null ? EXCLUDED : 'The solver did not converge at this order.';
    return {
      ...played,
      centre: centreFor(trace, asked),
      exchange: {
        order: asked,
        amounts: asked.map((amount) => formatShort(amount, 6)),
        own: true,
        distribution: judged?.distribution ?? null,
        loss: judged?.upper,
        envelope: judged?.envelope,
      },
      pending: crash
        ? `The solver crashed (${crash}). Move the order to try again.`
        : answer
          ? failure
          : 'The adversary has yet to answer.',
    };
  }, [trace, position, answer, run, order, crash]);

  const { grid, region } = instance;
  const steps =
    grid?.step ??
    region.upper.map((most, i) => Math.max(region.whole ? 1 : 0, stepOver(most - region.lower[i])));
  const shown = order ?? scene.exchange?.order ?? (instance.dependent ? region.lower : undefined);
  function onMove(next: number[] | null): void {
    const tidy =
      next &&
      allowed(
        instance,
        next.map((amount, i) => (amount === shown?.[i] || grid ? amount : roundTo(amount, steps[i] / 100))),
      );
    if (tidy !== undefined) set({ order: tidy?.map((amount) => Number(amount.toPrecision(12))) });
  }
  return {
    scene,
    notice: verdictOn(scene, run),
    drag: shown && { order: shown, own: order !== undefined, steps, onMove },
  };
}
