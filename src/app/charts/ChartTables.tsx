import type { ReactNode } from 'react';
import type { Cell, Table } from '../../files/table.ts';
import { DataTable } from '../kit/DataTable.tsx';
import type { Column } from './marks/mark.ts';
import { markOf } from './marks/registry.ts';
import type { ChartSpec } from './spec.ts';
import { heightTitle } from './tabulate.ts';

type Captioned = Table & { caption: string };

/** A chart as tables that read aloud: lines in one panel over the same xs share one, and every other series has its own. */
export function tablesOf(spec: ChartSpec): Captioned[] {
  const { x, series } = spec;
  const across = (value: number | null): Cell => x.names?.[(value ?? 0) - 1] ?? value;
  const groups: { title: string; group: Column[] }[] = [];
  const others: Captioned[] = [];
  for (const one of series) {
    const mark = markOf(one);
    const title = heightTitle(spec, one);
    const columns = mark.columns?.(one);
    for (const column of columns ?? []) {
      const xs = [...column.values.keys()];
      const joined = groups.find(
        ({ title: other, group: [first] }) =>
          other === title &&
          2 * xs.filter((at) => first.values.has(at)).length >= Math.min(xs.length, first.values.size),
      );
      if (joined) joined.group.push(column);
      else groups.push({ title, group: [column] });
    }
    if (columns) continue;
    const { rows, extra } = mark.rows(one, title);
    const headings = mark.headings?.(x.title, title) ?? [x.title, title, ...extra];
    const used = [...headings.keys()].filter((i) => rows.some((row) => typeof row[i] === 'number'));
    others.push({
      caption: one.label,
      columns: used.map((i) => headings[i]),
      rows: rows.map((row) => used.map((i) => (i === 0 ? across(row[0]) : row[i]))),
    });
  }
  const shared = groups.map(({ title, group }): Captioned => ({
    caption: title,
    columns: [x.title, ...group.map(({ heading }) => heading)],
    rows: [...new Set(group.flatMap(({ values }) => [...values.keys()]))]
      .sort((a, b) => a - b)
      .map((at) => [across(at), ...group.map(({ values }) => values.get(at) ?? 'none')]),
  }));
  return [...shared, ...others].filter(({ rows }) => rows.length > 0);
}

export const ChartTables = ({ spec }: { spec: ChartSpec }): ReactNode => (
  <DataTable table={tablesOf(spec)} label={`${spec.title}, as tables`} />
);
