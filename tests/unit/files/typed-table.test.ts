import { expect, test } from 'vitest';
import { readTypedTable } from '../../../src/files/typed-table.ts';

test.each([
  '650 0.1\n400 0.6\n200 0.3',
  'Demand\tChance\r\n650\t10%\r\n400\t60 %\r\n\r\n200\t30%',
  '650,0.1\n400,0.6\n200,0.3',
  '650, 1/10\n400, 3 / 5\n200: .3',
  '650;0,1\n400;0,6\n200;0,3',
])('a typed table: %j', (text) => {
  expect(readTypedTable(text)).toMatchObject({
    rows: [[650], [400], [200]],
    weights: [0.1, 0.6, 0.3],
    notes: [],
  });
});

test.each([
  ['650\n400', /Line 1 needs/],
  ['1 2 0.5\n3 0.5', /Line 2 has 2 numbers/],
  ['1,200 0.5', /could be 1200 or 1.2/],
  ['1 0.5\n2 abc', /Line 2: “abc”/],
  ['1 -0.5', /Line 1: “-0.5”/],
  ['1 0', /all 0/],
])('a typed table is refused: %j', (text, message) => expect(() => readTypedTable(text)).toThrow(message));
