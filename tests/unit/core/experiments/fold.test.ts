import { expect, test } from 'vitest';
import { demandRows } from '../../../../src/core/newsvendor/demand.ts';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { runJob } from '../../support/jobs.ts';

const rows = demandRows(paperScenario()).slice(0, 23);
const table = (some) => ({ ...paperScenario(), corePoints: 0, demand: { kind: 'table', rows: some } });

test.each(['h1', 'h2', 'wasserstein'])(
  'a held-out row cannot change its fold’s order under %s',
  async (model) => {
    const foldOf = async (some) =>
      (await runJob('fold', { scenario: { ...table(some), corePoints: 20 }, model, fold: 1, folds: 4 }))
        .result.answer;
    const plain = await foldOf(rows);
    const changed = await foldOf(rows.with(7, [900, 0]));
    expect([changed.order, changed.promised]).toEqual([plain.order, plain.promised]);
    expect(changed.losses[2]).not.toBe(plain.losses[2]);
  },
);
