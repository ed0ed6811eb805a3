import { DEFAULT_FIGURES } from '../../../core/experiments/figure-options.ts';
import { atPaperPrices, type FigurePlan } from '../../../core/experiments/figures.ts';
import { paperScenario } from '../../../core/newsvendor/paper.ts';
import { PRODUCT_KEYS } from '../../../core/settings/product-settings.ts';
import { SET_SETTINGS, SOLVER_SETTINGS } from '../../../core/settings/scenario-settings.ts';
import { differences, settingsOf } from '../../controls/differences.ts';

/** Prices are named as a whole. The rest the paper does not state, or has no use for. */
const UNCOUNTED = [
  'products',
  ...PRODUCT_KEYS.map((key) => `products.${key}`),
  'demand.samples',
  'demand.seed',
  'demand.edits',
  'gridPoints',
  ...Object.keys(SOLVER_SETTINGS),
  ...Object.keys(SET_SETTINGS).filter((key) => key !== 'gamma1' && key !== 'gamma2'),
];

/** How the figures' settings differ from the paper's, in words. Empty if they do not. */
export function departuresOf(plan: FigurePlan): string {
  const paper = paperScenario(plan.scenario.products.length);
  return [
    !atPaperPrices(plan) && (plan.ownProducts ? 'your products' : 'other prices'),
    settingsOf(differences(paper, plan.scenario).filter(({ field }) => !UNCOUNTED.includes(field))),
    plan.method !== DEFAULT_FIGURES.method && `the ${plan.method} method`,
  ]
    .filter(Boolean)
    .join(', ');
}
