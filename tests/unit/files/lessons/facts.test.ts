import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { localSolver } from '../../../../src/cli/lesson-files.ts';
import { evaluateNumber, parseExpression } from '../../../../src/files/lessons/expression.ts';
import { namesOf } from '../../../../src/files/lessons/facts.ts';
import { parseLesson } from '../../../../src/files/lessons/parse.ts';
import { setupsOf } from '../../../../src/files/lessons/setups.ts';

const solver = await localSolver();

function factsOf(text, index = 0) {
  const lesson = parseLesson(text);
  const names = namesOf(setupsOf(lesson, lesson.steps[index], []), solver);
  return (source) => evaluateNumber(parseExpression(source, 1), names);
}

const factsWith = (fields) =>
  factsOf(
    `---\nversion: 1\ntitle: T\nscenario: { products: 1, demand: { kind: lognormal }, ${fields} }\n---\n\n## Step\n`,
  );

test('t and v are costs, and the released hoped and found are still profits', async () => {
  const fact = factsWith('gamma1: 0.1');
  expect(await fact('h1.t[1] < -h1.profit && -h1.profit < h1.v[0] && h1.v[0] < 0')).toBe(1);
  expect(await fact('h1.hoped[1]')).toBe(-(await fact('h1.t[1]')));
  expect(await fact('h1.found[0]')).toBe(-(await fact('h1.v[0]')));
});

test.each(['', ', support: any'])('the quadratic’s worst average is the promise%s', async (support) => {
  const fact = factsWith(`riskTolerance: null, gamma1: 0.2, gamma2: 1.5${support}`);
  const worst = await fact(
    'h1.quadratic.height - abs(h1.quadratic.slope) * sqrt(0.2) * sample.sd[0] - h1.quadratic.bend * 1.5 * sample.sd[0] * sample.sd[0]',
  );
  expect(worst).toBeCloseTo(await fact('h1.profit'), 4);
});

test('with an attitude to risk the proof is no quadratic in profit, and is refused', async () => {
  await expect(factsWith('riskTolerance: 10')('h1.quadratic.height')).rejects.toThrow(/riskTolerance: null/);
});

test('the step on little history is right about other sample sizes, and about the cause', async () => {
  const text = readFileSync('public/lessons/08-robustness.md', 'utf8');
  const factsAfter = (change) => factsOf(text.replace('demand.samples: 30', change), 2);
  expect(await factsAfter('demand.samples: 500')('h1.kept >= 0.95 && saa.kept <= 0.75')).toBe(1);
  expect(await factsAfter('demand.samples: 30, support: any')('h1.kept')).toBeGreaterThanOrEqual(0.95);
});

test('the worked example’s quadratic is the one found by hand, which touches the profit at 36 and 52', async () => {
  const fact = factsOf(readFileSync('public/lessons/02-gammas.md', 'utf8'), 4);
  const at = (z) => fact(`h1.quadratic.height + h1.quadratic.slope * ${z} - h1.quadratic.bend * ${z * z}`);
  expect(await at(36 - 50)).toBeCloseTo(8 * 36 - 4 * 44, 1);
  expect(await at(52 - 50)).toBeCloseTo(8 * 44 - 4 * 44, 1);
  expect(await fact('h1.quadratic.bend')).toBeCloseTo(0.25, 2);
});

test('the worked example’s settled order comes with that quadratic, for its picture', async () => {
  const lesson = parseLesson(readFileSync('public/lessons/02-gammas.md', 'utf8'));
  const { scenario } = setupsOf(lesson, lesson.steps[4], []).before;
  const [{ answer }] = await solver.settlement({ scenario, models: ['h1'] });
  const { r, lossRange } = answer.envelope;
  expect(-(lossRange[0] + r * (lossRange[1] - lossRange[0]))).toBeCloseTo(175, 1);
});

test('at the thin margin that Scarf’s lesson names, his rule orders nothing', async () => {
  const text = readFileSync('public/lessons/07-scarf.md', 'utf8');
  const [, price] = text.match(/at a price of ([\d.]+),/);
  const fact = factsOf(text.replace('price: 15', `price: ${price}`), 3);
  expect(await fact('textbook[0].scarf.order == 0 && textbook[0].known.profit > 0')).toBe(1);
});
