import { formatCount, formatShort } from '../../format.ts';
import { certain, discrete } from './discrete.ts';
import type { Law } from './law.ts';

/** The law is held as a table, which grows with the root of the mean. */
const LARGEST_MEAN = 1e7;
/** Values less likely than this, against the likeliest, are left out. */
const NEGLIGIBLE = 1e-20;

export const poisson: Law<'mean'> = {
  label: 'Poisson',
  parameters: ['mean'],
  moments: ({ mean }) => ({ mean, sd: Math.sqrt(mean) }),
  like: ({ mean }) => ({ mean }),
  fault: ({ mean }) =>
    mean > LARGEST_MEAN
      ? [
          'mean',
          `is too large for a Poisson law, whose limit is ${formatCount(LARGEST_MEAN)}; use the normal law with sd ${formatShort(Math.sqrt(mean))}`,
        ]
      : null,
  marginal({ mean }) {
    if (mean === 0) return certain(0);
    // Outwards from the mode, by the ratio of neighbours, so that no factorial is needed.
    const mode = Math.floor(mean);
    const values: number[] = [];
    const masses: number[] = [];
    for (let k = mode, mass = 1; mass > NEGLIGIBLE; mass *= mean / ++k) masses[values.push(k) - 1] = mass;
    for (let k = mode - 1, mass = mode / mean; mass > NEGLIGIBLE; mass *= k-- / mean)
      masses[values.push(k) - 1] = mass;
    const table = discrete(values, masses);
    return { ...table, mean, sd: Math.sqrt(mean), quantile: (p) => (p >= 1 ? Infinity : table.quantile(p)) };
  },
};
