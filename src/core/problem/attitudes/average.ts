import { dot } from '../../numerics/dense.ts';
import type { RiskAttitude } from './attitude.ts';

/** Risk-neutral: U(L) = L. */
export const average: RiskAttitude = {
  kind: 'average',
  measure: 'mean',
  rho: null,
  value: (losses, weights) => dot(weights, losses),
  emphasis: (_, weights) => weights,
  influence: (losses) => losses,
  scaleOver: ([least, top]) => ({
    fromLoss: (loss) => (top > least ? (loss - least) / (top - least) : 0),
    toLoss: (mean) => (top > least ? least + mean * (top - least) : top),
  }),
};
