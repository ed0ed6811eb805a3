import { expect, test } from 'vitest';
import { categoryAxis, countAxis, linearAxis } from '../../../../src/app/charts/axes.ts';
import { layOut } from '../../../../src/app/charts/layout.ts';
import { placeLabels } from '../../../../src/app/charts/place-labels.ts';

const SIZE = { width: 400, height: 300, fontSize: 14 };
const axis = linearAxis('Order', [0, 10]);
const layout = layOut({ x: axis, y: axis }, SIZE);

test('text that has no room gives way to earlier text', () => {
  const points = ['first', 'second', 'third'].map((words) => [5, 5, words]);
  const labels = placeLabels([{ kind: 'text', label: 'Words', points }], layout);
  expect(labels.map(({ text }) => text)).toEqual(['first', 'second']);
  expect(labels[1].box[3]).toBeLessThanOrEqual(labels[0].box[1]);
});

test('the tags of two close points stand in the order of their points', () => {
  const spot = (label, at) => ({ kind: 'dots', label, points: [at], tag: { at } });
  const labels = placeLabels([spot('upper', [5, 5.2]), spot('lower', [5, 4.9])], layout);
  const topOf = (words) => labels.find(({ text }) => text === words).box[1];
  expect(topOf('upper')).toBeLessThan(topOf('lower'));
});

test('names are wrapped and then turned, and never give way to numbers', () => {
  const across = (names) => layOut({ x: categoryAxis('Product', names), y: axis }, SIZE);
  const few = across(['Brown bread', 'White bread', 'Sweet buns', 'Plain rolls']);
  expect(few.turned).toBe(false);
  expect(few.xTicks[0]).toEqual([1, ['Brown', 'bread']]);
  const names = Array.from({ length: 12 }, (_, i) => `Product ${i + 1}`);
  const many = across(names);
  expect(many.turned).toBe(true);
  expect(many.xTicks.flatMap(([, lines]) => lines)).toEqual(names);
});

test('a count has whole ticks', () => {
  expect(countAxis('Days', [1, 2]).ticks).toEqual([0, 1, 2]);
});
