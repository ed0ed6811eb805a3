import { expect, test } from 'vitest';
import { linearAxis } from '../../../../src/app/charts/axes.ts';
import { tablesOf } from '../../../../src/app/charts/ChartTables.tsx';
import { layOut } from '../../../../src/app/charts/layout.ts';
import { mirror } from '../../../../src/app/charts/mirror.ts';
import { readout } from '../../../../src/app/charts/readout.ts';
import { between } from '../../../../src/app/charts/useGlide.ts';

const x = linearAxis('Order', [0, 10]);
const y = linearAxis('Profit', [0, 10]);
const layout = layOut({ x, y }, { width: 600, height: 400, fontSize: 14 });

const seriesOf = (kind, fields) => ({ kind, label: kind, colour: 'black', ...fields });
const chartOf = (...series) => ({ title: '', notice: '', x, y, series });
const readAt = (chart, across, up) => readout(chart, layout, [layout.x(across), layout.y(up)]);

test('the pointer reads out a point near it, and elsewhere the map behind', () => {
  const map = seriesOf('heat', {
    xs: [2, 8],
    ys: [2, 8],
    values: [1, 2, 3, null],
    range: [1, 3],
    palette: ['blue', 'red'],
  });
  const dots = seriesOf('dots', { points: [[2, 2]], weights: [0.25] });
  for (const chart of [chartOf(map, dots), chartOf(dots, map)]) {
    expect(readAt(chart, 2.1, 2)).toBe('dots: (2, 2.000), probability 0.25');
    expect(readAt(chart, 8, 2)).toBe('2.000 at (8, 2)');
    expect(readAt(chart, 8, 8)).toBeNull();
  }
});

test('a bar is read out where it is drawn, and guides and flags are not read out', () => {
  const bars = seriesOf('bars', { points: [[2, 0.5]], offset: 3 });
  expect(readAt(chartOf(bars), 5, 0.5)).toBe('bars: (2, 0.5000)');
  expect(readAt(chartOf(bars), 2, 0.5)).toBeNull();
  expect(readAt(chartOf(seriesOf('line', { points: [[5, 5]], guide: true })), 5, 5)).toBeNull();
  expect(readAt(chartOf(seriesOf('dots', { points: [[5, 5]], flag: true })), 5, 5)).toBeNull();
});

test('lines and bands share a table, areas have their own, and guides have none', () => {
  const tables = tablesOf(
    chartOf(
      seriesOf('line', { points: [[1, 5]] }),
      seriesOf('band', { points: [[1, 6, 4]] }),
      seriesOf('line', { points: [[1, 9]], guide: true }),
      seriesOf('areas', { boxes: [[1, 2, 3, 4]] }),
    ),
  );
  expect(tables).toEqual([
    { caption: 'Profit', columns: ['Order', 'line', 'band, least', 'band, most'], rows: [[1, 5, 4, 6]] },
    {
      caption: 'areas',
      columns: ['Order, from', 'Profit, from', 'Order, to', 'Profit, to'],
      rows: [[1, 3, 2, 4]],
    },
  ]);
});

test('mirroring changes the sign of heights and tags, and refuses a kind that has no mirror image', () => {
  const { series } = mirror(
    chartOf(
      seriesOf('line', { points: [[1, 5]], tag: { at: [1, 5] } }),
      seriesOf('rule', { axis: 'x', at: 3 }),
      seriesOf('rule', { axis: 'y', at: 3 }),
    ),
  );
  expect(series).toMatchObject([{ points: [[1, -5]], tag: { at: [1, -5] } }, { at: 3 }, { at: -3 }]);
  expect(() => mirror(chartOf(seriesOf('bars', { points: [] })))).toThrow('cannot be mirrored');
});

test('in a glide, dots travel, bars grow where they stand, and a series of another kind jumps', () => {
  const from = { points: [[0, 4]] };
  const to = { points: [[2, 8]] };
  const halfway = (first, second) => between(seriesOf(first, from), seriesOf(second, to), 0.5).points;
  expect(halfway('dots', 'dots')).toEqual([[1, 6]]);
  expect(halfway('bars', 'bars')).toEqual([[2, 4]]);
  expect(halfway('dots', 'line')).toEqual([[2, 8]]);
});
