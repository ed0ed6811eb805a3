import { infoOf, type Model, MODELS } from '../../core/models.ts';
import type { Meaning } from '../kit/Glossed.tsx';
import { lookOf } from './models.ts';

type Entry = [term: string, pattern: RegExp, meaning: string];

function entryOf(model: Model): Entry {
  const { name } = infoOf(model);
  // A word boundary would miss a name that is not in Latin letters.
  return [name, new RegExp(`(?<!\\w)${name}(?!\\w)`), lookOf(model).glossary];
}

/** Every term that the page uses, in the order in which a newcomer meets them. */
const ENTRIES: Entry[] = [
  [
    'Adversary',
    /\badversary/i,
    'An imagined opponent, who sees the order and then picks the worst pattern of demand that the model allows.',
  ],
  ['Planner', /\bplanner/i, 'The side that picks the order. It knows only the adversary’s answers so far.'],
  [
    'Promise',
    /\bpromise[sd]?/i,
    'The profit that the order is certified to reach over many days if the model’s assumption about demand is true. A narrower assumption promises more, and is more often false.',
  ],
  [
    'Unseen days',
    /\bunseen (days|demand)/i,
    'Demand that played no part in choosing the order: fresh draws from the law, or the last quarter of your table. It tests a promise.',
  ],
  [
    'Day',
    /\bpast days/i,
    'One observation of demand, for every product at once. In a file it is a row, and may stand for a week or a month.',
  ],
  ...MODELS.map(entryOf),
  [
    'Any demand',
    /\bany demand|\binvented days?/i,
    'The adversary of H1, H2 and Wasserstein may invent days, anywhere between the least and the largest demand. The promise then covers days unlike any seen.',
  ],
  [
    'γ₁',
    /γ₁/i,
    'How far true mean demand may be from the past mean: √γ₁ standard deviations. So γ₁ = 0.1 allows about a third of a standard deviation.',
  ],
  [
    'γ₂',
    /γ₂/i,
    'How widely demand may spread around the past mean: up to √γ₂ times the past standard deviation.',
  ],
  [
    'Loss',
    /\bloss(es)?\b/i,
    'A day’s profit with its sign changed. The paper minimises loss; maximising profit is the same thing.',
  ],
  [
    'Utility',
    /\b(dis)?utility|\bE U\b/i,
    'A score under which a bad day hurts more than a good day helps. The paper’s E U is the mean of exp(loss ÷ ρ), so lower is better.',
  ],
  [
    'Risk tolerance ρ',
    /ρ|\brisk tolerance/i,
    'The size of loss that begins to frighten the vendor, in money. A small ρ plans for the worst day, a large one for the average.',
  ],
  [
    'Certainty equivalent',
    /\bcertainty[- ]equivalents?|\bCE\b/i,
    'The sure profit that a cautious vendor would swap for the uncertain one. It is a little below the average profit.',
  ],
  [
    'CVaR',
    /\bCVaR\b/i,
    'Conditional value at risk: the average over only the worst days. At level 0.9 those are the worst tenth.',
  ],
  ['Moments', /\bmoments\b/i, 'The mean of demand, and its spread with the correlations between products.'],
  [
    'Worst case',
    /\bworst[- ]case/i,
    'The adversary’s answer: a probability for each day, chosen to hurt this order most.',
  ],
  [
    'Pool',
    /\bpool(ed)?\b/i,
    'All the worst cases that the adversary has given so far. The planner’s next order is the best against the whole pool.',
  ],
  [
    'Cut',
    /(?<=\b(?:a|the|its|each|every|one|any|newest|\d+) )cuts?\b/i,
    'What the planner keeps of one answer: a straight line that touches the true worst-case cost at the order tried, and is never above it.',
  ],
  [
    'Bounds',
    /\bbounds\b|vₖ|tₖ/i,
    'The least possible cost lies between two bounds. From above, vₖ is the cost of the order tried in round k. From below, tₖ is a floor that no order can get under, and it only rises.',
  ],
  [
    'Gap',
    /\bgap\b/i,
    'The distance between the bounds. No other order can promise more than this much extra profit; a gap on the grid speaks only of the grid’s orders.',
  ],
  [
    'Core points',
    /\bcore points?/i,
    'Made-up days close to the mean, added so that H2 has something to choose from. They are our device, not the paper’s.',
  ],
  [
    'Ellipse',
    /\bellips(e|oid)/i,
    'The demands within a set number of standard deviations of the past mean. H1 keeps the mean inside it; H2 keeps every day inside it.',
  ],
  ['Salvage', /\bsalvage/i, 'What an unsold unit still fetches. It is negative if disposal costs money.'],
  ['Penalty', /\bpenalty/i, 'What a lost sale costs beyond its lost margin, such as goodwill.'],
  [
    'Critical fractile',
    /\bcritical fractile/i,
    'The share of days on which the best order meets all demand: the cost of a unit too few, over that plus the cost of a unit too many.',
  ],
  [
    'Fill rate',
    /\bfill rate/i,
    'The share of all demand that is met from stock. It is usually far above the share of days without a lost sale.',
  ],
  [
    'Scarf’s rule',
    /\bScarf’s rule/i,
    'The best order if only the mean and the variance of demand are known.',
  ],
  [
    'Stock effect α',
    /α|\bstock effect/i,
    'How strongly the order moves demand: the centre of the adversary’s set follows the order by this share.',
  ],
  [
    'Slater’s condition',
    /\bSlater’s condition/i,
    'That the adversary’s set has room inside it, with no limit exactly binding. The paper’s proof of convergence assumes it.',
  ],
  [
    'The paper',
    /\bthe paper|\ba paper of 2022/i,
    'Lin, Zhang and Shi, “An Alternating Iteration Algorithm for a Parameter-Dependent Distributionally Robust Optimization Model”, Mathematics, 2022.',
  ],
];

export const GLOSSARY: Meaning[] = ENTRIES.map(([term, pattern, meaning]) => ({ term, pattern, meaning }));

/** The terms of the opening screen that it does not explain on the spot. */
export const FIRST_TERMS = GLOSSARY.filter(({ term }) => ['Adversary', 'Promise', 'Salvage'].includes(term));
