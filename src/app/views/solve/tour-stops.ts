import type { Trace } from '../../../core/experiments/assemble.ts';
import { formatShort, plural } from '../../../core/format.ts';
import type { Model } from '../../../core/models.ts';
import { momentOf } from '../../pictures/playback/moment.ts';

export interface Stop {
  /** What to point at. */
  target: string;
  text: string;
  position?: number;
  model?: Model;
}

/** The tour, in the numbers of the run that is shown. */
export function tourStops({ scenario, instance, runs }: Trace): Stop[] {
  const [{ name, cost, price, salvage }] = scenario.products;
  const short = (value: number): string => formatShort(value, 3);
  const mean = instance.mean[0];
  const sd = Math.sqrt(instance.covariance[0][0]);
  const reach = sd * Math.sqrt(Math.min(scenario.gamma1, scenario.gamma2));
  const [h1, h2] = (['h1', 'h2'] as const).map((model) => {
    const run = runs.find((one) => one.model === model);
    const best = run && momentOf(run, null).answer;
    return best && best.upper !== null
      ? { promised: -best.upper, earned: best.unseen?.profit ?? NaN }
      : undefined;
  });
  const tested = h1 && h2 && !Number.isNaN(h1.earned + h2.earned);
  const adversary = '.charts > :nth-child(2)';
  return [
    {
      target: '.controls .products',
      text: `A vendor must decide how many units to order for one day: too many are wasted, and too few lose sales. ${name} costs ${cost} and sells for ${price}; a unit that is left over fetches ${salvage}. H1 and H2, from a paper of 2022, are two ways to decide.`,
    },
    {
      target: adversary,
      model: 'h1',
      text: `All that the vendor knows is ${plural(instance.dataRows, 'past day')}, the grey dots. The future may differ, so an adversary is allowed to make bad days likelier, within a model’s limits. The vendor wants the order whose worst case is best; that worst case is the model’s promise.`,
    },
    {
      target: '.gammas',
      model: 'h1',
      text: `In model H1 there are two limits. γ₁ = ${scenario.gamma1} lets the true mean be up to ${scenario.gamma1 <= scenario.gamma2 ? '√γ₁' : '√γ₂'} = ${formatShort(reach / (sd || 1), 2)} standard deviations from the past mean: for ${name}, anywhere from ${short(mean - reach)} to ${short(mean + reach)} units. γ₂ limits how widely days spread. Drag γ₁, or its ring in the picture, and watch the promise.`,
    },
    {
      target: '.charts > :first-child',
      model: 'h1',
      position: 5,
      text: 'The best order is found by taking turns. The vendor’s planner tries an order, the adversary answers with its worst case, and the planner learns from that. The charts show the latest try, the cards the best so far. What has been tried and what can still be hoped for close in. Press Play.',
    },
    ...(h2
      ? [
          {
            target: adversary,
            model: 'h2' as const,
            text: `Model H2 assumes much more: that every single day lies inside the small ellipse. Only ${instance.admitted.filter((j) => j < instance.dataRows).length} of the ${plural(instance.dataRows, 'past day')} did. So its adversary is weak, and cannot use any really bad day.`,
          },
        ]
      : []),
    {
      target: '.answers',
      model: 'h1',
      text: tested
        ? `A promise holds only if its assumption does. H2 promises ${short(h2.promised)}, and its order earns ${short(h2.earned)} on unseen days, drawn afresh from the true demand. H1 promises ${short(h1.promised)}, and earns ${short(h1.earned)}. A higher promise shows only a weaker adversary. Either order may earn more, and here ${h1.earned > h2.earned ? 'H1' : 'H2'}’s does; but a budget or a loan can rest only on a promise that is kept.`
        : 'A promise holds only if its assumption does. A higher promise shows a weaker adversary, not a better order: judge orders by what they earn on unseen days, and promises by whether they are kept.',
    },
  ];
}
