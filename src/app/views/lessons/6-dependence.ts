import { formatNumber, plural } from '../../../core/format.ts';
import { PRESETS } from '../../controls/presets.ts';
import { formatOrder } from '../../pictures/orders.ts';
import { answerOf, changed, type Step, trend } from './step.ts';

const setup = PRESETS[5];
const independent = changed(setup, { stockEffect: 0 });
const alpha = setup.scenario.stockEffect;

export const dependence: Step[] = [
  {
    text: (before) =>
      `A full shelf draws buyers. Let the centre of the adversary’s set follow the order, by α = ${alpha} of the way from the old mean. With α = 0, shown here, the best order is ${formatOrder(answerOf(before).order)}.`,
    before: { ...independent, chart: 'adversary' },
    question: `What is the best order at α = ${alpha}?`,
    options: ['Smaller', 'The same', 'Larger'],
    claim: 2,
    after: { ...setup, chart: 'adversary' },
    reveal({ before, after }) {
      const [order] = answerOf(after).order;
      return [
        trend(order, answerOf(before).order[0]),
        `${formatNumber(order, 3)}. Stock now does two jobs: it meets demand, and it drags the adversary’s whole set towards higher demand.`,
      ];
    },
  },
  {
    text: ({ stage }) =>
      `With α = 0, one answer of the adversary bounds the cost at all ${plural(stage.grid?.decisions.length ?? 0, 'order')} of the grid, as it stays a legal move whatever we order.`,
    before: { ...independent, chart: 'patchwork', position: 1 },
    question: `At α = ${alpha}, where does the first answer count?`,
    options: ['At every order', 'Only at some orders'],
    claim: 1,
    after: { ...setup, chart: 'patchwork', position: 1 },
    reveal({ after }) {
      const { steps } = answerOf(after);
      const { lesson } = steps[0];
      const [count, all] = [
        lesson && 'patches' in lesson ? lesson.patches[0].cells.length : NaN,
        after.stage.grid?.decisions.length,
      ];
      return [
        Number(count !== all),
        `At ${count} of the ${all}. Elsewhere the set has moved away from that distribution, and counting it would overstate the cost. The lower bound must be sewn from patches, which takes ${plural(steps.length, 'iteration')}. This is the paper’s Table 1 in full.`,
      ];
    },
  },
  {
    text: (before) =>
      `Here is the finished patchwork; the best order guarantees ${formatNumber(answerOf(before).profit)}. Suppose that a planner ignores the effect, and orders what is best for α = 0.`,
    before: { ...setup, chart: 'patchwork' },
    question: 'Under the true α, what does that order guarantee?',
    options: ['Less than the best order', 'Just as much'],
    claim: 0,
    after: { ...setup, chart: 'bounds' },
    dependence: true,
    reveal({ after, dependence: found }) {
      const { order = [], promised = NaN, loss } = found?.naive ?? {};
      const profit = -(loss ?? NaN);
      return [
        trend(profit, answerOf(after).profit),
        `Ordering ${formatOrder(order)} guarantees ${formatNumber(profit)}, though its own model said ${formatNumber(-promised)}. A certificate is only as good as the set it was proved for.`,
      ];
    },
  },
];
