import { NEAR_ENOUGH, SOUP, STALL } from './stall.ts';

/** The walk's story. Each step adds one element. Links count the steps from 1. */
export const STEPS = [
  {
    name: 'days',
    title: 'The past days',
    story: `You run a soup stall. Each morning you order soup at ${SOUP.cost} a litre, you sell it at ${SOUP.price}, and what is left at night is thrown away. You must order before you know the day’s demand. All that you have to go on is the last ${STALL.demand.samples} days.`,
  },
  {
    name: 'profit',
    title: 'An order and its profit',
    story:
      'Pick an order. On a busy day you sell all of it, and on a slow day you pay for soup that nobody buys. The line shows what your order earns at each demand. Order more, and the good days get better while the slow days get worse.',
  },
  {
    name: 'adversary',
    title: 'The adversary',
    story:
      'The future may be worse than those few days. To be safe, imagine an adversary. It sees your order, and then chooses how often each kind of day comes up, so as to hurt you most within some limits. What you still clear on average is called your order’s promise.',
  },
  {
    name: 'limits',
    title: 'The adversary’s two limits',
    story:
      'Without limits, the adversary would make every day the slowest one. So γ₁ (gamma one) limits how far it may shift mean demand: the mean must stay in the dark band. And γ₂ limits how widely it may spread the days around the past mean. These rules are called model H1. Raise either limit, and watch the promise.',
  },
  {
    name: 'cut',
    title: 'The cut',
    story:
      'Which order has the best promise? From here on we count cost, which is profit with its sign turned, so lower is better. The costs of all orders form a bowl, which you cannot see. But each answer gives you one point of the bowl and its slope there. The line with that slope is called a cut, and the whole bowl lies on or above it.',
  },
  {
    name: 'bounds',
    title: 'You are the planner',
    story: `Now every cut stays, and the best possible cost is trapped between two bounds. It is no higher than vₖ, the cost of your k-th try, since you can have that. It is no lower than the floor tₖ, the lowest point that your cuts allow just before try k. Bring tₖ within ${NEAR_ENOUGH} of your best try, and you have proved that order nearly best.`,
  },
  {
    name: 'algorithm',
    title: 'The algorithm plays',
    story:
      'The algorithm plays the same game by one rule: always try the lowest point that the cuts allow. If that order really costs so little, the bounds meet. If it costs more, its new cut rules that low spot out. Cuts are never taken away, so tₖ can only rise, and the gap must close.',
  },
  {
    name: 'models',
    title: 'H1 or H2?',
    story:
      'Model H2 gives the adversary far less room: every single day, and not just the mean, must lie in the dark band. So H2 promises more, but real days fall outside the band and break that promise, as the test on unseen days shows. Use H1’s order when you must be able to count on the promise. Use H2’s only if you know that demand always stays close to its mean.',
  },
] as const;

export type StepName = (typeof STEPS)[number]['name'];
