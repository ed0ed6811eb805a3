import type { Measure, PaperModel } from './figures.ts';

/** Tables 3 and 4 of Lin, Zhang and Shi (2022), doi:10.3390/math10071175. Shown for comparison; nothing is tuned to them. */
export const PUBLISHED_COUNTS = [2, 4, 6, 8, 10, 12];

export const PUBLISHED: Record<PaperModel, Record<Measure, number[]>> = {
  h1: {
    seconds: [31.23, 44.77, 52.96, 52.58, 56.23, 65.79],
    iterations: [48, 66, 72, 69, 74, 85],
    value: [0.9669, 0.9663, 0.9616, 0.9578, 0.9659, 0.9629],
  },
  h2: {
    seconds: [28.85, 32.74, 38.56, 41.87, 61.81, 63.15],
    iterations: [48, 50, 57, 57, 76, 75],
    value: [0.9483, 0.7441, 0.7603, 0.8045, 0.8577, 0.8433],
  },
};
