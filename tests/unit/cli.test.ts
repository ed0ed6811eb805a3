import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { paperScenario } from '../../src/core/newsvendor/paper.ts';
import { CLI, command, expectRefusal, write } from './command.ts';
import { answer } from './support.ts';

const file = write('paper.json', paperScenario());

test('solve --json prints what the library returns', async () => {
  const { status, stdout } = command('solve', file, '--model', 'h2', '--method', 'exact', '--json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    ...(await answer(paperScenario(), { model: 'h2', method: 'exact' })),
    seconds: expect.any(Number),
  });
});

test('solve prints a summary, and an empty set is a result too', () => {
  expect(command('solve', file).stdout).toMatch(
    /h1 by accelerated: optimal\nOrder:\n {2}Product 1 .*Worst-case E U: 0\.958/s,
  );
  const empty = command(
    'solve',
    write('empty.json', { ...paperScenario(8), corePoints: 0 }),
    '--model',
    'h2',
  );
  expect(empty).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/empty-ambiguity-set\nNote: H2 is empty/),
  });
});

test.each([
  [['solve'], /Name the FILE/],
  [['solve', 'absent.json'], /absent.json: there is no such file/],
  [['solve', '.'], /it is a folder/],
  [['solve', write('broken.json', '{"version": 1,')], /not valid JSON/],
  [['solve', write('typo.json', { ...paperScenario(), gama2: 1 })], /did you mean "gamma2"/],
  [['solve', file, '--model', 'h9'], /model: must be one of/],
  [['solve', file, '--fast'], /Unknown option '--fast'/],
  [['serve', '--port', 'eighty'], /--port must be/],
  [['dance'], /no command "dance"/],
])('%j is refused', (args, message) => expectRefusal(command(...args), message));

test('--help and --version', () => {
  expect(command('--help').stdout).toMatch(/^Usage/);
  expect(command('--version').stdout).toBe(`${version}\n`);
});

test('serve serves the page, and names a port that is taken', async () => {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0']);
  try {
    const [address, port] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:(\d+)\//);
    expect(await (await fetch(address)).text()).toContain('<title>Robust Newsvendor');
    expectRefusal(command('serve', '--port', port), /in use/);
  } finally {
    server.kill();
  }
});
