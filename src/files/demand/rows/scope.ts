import type { Period, ReadOptions } from '../options.ts';
import { weekdaysInWords } from './weekdays.ts';

/** What the rows stand for, as in “Saturdays only”, unless that is simply the file's own periods. */
export function scopeOf({ weekdays, where = [] }: ReadOptions, per: Period): string | undefined {
  const columns = [...new Set(where.map(([column]) => column))];
  const valuesOf = (name: string): string =>
    where.flatMap(([column, value]) => (column === name ? [`“${value}”`] : [])).join(' or ');
  const parts = [
    ...(weekdays ? [`${weekdaysInWords(weekdays)} only`] : []),
    ...columns.map((name) => `${name} ${valuesOf(name)} only`),
    ...(per === 'week' || per === 'month' ? [`a whole ${per} at a time`] : []),
  ];
  return parts.length > 0 ? parts.join(', ') : undefined;
}
