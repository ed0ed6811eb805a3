import { expect, test } from 'vitest';
import { tabulate } from '../../../../src/app/charts/tabulate.ts';
import { mapLayers } from '../../../../src/app/pictures/sweep/map-layers.ts';

const layersOf = (values) =>
  mapLayers({ kind: 'heat', label: 'Map', colour: '', xs: [...values.keys()], ys: [0], values });
const keysOf = (values) => layersOf(values).map(({ label, range }) => [label, ...range]);

const RAMP = [10, 11, 12, 13, 14, 15, 16, 17, 18, 19];

test('outliers on either side get keys of their own, and leave the main colours to the rest', () => {
  expect(keysOf([-50, ...RAMP, null, 80, 90])).toEqual([
    ['Map', 10, 19],
    ['Higher still', 80, 90],
    ['Lower still', -50, -50],
  ]);
});

test('a map without outliers has one key', () => {
  expect(keysOf(RAMP)).toEqual([['Map', 10, 19]]);
});

test('rounding on a plateau is not blown up to fill the colours', () => {
  expect(keysOf([...RAMP.map((step) => 5 - 1e-7 * step), 0, 8])).toEqual([['Map', 0, 8]]);
});

test('the table has every cell once', () => {
  const values = [...RAMP, 90];
  const { rows } = tabulate({ x: { title: 'x' }, y: { title: 'y' }, series: layersOf(values) });
  expect(rows.map((row) => row.at(-1))).toEqual(values);
});
