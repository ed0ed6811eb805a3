import { verdictOf } from '../../../core/experiments/outcome.ts';
import type { Standing, Test } from './standing.ts';

interface Tested extends Test {
  label: string;
}

export interface Judging {
  /** Where the orders were tested, such as "here" or "on the last 10 days". */
  where: string;
  /** Whether the values are shown as profits. Otherwise lower is better, and nothing is said to earn. */
  profit: boolean;
  /** Differences in profit below this are within the solver's tolerance. */
  noise: number;
}

/** A lead of less than this share is real, but no reason to choose. */
const SLIGHT = 0.005;

const verdictOn = (test: Test): ReturnType<typeof verdictOf> => verdictOf(test, test.error);

/** A lead counts only if sampling cannot explain it, and if it reaches the four digits that are printed. */
function beats(one: Test, other: Test, noise: number): boolean {
  const doubt = Math.max(2 * (one.error + other.error), noise, 1e-3 * Math.abs(one.unseen));
  return one.unseen - other.unseen > doubt;
}

function aboutOne(only: Tested, { where }: Judging): string {
  return {
    kept: `${only.label} keeps its promise ${where}, so that is a figure to plan on.`,
    broken: `${only.label} breaks its promise ${where}, so do not plan on that figure.`,
    close: `It is too close to call whether ${only.label} keeps its promise ${where}, so plan with a margin.`,
  }[verdictOn(only)];
}

function amongSeveral(tested: Tested[], { where, profit, noise }: Judging): string {
  const ranked = tested.toSorted((a, b) => b.unseen - a.unseen);
  const better = profit ? 'earns more' : 'does better';
  const leads = (one: Tested): boolean => ranked.every((other) => other === one || beats(one, other, noise));
  const others = ranked.length === 2 ? ranked[1].label : 'the other models';
  const safe = ranked.find((one) => verdictOn(one) === 'kept');

  if (!safe) {
    const none = `No model ${ranked.some((one) => verdictOn(one) === 'close') ? 'clearly ' : ''}keeps its promise ${where}`;
    return leads(ranked[0])
      ? `${none}, so choose by the outcome: ${ranked[0].label} ${better} than ${others}.`
      : `${none} and none clearly does best, so choose the assumption that you believe.`;
  }
  const rival = ranked.find((one) => beats(one, safe, noise));
  if (!rival) {
    const isSlight = safe.unseen - ranked[1].unseen < SLIGHT * Math.abs(safe.unseen);
    const lead = isSlight ? `does about as well as ${ranked[1].label}` : `${better} than ${others}`;
    const outcome = leads(safe) ? lead : `no other model clearly ${better}`;
    return `Choose ${safe.label}: it keeps its promise ${where}, and ${outcome}.`;
  }
  // A rival that earns more and still falls short must have promised more, so it is the bolder of the two.
  const choice = `Choose ${safe.label} for a promise that holds, or`;
  return verdictOn(rival) === 'broken'
    ? `${choice} the bolder ${rival.label}, which ${better} ${where} but overpromises.`
    : `${choice} ${rival.label}, which ${better} ${where} but may not keep its own.`;
}

/** One sentence on how to choose among the models, which is true of their answers as they stand. */
export function adviceOn(standings: Pick<Standing, 'label' | 'stage' | 'test'>[], judging: Judging): string {
  const open = standings.filter(({ stage }) => stage !== 'none');
  if (open.length === 0) return 'No model has an answer, so there is no order to choose.';
  if (open.every(({ stage }) => stage === 'unanswered')) return 'No order has been answered yet.';
  if (open.some(({ stage }) => stage === 'unanswered' || stage === 'early'))
    return 'A promise can still improve until its bounds meet, so it is too early to choose.';
  const unconverged = open.find(({ stage }) => stage === 'unconverged');
  if (unconverged)
    return `${unconverged.label} has not converged, so a better order may exist, and it is too early to choose.`;

  const tested = open.flatMap(({ label, test }) => (test ? [{ label, ...test }] : []));
  if (tested.length > 1) return amongSeveral(tested, judging);
  if (tested.length === 1) return aboutOne(tested[0], judging);
  if (open.length === 1) return `The promise is guaranteed only if ${open[0].label}’s assumption is true.`;
  return 'A promise is guaranteed only if its assumption is true, so choose an assumption that you believe.';
}
