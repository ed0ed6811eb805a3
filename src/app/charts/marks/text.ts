import type { BaseSeries, Mark } from './mark.ts';

/** Words above points. Where there is no room for all, the later ones are left out. */
export interface TextSeries extends BaseSeries {
  kind: 'text';
  points: readonly (readonly [x: number, y: number, text: string])[];
}

export const text: Mark<TextSeries> = {
  labels: ({ points }) => points,
  rows: () => ({ rows: [], extra: [] }),
};
