import { keptShares, planPromises } from '../../../core/experiments/promises.ts';
import { formatNumber, formatPercent } from '../../../core/format.ts';
import { withProduct } from '../../../core/newsvendor/edits.ts';
import { paperProducts } from '../../../core/newsvendor/paper.ts';
import { PARAMETERS } from '../../controls/parameters.ts';
import { PRESETS } from '../../controls/presets.ts';
import { answerOf, changed, type Step, trend } from './step.ts';

const setup = PRESETS[0];
const { cost, price, salvage } = setup.scenario.products[0];
const dear = changed(setup, withProduct(setup.scenario, 0, { price: 2 * price }));
const scarce = changed(setup, { ...PARAMETERS.samples.set(setup.scenario, 10), products: paperProducts(6) });
const trials = planPromises(scarce.scenario, ['saa', 'kl'], { mean: 0, spread: 0 }, 40);
const AGAINST_MEAN = ['Less than the mean', 'The mean', 'More than the mean'];

export const newsvendor: Step[] = [
  {
    text: ({ stage }) =>
      `A vendor buys at ${cost}, sells at ${price} and clears leftovers at ${salvage}, and must order before demand is known. The chart shows ${stage.dataRows} past days, with mean ${formatNumber(stage.mean[0], 3)}. A unit too many loses ${cost - salvage}; a unit too few forgoes ${price - cost}.`,
    before: { ...setup, chart: 'history' },
    question: 'Which order would have earned most over those days?',
    options: AGAINST_MEAN,
    claim: 0,
    after: { ...setup, chart: 'hindsight' },
    reveal({ after }) {
      const [order, mean] = [answerOf(after).order[0], after.stage.mean[0]];
      return [
        trend(order, mean),
        `The best order is ${formatNumber(order, 3)}. When both mistakes cost the same, the median is best, and a few busy days pull the mean (${formatNumber(mean, 3)}) above it. Choosing this way is called sample average approximation, SAA.`,
      ];
    },
  },
  {
    text: () => `Now the price doubles to ${2 * price}, so that a lost sale forgoes ${2 * price - cost}.`,
    before: { ...setup, chart: 'hindsight' },
    question: 'Where does the best order go?',
    options: AGAINST_MEAN,
    claim: 2,
    after: { ...dear, chart: 'hindsight' },
    reveal({ after }) {
      const [order] = answerOf(after).order;
      return [
        trend(order, after.stage.mean[0]),
        `It rises to ${formatNumber(order, 3)}, enough for ${formatPercent((2 * price - cost) / (2 * price - salvage))} of days: the critical fractile, (price − cost) ÷ (price − salvage). The order depends on the shape of demand, which a sample shows only roughly.`,
      ];
    },
  },
  {
    text: (before) =>
      `With ${before.scenario.products.length} products and only ${before.stage.dataRows} days of history, SAA promises a mean profit of ${formatNumber(answerOf(before).profit, 3)}. We repeat this on ${trials.replications} samples, and try each order on fresh demand.`,
    before: { ...scarce, chart: 'orders' },
    question: 'How often does the order earn what SAA promised?',
    options: ['Less than half the time', 'About half the time', 'More than half the time'],
    claim: 0,
    after: { ...scarce, chart: 'values' },
    trials,
    reveal(facts) {
      const [saa, kl] = trials.models.map((model) => keptShares(trials, facts.trials, model)[0] ?? NaN);
      return [
        trend(saa, 0.5, 0.1),
        `On ${formatPercent(saa)} of the samples. The optimiser fits the sample’s luck, and then counts that luck as profit. A model that also guards against nearby distributions, here KL, kept its promise on ${formatPercent(kl)}. That is distributionally robust optimization.`,
      ];
    },
  },
];
