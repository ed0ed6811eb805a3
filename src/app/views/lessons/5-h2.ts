import { formatNumber, formatShort, plural } from '../../../core/format.ts';
import { paperProducts } from '../../../core/newsvendor/paper.ts';
import { PRESETS } from '../../controls/presets.ts';
import { answerOf, changed, type Step, trend } from './step.ts';

const setup = PRESETS[4];
const many = changed(setup, { products: paperProducts(8) });
const mended = changed(many, { corePoints: 50 });

export const h2: Step[] = [
  {
    text: ({ stage }) =>
      `H1 asks that the mean lie in the solid ellipse. H2 asks it of every point that gets any probability, which leaves the adversary ${stage.admitted.length} of the ${stage.dataRows} days.`,
    before: { ...setup, chart: 'adversary', position: 0 },
    question: 'Compared with H1, what does H2 promise?',
    options: ['Less', 'The same', 'More'],
    claim: 2,
    after: { ...setup, chart: 'values' },
    reveal({ after }) {
      const [first, second] = [answerOf(after, 0).profit, answerOf(after, 1).profit];
      return [
        trend(second, first),
        `${formatNumber(second, 3)} against ${formatNumber(first, 3)}. Every distribution open to H2’s adversary is open to H1’s too, so H2 can never promise less. But its promise covers only days inside the ellipse; the Compare view tries it on the others.`,
      ];
    },
  },
  {
    text: ({ stage, scenario }) =>
      `With ${scenario.products.length} products, ${plural(stage.admitted.length, 'day')} lie inside the ellipse. Now take ${many.scenario.products.length} products, with the same γ and as many days.`,
    before: { ...setup, chart: 'adversary' },
    question: 'How many days are inside then?',
    options: ['None', 'Fewer, but some', 'As many or more'],
    claim: 0,
    after: { ...many, chart: 'adversary' },
    reveal({ before, after }) {
      const count = after.stage.admitted.length;
      return [
        count === 0 ? 0 : count < before.stage.admitted.length ? 1 : 2,
        `${count}, so H2 has no answer. A day must be near the mean in every product at once; those that look inside are out in a product not drawn. The nearest day needs γ = ${formatShort(after.stage.admission?.first ?? NaN)}, not ${after.scenario.gamma1}.`,
      ];
    },
  },
  {
    text: (before) =>
      `The paper’s remedy is a larger γ. Ours keeps γ and adds ${mended.scenario.corePoints} made-up core points inside the ellipsoid, for both models. Without them H1 guarantees ${formatNumber(answerOf(before).profit)}.`,
    before: { ...many, chart: 'values' },
    question: 'What do the core points do to H1’s guarantee?',
    options: ['Lower it clearly', 'Hardly anything', 'Raise it clearly'],
    claim: 1,
    after: { ...mended, chart: 'values' },
    reveal({ before, after }) {
      const { profit } = answerOf(after);
      return [
        trend(profit, answerOf(before).profit),
        `H1 now guarantees ${formatNumber(profit)}: its adversary has little use for mild days. H2, which has nothing else, now promises ${formatNumber(answerOf(after, 1).profit)}, on points that were never observed.`,
      ];
    },
  },
];
