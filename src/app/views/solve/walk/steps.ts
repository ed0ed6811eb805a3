import { CURRENCY, NEAR_ENOUGH, SOUP, STALL } from './stall.ts';

/** The walk's story. Each step adds one element. Links count the steps from 1. */
export const STEPS = [
  {
    name: 'days',
    title: 'The past days',
    story: `You run a soup stall. Each morning you order soup at ${CURRENCY}${SOUP.cost} a litre, you sell it at ${CURRENCY}${SOUP.price}, and what is left at night is thrown away. You must order before you know the day’s demand. All that you have to go on is the last ${STALL.demand.samples} days.`,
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
      'The future may be worse than those few days. To be safe, imagine an opponent, the adversary. It sees your order, and answers by choosing how often each of the past days comes up, so as to hurt you most. What you still clear on average is called your order’s promise.',
  },
  {
    name: 'limits',
    title: 'The adversary’s two limits',
    story:
      'Without limits, the adversary would make every day the slowest one. So γ₁ (gamma one) limits how far it may shift the mean, or average, demand. And γ₂ limits how far its days may stray from the past mean. You choose both, by how little you trust the past. These rules are called model H1, and the later steps keep to 0.1 and 1.1.',
  },
  {
    name: 'cut',
    title: 'The cut',
    story:
      'To find the best order, a planner counts cost, as the textbooks do: money out less money in. So a profit is a cost below zero, and lower is better. The adversary could give the same answer to any other order, so every order costs at least what the grey curve shows. That curve only ever bends upwards, so it stays above the straight line that touches it at your dot. That line is called a cut.',
  },
  {
    name: 'bounds',
    title: 'You are the planner',
    story: `Now try orders one by one, and keep every cut. The best cost of all is trapped between two bounds. Try number k costs vₖ, so the best cannot be higher than that. Before each try, the cuts so far give a floor tₖ, and the best cannot be lower. Bring the floor within ${CURRENCY}${NEAR_ENOUGH} of your best try, and you have proved that order nearly best.`,
  },
  {
    name: 'algorithm',
    title: 'The algorithm plays',
    story: `The computer plays the same game by one rule: try the order where the cuts leave the cost lowest, even if it looks silly. If that order really costs so little, the bounds have met. If it costs more, its cut rules out that false hope, and the orders near it, for good. Fewer and fewer hopes are left, so the floor rises until the gap is under ${CURRENCY}${NEAR_ENOUGH}.`,
  },
  {
    name: 'models',
    title: 'H1 or H2?',
    story:
      'A second model, H2, gives the adversary far less room: every single day, and not just the mean, must lie in γ₁’s band. So it promises more. We test both on many unseen days, which only a simulation can do. The two orders earn about the same, but only H1 told you a profit that you can count on. Use H2 only if you know that demand always stays close to its mean.',
  },
] as const;

export type StepName = (typeof STEPS)[number]['name'];
