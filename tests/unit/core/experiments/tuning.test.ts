import { expect, test } from 'vitest';
import { ladderOf } from '../../../../src/core/experiments/curve.ts';
import { gatherTuning, planTuning } from '../../../../src/core/experiments/tuning.ts';
import { freshDrawsOf } from '../../../../src/core/experiments/unseen.ts';
import { infoOf } from '../../../../src/core/models.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { attitudeOf } from '../../../../src/core/problem/attitudes/registry.ts';
import { answer } from '../../support/answer.ts';
import { runPlan } from '../../support/jobs.ts';

// RELIABLE=200 npx vitest run tuning --testTimeout 0 tries that many samples in each case, and prints the shares.
const SAMPLES = Number(process.env.RELIABLE ?? 25);
const SETTINGS = { average: { riskTolerance: null }, utility: { riskTolerance: 400 }, cvar: { cvar: 0.7 } };

test.each([20, 100].flatMap((days) => Object.keys(SETTINGS).map((attitude) => [days, attitude])))(
  'on %i days under %s, the reliable radius keeps its promise 85% of the time, or is null with a note',
  async (samples, attitude) => {
    const verdicts = [];
    for (let seed = 1; seed <= SAMPLES; seed++) {
      const model = ['kl', 'h1', 'chi2', 'tv', 'wasserstein'][seed % 5];
      const [field] = infoOf(model).radii;
      const scenario = parseScenario({
        version: 1,
        products: [{ cost: 4, price: 10, salvage: 1 }],
        demand: { kind: 'lognormal', mean: 80, cv: 0.4, samples, seed },
        ...SETTINGS[attitude],
      });
      const plan = planTuning({ scenario, model, field, values: ladderOf(field), folds: 5 });
      const results = await runPlan('fold', plan);
      const { reliable, notes } = gatherTuning(plan, results);
      expect(/No candidate is reliable/.test(notes.join())).toBe(reliable === null);
      if (reliable === null) continue;
      const { order, upper } = await answer({ ...scenario, [field]: reliable }, { model, settle: true });
      verdicts.push(freshDrawsOf(scenario).estimate(order, attitudeOf(scenario)).profit >= -upper);
    }
    const kept = verdicts.filter(Boolean).length;
    if (process.env.RELIABLE)
      console.log(samples, attitude, `kept ${kept} of ${verdicts.length} in ${SAMPLES}`);
    expect(kept).toBeGreaterThanOrEqual(0.85 * verdicts.length);
    // A rule that never answered would pass too, so it must answer where the days allow it.
    if (samples === 100 || attitude === 'average') expect(verdicts.length).toBeGreaterThan(SAMPLES / 2);
  },
);
