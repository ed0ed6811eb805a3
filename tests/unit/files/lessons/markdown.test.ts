import { expect, test } from 'vitest';
import { renderMarkdown } from '../../../../src/files/lessons/markdown.ts';

test.each([
  ['US$5 or US$12', []],
  ['5$ and 12$', []],
  ['5 $ and 12 $.', []],
  ['US$ 5 or US$ 12', []],
  ['$5 or 12$', []],
  ['$5-$12, $5/$6, $1, $2 and $3', []],
  ['It costs $2.2 and sells at $5.', []],
  ['a loss of $−5 or $−7', []],
  ['in $/unit and $/day', []],
  ['$p = \\$4$ or \\$5', ['p = \\char36{}4']],
  ['At $5, $x^2$ grows', ['x^2']],
  ['At $5 ($x$), or $6 with $2 y$ and $7', ['x', '2 y']],
  ['At 5$, $x$ and 6$ for $y$', ['x', 'y']],
  ['In dollars ($), with $x$', ['x']],
  ['$5\n\nand $x$', ['x']],
  [
    '$2x$ 3 times, $ a + b $, 2$\\times$3, $1 - F(x)$, $0.5$, $10 \\le x$',
    ['2x', 'a + b', '\\times', '1 - F(x)', '0.5', '10 \\le x'],
  ],
  ['`$5 and $6` \\$7 $$1 + 2$$', ['1 + 2']],
])('%j has the formulas %j', (text, formulas) => {
  const html = renderMarkdown(text);
  expect(Array.from(html.matchAll(/x-tex">(.*?)<\/annotation>/g), ([, tex]) => tex)).toEqual(formulas);
  expect(html.replace(/<math.*?<\/math>/g, '')).not.toContain('\\');
});

test.each(['> 100', '1. first', '- 5', '# 2', '5.', '2*3*4'])('the choice %j is shown as it is', (text) => {
  expect(renderMarkdown(text, true)).toBe(text.replace('>', '&gt;'));
});
