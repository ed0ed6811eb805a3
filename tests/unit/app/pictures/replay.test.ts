import { describe, expect, test } from 'vitest';
import { coverChart, keptChart, priceChart } from '../../../../src/app/pictures/game/replay-charts.ts';
import { PLAIN_GAME, READY_GAMES } from '../../../../src/core/game/ready.ts';
import { GAMES, replayGame } from '../../support/games.ts';

/** Every claim of the replay's captions is read back, and compared with figures that are worked out here. */

const REPLAYS = 30;

const isKept = ({ truth, promised }) => truth >= promised - 1e-6 * Math.abs(truth);
const drawsOf = ({ own, fresh }) => (fresh.length > 0 ? fresh : [own]);
const keptBy = (replay, model) => drawsOf(replay).filter(({ models }) => isKept(models[model])).length;
const mostlyBroke = (replay, model) => keptBy(replay, model) < drawsOf(replay).length / 2;
const coveredBy = ({ fresh }, gamma1) => fresh.filter(({ gamma1Needed }) => gamma1Needed <= gamma1).length;
const numberIn = (text) => Number(text.replaceAll(',', '').replace('−', '-'));
const textsOf = ({ series }) =>
  series.find(({ label }) => label === 'Results').points.map(([, , text]) => text);

function estimate(replay, measure) {
  const values = drawsOf(replay).map(({ models }) => measure(models));
  const count = values.length;
  const mean = values.reduce((sum, value) => sum + value, 0) / count;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, doubt: count > 1 ? 2 * Math.sqrt(squares / (count - 1) / count) : 0 };
}

/** A printed figure is right to its last digit, and owns up to two standard errors. */
function expectPrinted(text, { mean, doubt }) {
  const [value, reach = 0] = text.split(' ± ').map(numberIn);
  expect(reach).toBeGreaterThanOrEqual(doubt - 1e-8);
  expect(reach).toBeLessThanOrEqual(2 * doubt + 1e-8);
  expect(Math.abs(value - mean)).toBeLessThanOrEqual((reach / 2 || 0.005 * Math.abs(mean)) + 1e-8);
}

function expectLead(words, replay, measure) {
  const { mean, doubt } = estimate(replay, ({ h1, saa }) => h1[measure] - saa[measure]);
  if (words === 'about the same as SAA') {
    expect(Math.abs(mean)).toBeLessThanOrEqual(doubt + 1e-3);
    return 'No clear cost';
  }
  const [, size, side] = words.match(/^(.+) a day (more|less) than SAA$/);
  expect(side === 'more' ? mean : -mean).toBeGreaterThan(doubt);
  expectPrinted(size, { mean: Math.abs(mean), doubt });
  return side === 'more' ? 'No cost here' : 'The cost';
}

function checkKept(replay) {
  const { game, own, fresh } = replay;
  const chart = keptChart(replay);
  const [h1, saa] = [own.models.h1, own.models.saa].map((one) => (isKept(one) ? 'kept' : 'broke'));
  expect(chart.notice).toContain(h1 === saa ? `both ${h1}` : `H1 ${h1} its promise and SAA ${saa}`);
  expect(chart.notice.includes('H2 promises too much, because')).toBe(mostlyBroke(replay, 'h2'));
  const fell = game.shift?.percent < 0 && coveredBy(replay, 0.1) < fresh.length / 2;
  expect(chart.notice.includes('H1 fails too')).toBe(fell && mostlyBroke(replay, 'h1'));
  if (game.told) {
    expect(textsOf(chart).map((text) => text.startsWith('Kept'))).toEqual(
      Object.values(own.models).map(isKept),
    );
    return;
  }
  expect(chart.notice).toMatch(
    new RegExp(
      `In ${fresh.length} replays .* H1 kept it ${keptBy(replay, 'h1')} times? and SAA ${keptBy(replay, 'saa')} time`,
    ),
  );
  expect(textsOf(chart)).toEqual(
    Object.keys(own.models).map((model) => `Kept in ${keptBy(replay, model)} of ${fresh.length}`),
  );
  const ours = chart.series.find(({ label }) => label === 'Our days').points.map(([, height]) => height);
  expect(ours).toEqual(Object.values(own.models).map(({ truth, promised }) => truth - promised));
}

function checkPrice(replay) {
  const chart = priceChart(replay);
  const [, verdict, truth, lower, attacked, rest] = chart.notice.match(
    /^(.+): under the true demand, H1 earns (.+? SAA)\. (?:It orders \S+, and SAA \S+\. )?What it buys: a (lower )?promise that is safe from the adversary, under whom it earns (.+? SAA)\. (.+)$/,
  );
  expect(verdict).toBe(expectLead(truth, replay, 'truth'));
  expectLead(attacked, replay, 'attacked');
  if (lower) expect(estimate(replay, ({ h1, saa }) => h1.promised - saa.promised).mean).toBeLessThan(0);
  for (const { models } of drawsOf(replay))
    expect(models.h1.promised - models.h1.attacked).toBeLessThan(1e-4 * (1 + Math.abs(models.h1.promised)));

  if (replay.game.told)
    expect(rest.includes('SAA keeps its promise too')).toBe(isKept(replay.own.models.saa));
  else if (mostlyBroke(replay, 'h1') && mostlyBroke(replay, 'saa')) {
    const [, ...shortfalls] = rest.match(
      /both mostly broke their promises, H1 by (.+) on average and SAA by (.+)\.$/,
    );
    ['h1', 'saa'].forEach((model, i) =>
      expectPrinted(
        shortfalls[i],
        estimate(replay, (models) => Math.max(0, models[model].promised - models[model].truth)),
      ),
    );
  } else
    expect(rest).toContain(
      `in ${keptBy(replay, 'h1')} of ${replay.fresh.length} replays, and SAA in ${keptBy(replay, 'saa')}.`,
    );

  const averages = ['truth', 'attacked'].flatMap((measure) =>
    Object.keys(replay.own.models).map((model) => estimate(replay, (models) => models[model][measure])),
  );
  textsOf(chart).forEach((text, i) => expectPrinted(text, averages[i]));
}

function checkCover(replay) {
  const { own, fresh, cover } = replay;
  const { notice } = coverChart(replay);
  expect(notice).toContain(
    `0.1 covers the true mean in ${coveredBy(replay, 0.1)} of ${fresh.length} replays`,
  );
  const [, ample, count] = notice.match(/, and (\S+) would in (\d+)/) ?? [];
  if (ample) {
    expect(Number(count)).toBe(coveredBy(replay, numberIn(ample)));
    expect(Number(count)).toBeGreaterThanOrEqual(0.9 * fresh.length);
  }
  const [, more, needed] = notice.match(/Our days needed (?:(more:)|only) (\S+)\.(?: |$)/);
  expect(Boolean(more)).toBe(own.gamma1Needed > 0.1);
  expect(numberIn(needed)).toBeGreaterThanOrEqual(own.gamma1Needed);
  expect(numberIn(needed)).toBeLessThanOrEqual(1.1 * own.gamma1Needed);
  if (more) expect(numberIn(needed)).toBe(cover.gamma1);

  const broke = !isKept(own.models.h1);
  expect(notice.includes('H1 kept its promise all the same')).toBe(!broke && Boolean(more));
  expect(notice.includes('With that γ₁')).toBe(broke && isKept(cover.mean));
  expect(/even so|broke its promise all the same/.test(notice)).toBe(broke && !isKept(cover.mean));
  expect(notice.includes('Allowing for any demand')).toBe(broke && !isKept(cover.mean) && isKept(cover.all));
  const remedy = notice.includes('With that γ₁') ? cover.mean : cover.all;
  const [, promised] = notice.match(/would have promised (\S+) and kept it/) ?? [];
  if (promised) expectPrinted(promised, { mean: remedy.promised, doubt: 0 });
  if (notice.includes('ordered nothing')) expect(remedy.order).toBe(0);
}

function check(replay) {
  checkKept(replay);
  checkPrice(replay);
  if (!replay.game.told) checkCover(replay);
}

describe.each(Object.entries(READY_GAMES))('%s', (_, game) => {
  test.each(game.told ? [1, 2] : [1, 2, 3, 4, 5, 6, 7, 8, 9, 10])(
    'the captions are true on seed %i',
    async (seed) => check(await replayGame({ ...game, seed }, REPLAYS)),
  );
});

const AWKWARD = {
  ...Object.fromEntries(Object.entries(GAMES).filter(([name]) => !(name in READY_GAMES))),
  'demand rises, so that even H2 keeps its promise': {
    ...PLAIN_GAME,
    cost: 8,
    shift: { round: 12, percent: 300 },
  },
  'days that often never vary': {
    ...PLAIN_GAME,
    law: { kind: 'own', days: [0, 0, 0, 9] },
    past: 2,
    rounds: 3,
    seed: 2,
  },
};

test.each(Object.entries(AWKWARD))('the captions are true of an awkward game: %s', async (_, game) =>
  check(await replayGame(game, REPLAYS)),
);

test('the plain game makes its point: H1 keeps its promise far more often than SAA, at a small cost', async () => {
  const replay = await replayGame(PLAIN_GAME);
  check(replay);
  expect(keptBy(replay, 'h1')).toBeGreaterThan(360);
  expect(keptBy(replay, 'saa')).toBeLessThan(240);
  expect(priceChart(replay).notice).toMatch(/^The cost: under the true demand, H1 earns \d ± \d a day less/);
});
