import { formatNumber, plural } from '../../../core/format.ts';
import { paperProducts } from '../../../core/newsvendor/paper.ts';
import { PRESETS } from '../../controls/presets.ts';
import { formatOrder } from '../../pictures/orders.ts';
import { answerOf, changed, type Facts, type Step, trend } from './step.ts';

const setup = PRESETS[1];
const exactMean = changed(setup, { gamma1: 0 });
const looseMean = changed(setup, { gamma1: 0.5 });
const wide = changed(setup, { gamma2: 3 });
const single = changed(setup, { products: paperProducts(1) });

const total = (order: number[]): number => order.reduce((sum, amount) => sum + amount, 0);
const answers = ({ before, after }: Facts) => [answerOf(before), answerOf(after)];

export const gammas: Step[] = [
  {
    text: (before) =>
      `In model H1 an adversary puts probability on the demand points to hurt you, but must keep the mean inside the solid ellipse, whose size is γ₁. At γ₁ = ${before.scenario.gamma1} the mean is pinned, and the best order guarantees ${formatNumber(answerOf(before).profit, 3)}.`,
    before: { ...exactMean, chart: 'adversary' },
    question: `What happens to the guarantee at γ₁ = ${looseMean.scenario.gamma1}?`,
    options: ['It falls', 'It stays', 'It rises'],
    claim: 0,
    after: { ...looseMean, chart: 'adversary' },
    reveal(facts) {
      const [from, to] = answers(facts);
      return [
        trend(to.profit, from.profit),
        `It goes from ${formatNumber(from.profit, 3)} to ${formatNumber(to.profit, 3)}. The adversary keeps every move it had and gains new ones, so a larger set can never raise the guarantee.`,
      ];
    },
  },
  {
    text: (before) =>
      `γ₂ limits the spread: in no direction may the mean squared distance from the centre pass γ₂ times the sample’s. The dashed ellipse shows that typical distance. At γ₂ = ${before.scenario.gamma2} the order is ${formatOrder(answerOf(before).order)}.`,
    before: { ...setup, chart: 'adversary' },
    question: `What does the planner do at γ₂ = ${wide.scenario.gamma2}?`,
    options: ['Orders less', 'Orders the same', 'Orders more'],
    claim: 0,
    after: { ...wide, chart: 'adversary' },
    reveal(facts) {
      const [from, to] = answers(facts);
      return [
        trend(total(to.order), total(from.order)),
        `The order becomes ${formatOrder(to.order)}, and the guarantee ${formatNumber(to.profit, 3)} instead of ${formatNumber(from.profit, 3)}. More spread lets the adversary pile probability on slack days, and balance the mean with a few busy ones.`,
      ];
    },
  },
  {
    text: ({ stage }) =>
      `With one product, the adversary may use any of ${stage.size} demand points. The black line is what each would cost you.`,
    before: { ...single, chart: 'adversary', position: 0 },
    question: 'How many points does the worst case use?',
    options: ['A handful', 'Dozens', 'All of them'],
    claim: 0,
    after: { ...single, chart: 'adversary' },
    reveal({ after }) {
      const { points } = answerOf(after);
      return [
        points <= 6 ? 0 : points < after.stage.size ? 1 : 2,
        `Just ${plural(points, 'point')}. Limits on the mean and the spread put a price on each point that is a quadratic. Probability goes only where that quadratic touches the loss, and since it lies above everywhere else, it proves that nothing is worse.`,
      ];
    },
  },
];
