import { normalCdf, normalQuantile } from '../../numerics/normal.ts';
import { certain } from './discrete.ts';
import type { Law } from './law.ts';

const sigmaOf = (cv: number): number => Math.sqrt(Math.log1p(cv ** 2));

function fromNormal({ mean, cv }: { mean: number; cv: number }): (draw: number) => number {
  const sigma = sigmaOf(cv);
  return (draw) => mean * Math.exp(sigma * draw - sigma ** 2 / 2);
}

export const lognormal: Law<'mean' | 'cv'> = {
  label: 'log-normal',
  parameters: ['mean', 'cv'],
  moments: ({ mean, cv }) => ({ mean, sd: mean * cv }),
  like: ({ mean, sd }) => ({ mean, cv: mean > 0 ? sd / mean : 0 }),
  fromNormal,
  marginal({ mean, cv }) {
    const sigma = sigmaOf(cv);
    if (mean * sigma === 0) return certain(mean);
    const rank = (x: number): number => Math.log(x / mean) / sigma + sigma / 2;
    return {
      mean,
      sd: mean * cv,
      quantile: (p) => fromNormal({ mean, cv })(normalQuantile(p)),
      cdf: (x) => (x > 0 ? normalCdf(rank(x)) : 0),
      leftover: (x) => (x > 0 ? x * normalCdf(rank(x)) - mean * normalCdf(rank(x) - sigma) : 0),
    };
  },
};
