import jStat from 'jstat';

/** The standard normal law. */

export const normalDensity = (z: number): number => Math.exp(-(z * z) / 2) / Math.sqrt(2 * Math.PI);
export const normalCdf = (z: number): number => jStat.erfc(-z / Math.SQRT2) / 2;
export const normalQuantile = (p: number): number => (p >= 1 ? Infinity : -Math.SQRT2 * jStat.erfcinv(2 * p));
