import { areas } from './areas.tsx';
import { arrows } from './arrows.tsx';
import { band } from './band.tsx';
import { bars } from './bars.tsx';
import { cloud } from './cloud.tsx';
import { dots } from './dots.tsx';
import { heat } from './heat.tsx';
import { line } from './line.tsx';
import type { Mark } from './mark.ts';
import { rule } from './rule.tsx';
import { text } from './text.ts';

/** Every kind of mark, under the `kind` that its series have. */
const MARKS = { areas, arrows, band, bars, cloud, dots, heat, line, rule, text };

type SeriesOf<M> = M extends Mark<infer S> ? S : never;

export type Series = SeriesOf<(typeof MARKS)[keyof typeof MARKS]>;

/** TypeScript cannot see that a series' kind picks the mark of that very series, hence the cast. */
export const markOf = (series: Series): Mark<Series> => MARKS[series.kind] as Mark<Series>;
