import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Notice } from 'virtual:licences';
import { ADDENDA } from './addenda.ts';

const LEGAL_FILE = /^(licen[cs]e|copying|notice|authors)([.-]|$)/i;
/** Vite's file goes on to the tools inside Vite, none of which reaches a bundle. */
const TOOLS_OF_VITE = /^# Licenses of bundled dependencies$[^]*/m;

interface Manifest {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
  license?: string;
  licenses?: { type: string }[];
  repository?: string | { url: string };
}

const read = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

/** The folder of the package that a bundled module comes from, or null for our own code. */
function folderOf(id: string): string | null {
  const installed = id.replace('\0', '').match(/^.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0];
  // Compilers leave code of their own: AssemblyScript its runtime, and the bundler its helpers.
  const compiler = id.endsWith('?wasm') ? 'assemblyscript' : id.match(/^\0(vite|rolldown)\//)?.[1];
  return installed ? resolve(installed) : compiler ? resolve('node_modules', compiler) : null;
}

const manifestOf = (folder: string): Manifest => JSON.parse(read(join(folder, 'package.json'))) as Manifest;

/** A module's package, and any dependency of which it is that package's own copy, in a folder of the same name. */
function foldersOf(id: string): string[] {
  const folder = folderOf(id);
  if (!folder) return [];
  const inside = id.split('/node_modules/').slice(1).at(-1) ?? '';
  const copied = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) =>
    inside.includes(`/${name}/`),
  );
  const installed = (name: string): string[] =>
    [join(folder, 'node_modules', name), resolve('node_modules', name)].filter(existsSync).slice(0, 1);
  return [folder, ...copied.flatMap(installed)];
}

/** Throws for a package without a licence text, so that nothing is handed out without its notice. */
export function noticeOf(folder: string): Notice {
  const { name, version, license, licenses, repository } = manifestOf(folder);
  const own = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => entry.name)
    .sort();
  if (!own.some((file) => /^(licen|copying)/i.test(file)) && !ADDENDA[name])
    throw new Error(`${name} has no licence file. Give its notice in src/tooling/licences/addenda.ts.`);
  const source = typeof repository === 'object' ? repository.url : repository;
  const parts = [
    source &&
      `Source: ${source.replace(/^git\+/, '').replace(/^(?:github:)?([\w.-]+\/[\w.-]+)$/, 'https://github.com/$1')}`,
    ADDENDA[name],
    ...own.map((file) => read(join(folder, file)).replace(TOOLS_OF_VITE, '').trim()),
  ];
  return {
    name,
    version,
    licence: license ?? licenses?.map(({ type }) => type).join(', ') ?? 'see its text',
    text: parts.filter(Boolean).join('\n\n* * *\n\n'),
  };
}

/** One notice for each package that these modules come from, by name. */
export function noticesOf(moduleIds: Iterable<string>): Notice[] {
  const folders = new Set([...moduleIds].flatMap(foldersOf));
  const notices = new Map([...folders].map(noticeOf).map((one) => [`${one.name} ${one.version}`, one]));
  return [...notices.keys()].sort().flatMap((key) => notices.get(key) ?? []);
}
