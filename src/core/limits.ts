/** Limits on any input. Those of a single model are in its description, in models.ts. */
export const LIMITS = {
  products: 30,
  rows: 100_000,
  cells: 2_000_000,
  gridPoints: 100_000,
  /** A scenario file, and a workbook both packed and unpacked. */
  fileBytes: 20 * 2 ** 20,
  textBytes: 100 * 2 ** 20,
  /** Keeps squares and products of prices and demands far from overflow. */
  magnitude: 1e30,
} as const;
