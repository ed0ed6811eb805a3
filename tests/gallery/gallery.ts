/**
 * Every example chart by its name. Each file in `examples` exports `EXAMPLES`, which maps a name to a function that
 * computes a `ChartSpec`, at once or as a promise.
 */
export const GALLERY = Object.values(import.meta.glob('./examples/*.ts', { eager: true })).flatMap(
  ({ EXAMPLES }) => Object.entries(EXAMPLES),
);
