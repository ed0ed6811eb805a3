import { normalCdf, normalDensity, normalQuantile } from '../../numerics/normal.ts';
import { certain } from './discrete.ts';
import type { Law } from './law.ts';

/** Draws below 0 become 0. The marginal is the whole normal law, as in the textbooks. */
export const normal: Law<'mean' | 'sd'> = {
  label: 'normal',
  parameters: ['mean', 'sd'],
  moments: ({ mean, sd }) => ({ mean, sd }),
  like: ({ mean, sd }) => ({ mean, sd }),
  fromNormal:
    ({ mean, sd }) =>
    (draw) =>
      Math.max(0, mean + sd * draw),
  marginal({ mean, sd }) {
    if (sd === 0) return certain(mean);
    const cdf = (x: number): number => normalCdf((x - mean) / sd);
    return {
      mean,
      sd,
      cdf,
      quantile: (p) => mean + sd * normalQuantile(p),
      leftover: (x) => (x - mean) * cdf(x) + sd * normalDensity((x - mean) / sd),
    };
  },
};
