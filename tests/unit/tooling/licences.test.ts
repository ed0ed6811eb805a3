import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import subsetFont from 'subset-font';
import { expect, onTestFinished, test } from 'vitest';
import { noticeOf } from '../../../src/tooling/licences/notices.ts';

const read = (path) => readFileSync(path, 'utf8');
const packagesIn = (text) => [...text.matchAll(/^={80}\n\n(\S+) \d\S* \(/gm)].map(([, name]) => name);

test.each([
  // The first download, a later one, a dependency's dependency, a copied one, the worker, a style sheet, compilers.
  [
    'dist',
    ['react', 'papaparse', 'immer', '@e965/xlsx', 'glpk.js', 'ml-matrix', 'katex', 'assemblyscript', 'vite'],
    'sirv',
  ],
  ['dist/browser', ['glpk.js', 'jstat', 'is-any-array', 'assemblyscript'], 'react'],
  // npm installs the other packages beside it, each with its licence.
  ['dist/node', ['assemblyscript', 'glpk.js', 'ml-matrix', 'zod'], 'papaparse'],
])('%s has the GPL and the notices of what it bundles', (folder, bundled, absent) => {
  const text = read(`${folder}/LICENCES.txt`);
  expect(text).toContain(read('LICENSE').trim());
  expect(text).toContain('GLPK');
  expect(packagesIn(text)).toEqual(expect.arrayContaining(bundled));
  expect(packagesIn(text)).not.toContain(absent);
});

test('the one file has a notice for every package that the hosted page has', () => {
  const page = read('dist/robust-newsvendor.html');
  const inside = [...page.matchAll(/\{name:["`]([^"`]+)["`],version:/g)].map(([, name]) => name);
  expect(inside).toEqual(expect.arrayContaining(packagesIn(read('dist/LICENCES.txt'))));
});

test.each(['browser/index.js', 'node/index.js', 'node/cli.js'])('dist/%s opens with its licence', (file) => {
  expect(read(`dist/${file}`)).toMatch(/^(#!.*\n)?\/\*! .*General Public License[^*]*LICENCES\.txt/);
});

test('a package without a licence text stops the build', () => {
  const folder = mkdtempSync(join(tmpdir(), 'package-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'package.json'), '{"name": "bare", "version": "1.0.0", "license": "MIT"}');
  expect(() => noticeOf(folder)).toThrow(/bare has no licence file/);
  writeFileSync(join(folder, 'licence.md'), 'Its terms');
  expect(noticeOf(folder)).toEqual({ name: 'bare', version: '1.0.0', licence: 'MIT', text: 'Its terms' });
});

test('the cut-down fonts carry no reserved name', async () => {
  const page = read('dist/robust-newsvendor.html');
  const faces = [...page.matchAll(/@font-face\{[^}]*base64,([^)]+)\)[^}]*\}/g)];
  expect(faces).toHaveLength(4);
  for (const [rule, data] of faces) {
    const font = await subsetFont(Buffer.from(data, 'base64'), 'x', { targetFormat: 'sfnt' });
    const names = font.toString('latin1').replaceAll('\0', '');
    for (const kept of ['Khan Academy', 'Vendor']) expect(names).toContain(kept);
    expect(rule + names).not.toContain('KaTeX_');
  }
});
