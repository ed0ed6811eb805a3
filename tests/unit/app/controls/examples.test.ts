import { expect, test } from 'vitest';
import { EXAMPLES } from '../../../../src/app/controls/examples.ts';
import { parseScenario } from '../../../../src/core/newsvendor/schema.ts';
import { writeSample } from '../../../../src/files/sample-file.ts';
import { answer } from '../../support/answer.ts';
import { command, write } from '../../support/command.ts';

test.each(EXAMPLES)(
  'the example “$title” is solved without a warning, and its sample gives the same answer',
  async ({ scenario: given, models }) => {
    const scenario = {
      ...given,
      corePoints: 20,
      demand: given.demand.seed ? { ...given.demand, seed: 7 } : given.demand,
    };
    const files = [
      write('s.json', scenario),
      '--demand',
      write('s.csv', writeSample(parseScenario(scenario))),
    ];
    const { status, upper, order, notes } = await answer(scenario, { model: models[0] });
    expect([status, notes.length]).toEqual(['optimal', 1]);
    expect(JSON.parse(command('solve', ...files, '--model', models[0], '--json').stdout)).toMatchObject({
      upper,
      order,
    });
  },
);
