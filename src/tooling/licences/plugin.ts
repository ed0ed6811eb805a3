import { readFileSync } from 'node:fs';
import type { Licences } from 'virtual:licences';
import type { Plugin } from 'vite';
import { noticesOf } from './notices.ts';

const MODULE = 'virtual:licences';
/** Stands in for the notices until the bundle is known. */
const SLOT = '__LICENCES__';
const FILE = 'LICENCES.txt';

const PREFACE = `Robust Newsvendor is free software under the GNU General Public License, version 3, and has no warranty.
It solves linear programs with GLPK, the GNU Linear Programming Kit by Andrew Makhorin, through glpk.js.
Whoever gave you this copy must offer you its source too, under section 6 of that licence.`;

function licencesOf(moduleIds: Iterable<string>): Licences {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8')) as { version: string };
  return { version, gpl: readFileSync('LICENSE', 'utf8'), notices: noticesOf(moduleIds) };
}

function toText({ gpl, notices }: Licences): string {
  const others = notices.map(
    ({ name, version, licence, text }) => `${name} ${version} (${licence})\n\n${text}`,
  );
  return `${[PREFACE, gpl.trimEnd(), ...others].join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}

/**
 * Gathers the notices of the packages in a build, for `virtual:licences` and for a text file beside the build.
 * Vite's `build.license` sees neither workers nor compilers' runtimes, and cannot put its findings inside the page.
 * `worker` goes among the workers' plugins: they are bundled apart, before the page is rendered.
 */
export function licences({ file, banner }: { file: boolean; banner: boolean }): {
  main: Plugin;
  worker: Plugin;
} {
  const bundled = new Set<string>();
  const note = (chunks: Record<string, { moduleIds: string[] }>): void =>
    Object.values(chunks).forEach(({ moduleIds }) => moduleIds.forEach((id) => bundled.add(id)));
  return {
    worker: { name: 'worker-licences', renderChunk: (_code, _chunk, _options, { chunks }) => note(chunks) },
    main: {
      name: 'licences',
      resolveId: (source) => (source === MODULE ? `\0${MODULE}` : null),
      load(id) {
        if (id !== `\0${MODULE}`) return null;
        // The development server bundles nothing.
        return `export default ${this.environment.mode === 'build' ? SLOT : JSON.stringify(licencesOf([]))};`;
      },
      renderChunk(code, { moduleIds }, _options, { chunks }) {
        note(chunks);
        if (!moduleIds.includes(`\0${MODULE}`)) return null;
        return { code: code.replaceAll(SLOT, () => `(${JSON.stringify(licencesOf(bundled))})`), map: null };
      },
      generateBundle(_, bundle) {
        if (file) this.emitFile({ type: 'asset', fileName: FILE, source: toText(licencesOf(bundled)) });
        if (!banner) return;
        const comment = `/*! ${PREFACE}\nThat licence, and the notices of the code of others in this file, are in ${FILE}. */\n`;
        for (const chunk of Object.values(bundle))
          if (chunk.type === 'chunk' && chunk.isEntry)
            chunk.code = chunk.code.replace(/^(#!.*\n)?/, (shebang) => shebang + comment);
      },
    },
  };
}
