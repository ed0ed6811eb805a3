import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { infoOf } from '../../../src/core/models.ts';
import { demandRows } from '../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../src/core/newsvendor/paper.ts';
import { answer } from '../support/answer.ts';
import { certaintyOf, lossOf } from '../support/checker.ts';
import { fixture } from '../support/fixtures.ts';
import { command, expectRefusal, write } from '../support/command.ts';

const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const rows = demandRows(paperScenario()).slice(0, 23);
const table = (some) => ({ ...paperScenario(), corePoints: 0, demand: { kind: 'table', rows: some } });
const tune = (scenario, ...flags) => command('tune', write('tune.json', scenario), ...flags);
const fault = (file) => fileURLToPath(fixture(`faults/${file}`));

/** The loss of a list of equally likely losses, and each one's influence on it, written apart from the product's. */
const ATTITUDES = {
  utility(losses) {
    const loss = 10 * Math.log(mean(losses.map((one) => Math.exp(one / 10))));
    return { loss, influences: losses.map((one) => 10 * Math.exp((one - loss) / 10)) };
  },
  cvar(losses) {
    const median = losses.toSorted((a, b) => a - b)[(losses.length - 1) / 2];
    const influences = losses.map((one) => 2 * Math.max(0, one - median));
    return { loss: median + mean(influences), influences };
  },
};

test.each([
  ['kl', 'utility', {}],
  ['h1', 'cvar', { cvar: 0.5 }],
])('the folds of %s are pooled, and %s is applied once to all their days', async (model, attitude, more) => {
  const [field] = infoOf(model).radii;
  const values = [0.3, 0, 0.05];
  const flags = ['--model', model, '--values', String(values), '--folds', '4', '--json'];
  const found = JSON.parse(tune({ ...table(rows), ...more }, ...flags).stdout);

  const edges = [0, 5, 11, 17, 23];
  const expected = [];
  for (const value of values) {
    const promises = [];
    const losses = [];
    let kept = 0;
    for (let f = 0; f < 4; f++) {
      const held = rows.slice(edges[f], edges[f + 1]);
      const scenario = { ...table(rows.toSpliced(edges[f], held.length)), ...more, [field]: value };
      const { order, upper } = await answer(scenario, { model, settle: true });
      promises.push(-upper);
      losses.push(...held.map((row) => lossOf(scenario.products, order, row)));
      const equal = held.map(() => 1 / held.length);
      if (certaintyOf({ ...table(held), ...more }, order, equal) <= upper + 1e-9) kept += 1 / 4;
    }
    const { loss, influences } = ATTITUDES[attitude](losses);
    expected.push({ value, promised: mean(promises), unseen: -loss, influences, kept });
  }

  const [best] = expected.toSorted((a, b) => b.unseen - a.unseen || a.value - b.value);
  const safe = expected.filter(({ promised, unseen }) => promised <= unseen).map(({ value }) => value);
  expect(found).toMatchObject({
    field,
    folds: 4,
    best: best.value,
    safe: safe.length > 0 ? Math.min(...safe) : null,
  });
  expected.forEach(({ value, promised, unseen, influences, kept }, i) => {
    const gaps = influences.map((one, day) => one - best.influences[day]);
    expect(found.candidates[i]).toMatchObject({
      value,
      promised: expect.closeTo(promised, 10),
      unseen: expect.closeTo(unseen, 10),
      standardError: expect.closeTo(Math.sqrt(mean(gaps.map((gap) => (gap - mean(gaps)) ** 2)) / 22), 10),
      kept,
    });
  });
});

test('an empty set is shown and not chosen, and candidates that earn the same are said to', () => {
  const { candidates, best, notes } = JSON.parse(
    tune(table(rows), '--model', 'h2', '--values', '0,5,6', '--json').stdout,
  );
  expect(candidates[0]).toMatchObject({ status: 'empty-ambiguity-set', unseen: null });
  expect(best).toBe(5);
  expect(notes).toEqual([
    expect.stringMatching(/cannot tell the candidates apart/),
    expect.stringMatching(/empty on some fold at 0,/),
    expect.stringMatching(/No candidate is reliable/),
  ]);
});

test.each([
  [['--values', '0.1,,2'], /--values takes numbers between commas/],
  [['--values=-1'], /--values: gamma1 .*0 or more/],
  [['--values', '-1'], /cannot start with a minus/],
  [['--values', '0,1,0,2'], /0 twice.*decimal mark/],
  [['--folds', '1'], /--folds must be a whole number from 2 to 23, the number of rows/],
  [['--folds', '24'], /from 2 to 23/],
  [['--field', 'klRadius'], /must be gamma1 or gamma2/],
  [['--model', 'saa'], /--model must be h1, h2, kl/],
])('refuses %j', (flags, message) => expectRefusal(tune(table(rows), ...flags), message));

test('refuses a table of probabilities', () =>
  expectRefusal(
    tune({ ...table([]), demand: { kind: 'table', rows: rows.slice(0, 2), weights: [1, 3] } }),
    /no days to hold out/,
  ));

test('a fold that is singular keeps to its past days, but a file that is singular is refused', () => {
  const scenario = JSON.parse(readFileSync(fault('tune-singular-fold.json'), 'utf8'));
  const { candidates, notes } = JSON.parse(tune(scenario, '--values', '0.1', '--json').stdout);
  expect(candidates[0]).toMatchObject({ status: 'optimal', unseen: expect.any(Number) });
  expect(notes.join()).toMatch(/kept to the past days/);
  const twins = { ...scenario, demand: { kind: 'table', rows: scenario.demand.rows.slice(0, 4) } };
  expectRefusal(tune(twins), /follow from one another/);
});

test('rows that are sorted by size get a note, and so does a tail of a few days', () => {
  const notesOn = (...args) =>
    JSON.parse(command('tune', ...args, '--model', 'tv', '--values', '0', '--json').stdout).notes.join();
  expect(notesOn('--demand', fault('sorted-days.csv'))).toMatch(/sorted by size/);
  expect(notesOn(write('falling.json', table(rows.toSorted((a, b) => b[1] - a[1]))))).toMatch(
    /sorted by size/,
  );
  expect(notesOn(write('mixed.json', table(rows)))).not.toMatch(/sorted|too few/);
  expect(notesOn(fault('tune-cvar.json'))).toMatch(/worst 20% of these days are only 2 days/);
});
