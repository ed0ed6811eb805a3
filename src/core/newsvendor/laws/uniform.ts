import { clamp } from '../../numerics/dense.ts';
import { certain } from './discrete.ts';
import type { Law, MeanAndSd } from './law.ts';

const moments = ({ low, high }: { low: number; high: number }): MeanAndSd => ({
  mean: (low + high) / 2,
  sd: (high - low) / Math.sqrt(12),
});

export const uniformLaw: Law<'low' | 'high'> = {
  label: 'uniform',
  parameters: ['low', 'high'],
  moments,
  like({ mean, sd }) {
    const reach = Math.min(mean, Math.sqrt(3) * sd);
    return { low: mean - reach, high: mean + reach };
  },
  fault: ({ low, high }) =>
    high < low ? ['high', `${high} is below the lowest demand, ${low}; raise it or lower that`] : null,
  marginal({ low, high }) {
    if (low === high) return certain(low);
    const cdf = (x: number): number => clamp((x - low) / (high - low), 0, 1);
    return {
      ...moments({ low, high }),
      cdf,
      quantile: (p) => low + p * (high - low),
      leftover: (x) => ((high - low) * cdf(x) ** 2) / 2 + Math.max(0, x - high),
    };
  },
};
