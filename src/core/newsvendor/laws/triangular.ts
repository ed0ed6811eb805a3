import { certain } from './discrete.ts';
import type { Law, MeanAndSd } from './law.ts';

type Corners = Record<'low' | 'mode' | 'high', number>;

const moments = ({ low, mode, high }: Corners): MeanAndSd => ({
  mean: (low + mode + high) / 3,
  sd: Math.sqrt(((high - low) ** 2 + (mode - low) ** 2 + (high - mode) ** 2) / 36),
});

export const triangular: Law<keyof Corners> = {
  label: 'triangular',
  parameters: ['low', 'mode', 'high'],
  moments,
  like({ mean, sd }) {
    const reach = Math.min(mean, Math.sqrt(6) * sd);
    return { low: mean - reach, mode: mean, high: mean + reach };
  },
  shifted(corners, growth, widening) {
    const { mean } = moments(corners);
    const stretch = Math.min(widening, mean / (mean - corners.low) || 1);
    const moved = (corner: number): number => Math.max(0, growth * (mean + stretch * (corner - mean)));
    return { low: moved(corners.low), mode: moved(corners.mode), high: moved(corners.high) };
  },
  fault({ low, mode, high }) {
    if (mode < low) return ['mode', `${mode} is below the lowest demand, ${low}; raise it or lower that`];
    return high < mode
      ? ['high', `${high} is below the likeliest demand, ${mode}; raise it or lower that`]
      : null;
  },
  marginal(corners) {
    const { low, mode, high } = corners;
    if (low === high) return certain(low);
    const { mean, sd } = moments(corners);
    const rising = (high - low) * (mode - low);
    const falling = (high - low) * (high - mode);
    const below = (x: number, power: number): number => (x > low ? (x - low) ** power / rising : 0);
    const above = (x: number, power: number): number => (x < high ? (high - x) ** power / falling : 0);
    return {
      mean,
      sd,
      cdf: (x) => (x <= mode ? below(x, 2) : 1 - above(x, 2)),
      quantile: (p) =>
        p <= below(mode, 2) ? low + Math.sqrt(p * rising) : high - Math.sqrt((1 - p) * falling),
      leftover: (x) => (x <= mode ? below(x, 3) / 3 : x - mean + above(x, 3) / 3),
    };
  },
};
