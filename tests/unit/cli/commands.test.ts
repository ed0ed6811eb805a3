import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { paperScenario } from '../../../src/core/newsvendor/paper.ts';
import { CLI, command, expectRefusal, write } from '../support/command.ts';
import { answer } from '../support/checker.ts';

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
  [['serve', '--host', ''], /--host must be/],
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

test('serve takes a host, and serves nothing but the page', async () => {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0', '--host', 'localhost']);
  try {
    const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/localhost:\d+\//);
    const statusOf = async (path) => (await fetch(address + path)).status;
    const [script] = (await (await fetch(address)).text()).match(/assets\/[\w-]+\.js/);
    for (const path of [script, '?from=chat', 'robust-newsvendor.html', 'samples/scenario.json'])
      expect(await statusOf(path)).toBe(200);
    for (const path of ['node/cli.js', 'types/index.d.ts', 'assets/..%2Fnode%2Fcli.js', '..%2Fpackage.json'])
      expect(await statusOf(path)).toBe(404);
  } finally {
    server.kill();
  }
});

test('serve outlives any Range header, and sends the whole file for one that it cannot use', async () => {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0']);
  try {
    const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
    const whole = await (await fetch(address)).text();
    async function ask(range) {
      const response = await fetch(address, { headers: { range } });
      return [response.status, await response.text()];
    }
    for (const range of [
      'bytes=9-2',
      'bytes=-5',
      'bytes=a-b',
      'bytes=0-1,4-5',
      `bytes=${'9'.repeat(400)}-`,
      '',
    ])
      expect(await ask(range)).toEqual([200, whole]);
    expect(await ask('bytes=2-9')).toEqual([206, whole.slice(2, 10)]);
    expect(await ask('bytes=99999999-')).toEqual([416, '']);
  } finally {
    server.kill();
  }
});

const sales = write(
  'sales.csv',
  'date;Rolls;"Tea, green"\n2026-03-01;12;1.386\n2026-03-02;15;2\n2026-03-03;9;4\n',
);

test('data shows how a file is read, and names what is ambiguous', () => {
  expectRefusal(command('data', sales), /“1.386” is ambiguous.*--decimal/);
  expectRefusal(command('data', sales, '--decimal', 'x'), /--decimal must be/);
  expect(command('data', sales, '--columns', 'Rolls').stdout).toMatch(
    /^3 rows of 1 product:\n {2}Rolls {2}mean 12.00, from 9 to 15/,
  );
  const { stdout } = command('data', sales, '--columns', '"Tea, green",Rolls', '--decimal', ',', '--json');
  expect(JSON.parse(stdout)).toEqual({
    products: ['Tea, green', 'Rolls'],
    rows: [
      [1386, 12],
      [2, 15],
      [4, 9],
    ],
    notes: [expect.stringMatching(/date/)],
  });
});

test('solve --demand matches columns by name, or says why it cannot', async () => {
  const products = [
    { name: 'Tea, green', cost: 1, price: 3, salvage: 0 },
    { name: 'Rolls', cost: 2, price: 3, salvage: 1 },
  ];
  const solved = JSON.parse(
    command(
      'solve',
      write('prices.json', { version: 1, products }),
      '--demand',
      sales,
      '--decimal',
      '.',
      '--json',
    ).stdout,
  );
  expect(solved.order).toEqual(
    (
      await answer({
        version: 1,
        products,
        demand: {
          kind: 'table',
          rows: [
            [1.386, 12],
            [2, 15],
            [4, 9],
          ],
        },
      })
    ).order,
  );
  expectRefusal(
    command('solve', file, '--demand', sales, '--columns', 'Rolls'),
    /2 products .* do not match the demand file's 1/,
  );
  expect(command('solve', '--demand', sales, '--columns', 'Rolls').stdout).toMatch(
    /optimal.*No scenario file was given.*ρ is 60/s,
  );
});
