import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { paperScenario } from '../../../src/core/newsvendor/paper.ts';
import { command, expectRefusal, write } from '../support/command.ts';

const file = write('paper.json', paperScenario());

test.each([
  [['solve'], /Name the FILE/],
  [['solve', 'absent.json'], /absent.json: there is no such file/],
  [['solve', '.'], /it is a folder/],
  [['solve', write('broken.json', '{"version": 1,')], /not valid JSON/],
  [['solve', write('typo.json', { ...paperScenario(), gama2: 1 })], /did you mean "gamma2"/],
  [['solve', file, '--model', 'h9'], /model: must be one of/],
  [['solve', file, '--fast'], /Unknown option '--fast'/],
  [['serve', '--port', 'eighty'], /--port must be/],
  [['serve', '--host', ''], /--host must be/],
  [['dance'], /no command "dance"/],
])('%j is refused', (args, message) => expectRefusal(command(...args), message));

test('--help and --version', () => {
  expect(command('--help').stdout).toMatch(/^Usage/);
  expect(command('--version').stdout).toBe(`${version}\n`);
});
