import { beforeAll, expect, test } from 'vitest';
import { allBuilders, buildersIn, recordCalls } from '../../../gallery/builders.ts';
import { GALLERY } from '../../../gallery/gallery.ts';
import { snapshotOf } from '../../../gallery/snapshot.ts';

const charts = new Map();
let called;

beforeAll(async () => {
  const stop = await recordCalls();
  for (const [name, build] of GALLERY) {
    // An example that throws fails its own test, and no other.
    charts.set(name, Promise.resolve().then(build));
    await Promise.allSettled([charts.get(name)]);
  }
  called = await stop();
}, 300_000);

// After a change that is meant, look at the pictures by `npm run gallery`, and renew the snapshots by `npx vitest run gallery -u`.
test.each(GALLERY.map(([name]) => name))('the chart %s is as its snapshot', async (name) => {
  const snapshot = snapshotOf(await charts.get(name));
  await expect(snapshot).toMatchFileSnapshot(`../../../gallery/snapshots/${name}.txt`);
});

test('no two examples have one name', () => {
  expect(charts.size).toBe(GALLERY.length);
});

test('every chart builder is run by an example', () => {
  const builders = allBuilders();
  expect(builders).toContain('src/app/pictures/algorithm/bounds.ts: boundsChart');
  expect(builders.filter((builder) => !called.includes(builder))).toEqual([]);
});

test('a chart builder is known by its type, or by the chart that it writes out', () => {
  const source = `
    export function typed(): ChartSpec { return other(); }
    const arrow = (): ChartSpec => other();
    export const Inline = () => <Chart spec={{ title, x, y: axis, series: [] }} />;
    export const Passing = () => <Chart spec={typed()} />;
    function place() { return { x, y }; }`;
  expect(buildersIn('example.tsx', source)).toEqual(['typed', 'arrow', 'Inline']);
});
