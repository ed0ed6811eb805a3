import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { paperScenario } from '../../../src/core/newsvendor/paper.ts';
import { solve } from '../../../src/index.ts';
import { command, expectRefusal, folder, write } from '../support/command.ts';

test('the figures command writes Tables 3 and 4', async () => {
  expect(command('figures', '--out', 'new/folder').status).toBe(0);
  for (const [number, model] of [
    [3, 'h1'],
    [4, 'h2'],
  ]) {
    const [header, ...rows] = readFileSync(join(folder, `new/folder/table${number}.csv`), 'utf8')
      .trim()
      .split('\n');
    expect(header).toBe('n,seconds,iterations,value');
    expect(rows.map((row) => row.split(',')[0])).toEqual(['2', '4', '6', '8', '10', '12']);
    const { iterations, value } = await solve(paperScenario(4), { model, method: 'linearized' });
    expect(rows[1].split(',').slice(2).map(Number)).toEqual([iterations.length, value]);
  }
  expectRefusal(command('figures', '--out', write('a-file', '')), /Cannot write to a-file/);
});
