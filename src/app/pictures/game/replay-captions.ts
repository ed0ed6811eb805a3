import { formatShort, plural, roundUp } from '../../../core/format.ts';
import type { Cover } from '../../../core/game/cover.ts';
import { averageOf, type Draw, type Replay } from '../../../core/game/replay.ts';
import { GAMMAS, reaches, type Rival } from '../../../core/game/rivals.ts';
import { estimated, money } from './looks.ts';

/** What the replay shows, in words. Each claim is made only if the numbers bear it out. */

export const isKept = ({ truth, promised }: { truth: number; promised: number }): boolean =>
  reaches(truth, promised);

export const timesKept = ({ fresh }: Replay, rival: Rival): number =>
  fresh.filter(({ models }) => isKept(models[rival])).length;

/** Whether a model broke its promise more often than it kept it. */
const mostlyBroke = (replay: Replay, rival: Rival): boolean =>
  replay.game.told ? !isKept(replay.own.models[rival]) : 2 * timesKept(replay, rival) < replay.fresh.length;

const timesCovered = ({ fresh }: Replay, gamma1: number): number =>
  fresh.filter(({ gamma1Needed }) => gamma1Needed <= gamma1).length;

function ownFates({ models }: Draw): string {
  const [h1, saa] = [models.h1, models.saa].map((tested) => (isKept(tested) ? 'kept' : 'broke'));
  return h1 === saa ? `H1 and SAA both ${h1} their promises` : `H1 ${h1} its promise and SAA ${saa} its own`;
}

const sentences = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');

function aboutShift(replay: Replay): string | false {
  const { shift } = replay.game;
  const beyond = 2 * timesCovered(replay, GAMMAS.gamma1) < replay.fresh.length;
  if (!shift || shift.percent > 0 || !beyond || !mostlyBroke(replay, 'h1')) return false;
  return 'H1 fails too, as demand mostly fell further than it allows for.';
}

function aboutH2(replay: Replay): string {
  const reach = formatShort(Math.sqrt(GAMMAS.gamma1), 2);
  const plan = `plans only for days within ${reach} standard deviations of the mean`;
  return mostlyBroke(replay, 'h2')
    ? `H2 promises too much, because it ${plan}, and ignores the really bad ones.`
    : `H2 ${plan}, which is bold, but here it got away with it.`;
}

export function keptCaption(replay: Replay): string {
  const { game, own, fresh } = replay;
  const ours = ownFates(own);
  if (game.told)
    return sentences(
      `The models were told the distribution, so every replay ends the same way: ${ours}.`,
      aboutH2(replay),
    );
  const times = (rival: Rival): string => plural(timesKept(replay, rival), 'time');
  return sentences(
    `On our days ${ours}, but that is one draw.`,
    `In ${fresh.length} replays on fresh days, H1 kept it ${times('h1')} and SAA ${times('saa')}.`,
    aboutShift(replay),
    aboutH2(replay),
  );
}

/** H1's lead over SAA on the same days, in words. A lead within two standard errors is not claimed. */
function leadOf(replay: Replay, measure: 'truth' | 'attacked' | 'promised'): { sign: number; words: string } {
  const { value, error } = averageOf(replay, ({ models }) => models.h1[measure] - models.saa[measure]);
  const scale = Math.abs(replay.own.models.saa.promised);
  if (Math.abs(value) <= 2 * error + 1e-6 * scale) return { sign: 0, words: 'about the same as SAA' };
  const size = estimated({ value: Math.abs(value), error });
  return { sign: Math.sign(value), words: `${size} a day ${value > 0 ? 'more' : 'less'} than SAA` };
}

/** What H1's caution does for its promise under the true demand. */
function promiseBought(replay: Replay): string {
  const { game, own, fresh } = replay;
  if (game.told)
    return isKept(own.models.saa)
      ? 'With the distribution known, SAA keeps its promise too, so caution pays only if that distribution is wrong.'
      : 'With the distribution known, caution pays only if that distribution is wrong.';
  if (mostlyBroke(replay, 'h1') && mostlyBroke(replay, 'saa')) {
    const shortfall = (rival: Rival): string =>
      estimated(averageOf(replay, ({ models }) => Math.max(0, models[rival].promised - models[rival].truth)));
    return `But the true demand lay beyond the adversary’s limits, and both mostly broke their promises, H1 by ${shortfall('h1')} on average and SAA by ${shortfall('saa')}.`;
  }
  return `Under the true demand H1 kept its promise in ${timesKept(replay, 'h1')} of ${fresh.length} replays, and SAA in ${timesKept(replay, 'saa')}.`;
}

export function priceCaption(replay: Replay): string {
  const { h1, saa } = replay.own.models;
  const truth = leadOf(replay, 'truth');
  const promise = leadOf(replay, 'promised').sign < 0 ? 'a lower promise' : 'a promise';
  const verdict = ['The cost', 'No clear cost', 'No cost here'][truth.sign + 1];
  return sentences(
    `${verdict}: under the true demand, H1 earns ${truth.words}.`,
    replay.game.told && `It orders ${formatShort(h1.order, 3)}, and SAA ${formatShort(saa.order, 3)}.`,
    `What it buys: ${promise} that is safe from the adversary, under whom it earns ${leadOf(replay, 'attacked').words}.`,
    promiseBought(replay),
  );
}

/** What wider limits would have done for the promise that H1 broke on the class's days. */
function aboutRemedy({ gamma1, gamma2, mean, all }: Cover): string | false {
  const raised = gamma1 > GAMMAS.gamma1;
  if (!mean) return false;
  if (isKept(mean)) return `With that γ₁, H1 would have promised ${money(mean.promised)} and kept it.`;
  const failure = raised ? 'H1 would have broken its promise even so' : 'H1 broke its promise all the same';
  if (!all || !isKept(all)) return `${failure}.`;
  const spread = gamma2 > GAMMAS.gamma2 ? `, and a spread of γ₂ = ${formatShort(gamma2)}` : '';
  const outcome =
    all.order === 0 ? 'ordered nothing and promised nothing' : `promised ${money(all.promised)} and kept it`;
  return `${failure}: its adversary only reuses the days seen. Allowing for any demand too${spread}, it would have ${outcome}.`;
}

/** A round γ₁ that covers at least nine replays in ten. It is not finite if the days too often never vary. */
export function ampleGamma1({ fresh }: Replay): number {
  const needed = Float64Array.from(fresh, ({ gamma1Needed }) => gamma1Needed).sort();
  return roundUp(needed[Math.ceil(0.9 * needed.length) - 1], 1);
}

export function coverCaption(replay: Replay & { cover: Cover }): string {
  const { own, fresh, cover } = replay;
  const needed = formatShort(roundUp(own.gamma1Needed, 2));
  const beyond = own.gamma1Needed > GAMMAS.gamma1;
  const ample = ampleGamma1(replay);
  const wider =
    ample > GAMMAS.gamma1 ? `, and ${formatShort(ample)} would in ${timesCovered(replay, ample)}` : '';
  return sentences(
    `H1’s γ₁ = ${GAMMAS.gamma1} covers the true mean in ${timesCovered(replay, GAMMAS.gamma1)} of ${fresh.length} replays${wider}.`,
    beyond ? `Our days needed more: ${needed}.` : `Our days needed only ${needed}.`,
    isKept(own.models.h1) ? beyond && 'H1 kept its promise all the same.' : aboutRemedy(cover),
  );
}
