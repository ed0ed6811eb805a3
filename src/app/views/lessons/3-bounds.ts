import { formatNumber, plural } from '../../../core/format.ts';
import { PRESETS } from '../../controls/presets.ts';
import { unitsOf } from '../../pictures/units.ts';
import { answerOf, type Step } from './step.ts';

const setup = PRESETS[2];

export const bounds: Step[] = [
  {
    text: (before) =>
      `The planner cannot see the black curve, the true worst-case cost, measured as in the paper by E U, the mean of exp(loss ÷ ${before.scenario.riskTolerance}). It tried the mean, ${formatNumber(answerOf(before).steps[0].x[0], 3)}, and the adversary’s answer gave it one cut: a line that touches the curve there and lies below it everywhere.`,
    before: { ...setup, chart: 'planner', position: 1 },
    question: 'Where does the planner move next?',
    options: ['A small step downhill', 'To the bottom of the curve', 'To the edge of the allowed orders'],
    claim: 2,
    after: { ...setup, chart: 'planner', position: 3 },
    reveal({ after }) {
      const { steps, order } = answerOf(after);
      const [next] = steps[1].x;
      const { lower, upper } = after.stage.region;
      return [
        [lower[0], upper[0]].includes(next) ? 2 : next === order[0] ? 1 : 0,
        `It jumps to ${formatNumber(next, 3)}. The planner minimises what it knows, and a line is lowest at an end. The answer there adds a second cut, and the two form a valley.`,
      ];
    },
  },
  {
    text: () =>
      'Each round gives two numbers. The planner’s minimum tₖ comes from cuts under the curve, so it is a lower bound. The adversary’s answer vₖ is the true cost of a real order, so it is an upper bound.',
    before: { ...setup, chart: 'bounds', position: 1 },
    question: 'Which can get worse from one round to the next?',
    options: ['Only vₖ', 'Only tₖ', 'Both', 'Neither'],
    claim: 0,
    after: { ...setup, chart: 'bounds' },
    reveal({ after }) {
      const { steps } = answerOf(after);
      const rises = steps.filter((step, i) => i > 0 && (step.upper ?? 0) > (steps[i - 1].upper ?? 0)).length;
      const falls = steps.filter((step, i) => i > 0 && step.lower < steps[i - 1].lower).length;
      return [
        rises > 0 ? (falls > 0 ? 2 : 0) : falls > 0 ? 1 : 3,
        `In ${plural(steps.length, 'round')}, vₖ rose ${plural(rises, 'time')} and tₖ fell ${plural(falls, 'time')}. Cuts are only ever added, so the planner’s picture can only rise; but a bold move can turn out badly. So the answer is the best order tried, not the last.`,
      ];
    },
  },
  {
    text: (before) =>
      `Wherever the planner is too hopeful, it goes there, and the answer mends its picture at that very spot. So the bounds meet, here after trying ${plural(answerOf(before).steps.length, 'order')}.`,
    before: { ...setup, chart: 'planner' },
    question: 'Could an order that was never tried be much better?',
    options: ['Yes, one cannot know', 'No, that is ruled out'],
    claim: 1,
    after: { ...setup, chart: 'gap' },
    reveal({ after }) {
      const { profit, gap } = answerOf(after);
      return [
        Number(gap <= after.scenario.tolerance * after.stage.scale),
        `The lower bound holds for every order, tried or not. Ours has E U = ${formatNumber(unitsOf(after).of(-profit))}, which is worth a sure profit of ${formatNumber(profit)}, and none can beat that by more than ${formatNumber(gap, 2)}. This is what a certified answer means.`,
      ];
    },
  },
];
