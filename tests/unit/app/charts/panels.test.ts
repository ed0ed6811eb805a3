import { expect, test } from 'vitest';
import { linearAxis, percentAxis } from '../../../../src/app/charts/axes.ts';
import { gripPixel } from '../../../../src/app/charts/Grip.tsx';
import { layOut } from '../../../../src/app/charts/layout.ts';
import { readout } from '../../../../src/app/charts/readout.ts';
import { tabulate } from '../../../../src/app/charts/tabulate.ts';
import { graspAt } from '../../../../src/app/charts/usePointerDrag.ts';

const spec = {
  x: linearAxis('Demand', [0, 10]),
  y: linearAxis('Profit', [0, 100]),
  strip: { ...percentAxis('Probability', 100, 0), share: 0.4 },
  series: [
    { kind: 'line', label: 'Earned', points: [[4, 50]] },
    { kind: 'bars', label: 'Days', panel: 'strip', points: [[4, 60]] },
  ],
};
const layout = layOut(spec, { width: 600, height: 400, fontSize: 14 });
const { strip, both } = layout;

test('the strip lies under the first panel, along the same x axis', () => {
  expect(strip.top).toBeGreaterThan(layout.bottom);
  expect(strip.x(4)).toBe(layout.x(4));
  expect([strip.y(100), strip.y(0)]).toEqual([strip.top, strip.bottom]);
  expect([both.y(100), both.y(0)]).toEqual([layout.top, strip.bottom]);
});

test('a series is read out, and a handle taken, in its own panel', () => {
  expect(readout(spec, layout, [layout.x(4), layout.y(60)])).toBe('Earned: (4, 50.00)');
  expect(readout(spec, layout, [layout.x(4), strip.y(50)])).toBe('Days: (4, 60.00)');
  const handle = { panel: 'strip', look: 'ring', at: [2, 0], holds: { xs: [8], ys: [0] } };
  expect(gripPixel(handle, layout)).toEqual([layout.x(2), strip.bottom]);
  expect(graspAt([handle], layout, [layout.x(8), strip.bottom], 8).hold).toBe(0);
  expect(graspAt([handle], layout, [layout.x(8), layout.bottom], 8)).toBeUndefined();
});

test('the CSV has a column for each panel', () => {
  expect(tabulate(spec)).toEqual({
    columns: ['Series', 'Demand', 'Profit', 'Probability'],
    rows: [
      ['Earned', 4, 50, null],
      ['Days', 4, null, 60],
    ],
  });
});
