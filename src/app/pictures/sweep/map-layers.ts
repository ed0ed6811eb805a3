import { extent } from '../../../core/numerics/dense.ts';
import { finite } from '../../charts/axes.ts';
import type { HeatSeries } from '../../charts/marks/heat.tsx';
import { ABOVE_BRIGHT, BELOW_DARK, DARK_TO_BRIGHT } from '../palettes.ts';

type Range = readonly [number, number];

/** Tukey's rule: a value is an outlier if it lies further than this many interquartile ranges beyond a quartile. */
const FENCE = 1.5;
/** Outliers are set apart only if the other cells would get less than this share of the colours. */
const CROWDED = 0.75;
/** Cells that differ by less than this share of the map's largest value are level, to within the solver's tolerance. */
const LEVEL = 1e-3;

/** The values that the main palette spans: all of them, unless outliers would flatten the rest. */
function mainRange(known: number[]): Range {
  if (known.length === 0) return [0, 1];
  const sorted = known.toSorted((a, b) => a - b);
  const [lower, upper] = [0.25, 0.75].map((share) => sorted[Math.round(share * (sorted.length - 1))]);
  const reach = FENCE * (upper - lower);
  const [from, to] = extent(sorted.filter((value) => value >= lower - reach && value <= upper + reach));
  const [least, most] = extent(sorted);
  const isCrowded = to - from < CROWDED * (most - least);
  const isLevel = to - from <= LEVEL * Math.max(-least, most);
  return isCrowded && !isLevel ? [from, to] : [least, most];
}

/** A heat map whose colours resolve most of its cells. Outliers lie over it, with colours and a key of their own. */
export function mapLayers(map: Omit<HeatSeries, 'palette' | 'range'>): HeatSeries[] {
  const range = mainRange(finite(map.values));

  function outliers(
    label: string,
    palette: HeatSeries['palette'],
    isOutlier: (value: number) => boolean,
  ): HeatSeries[] {
    const values = map.values.map((value) => (value !== null && isOutlier(value) ? value : null));
    const known = finite(values);
    return known.length > 0 ? [{ ...map, label, values, palette, range: extent(known), overlay: true }] : [];
  }

  return [
    { ...map, palette: DARK_TO_BRIGHT, range },
    ...outliers('Higher still', ABOVE_BRIGHT, (value) => value > range[1]),
    ...outliers('Lower still', BELOW_DARK, (value) => value < range[0]),
  ];
}
