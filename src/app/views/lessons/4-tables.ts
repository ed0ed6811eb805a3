import { formatNumber, plural } from '../../../core/format.ts';
import { paperProducts } from '../../../core/newsvendor/paper.ts';
import { PRESETS } from '../../controls/presets.ts';
import { unitsOf } from '../../pictures/units.ts';
import { answerOf, changed, type Step, trend } from './step.ts';

const table2 = PRESETS[3];
const table1 = { ...table2, method: 'exact' as const };
const one = { products: paperProducts(1) };

export const tables: Step[] = [
  {
    text: () =>
      'The paper gives two planners. Table 2, shown here, keeps one straight cut from each answer. Table 1 keeps the whole distribution, and so knows the cost of every order under it.',
    before: { ...changed(table2, one), chart: 'planner', position: 1 },
    question: 'After the same first answer, how does Table 1’s lower bound compare?',
    options: ['Lower', 'The same', 'Higher'],
    claim: 2,
    after: { ...changed(table1, one), chart: 'planner', position: 1 },
    reveal({ before, after }) {
      const [line, curve] = [before, after].map((trace) => answerOf(trace).steps[1].lower);
      const inUtility = (loss: number): string => formatNumber(unitsOf(before).of(loss));
      return [
        trend(curve, line),
        `${inUtility(curve)} against ${inUtility(line)}. Table 2’s cut is the tangent to Table 1’s curve, and a convex curve never dips below its tangent.`,
      ];
    },
  },
  {
    text: (before) =>
      `With ${before.scenario.products.length} products, Table 2 needs ${plural(answerOf(before).steps.length, 'iteration')}, each one linear program and one semidefinite program.`,
    before: { ...table2, chart: 'gap' },
    question: 'How many iterations does Table 1 need?',
    options: ['Fewer than half as many', 'About as many', 'More than twice as many'],
    claim: 0,
    after: { ...table1, chart: 'gap' },
    reveal({ before, after }) {
      const [many, few] = [before, after].map((trace) => answerOf(trace).steps.length);
      return [
        trend(Math.log2(few / many), 0, 1),
        `${few} against ${many}. Each of its moves costs many linear programs, but it calls on the adversary far less often. Our accelerated method is Table 1, with early moves worked out only roughly.`,
      ];
    },
  },
  {
    text: (before) => `Table 2 ends with a guaranteed profit of ${formatNumber(answerOf(before).profit)}.`,
    before: { ...table2, chart: 'orders' },
    question: 'What does Table 1, with its better memory, guarantee?',
    options: ['Less', 'The same, to the tolerance', 'More'],
    claim: 1,
    after: { ...table1, chart: 'orders' },
    reveal({ before, after }) {
      const [first, second] = [answerOf(before).profit, answerOf(after).profit];
      const tolerance = after.scenario.tolerance * after.stage.scale;
      return [
        trend(second, first, tolerance),
        `${formatNumber(second)}: the two differ by ${formatNumber(Math.abs(second - first), 2)}, with a tolerance of ${formatNumber(tolerance, 2)}. The method decides the route, not the destination. Orders may differ a little, as the valley’s floor is nearly flat.`,
      ];
    },
  },
];
