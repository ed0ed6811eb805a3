import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

/**
 * Puts GLPK's WebAssembly inside its script. glpk.js/node can otherwise fetch it only from a worker, and its default
 * export drops the argument that would hand it over. The version is pinned, and the build fails if the text moves.
 */
export function embedGlpk(): Plugin {
  return {
    name: 'embed-glpk',
    enforce: 'pre',
    async transform(source, id) {
      if (!id.endsWith('glpk.js/dist/glpk.js')) return null;
      const base64 = await readFile(id.replace(/js$/, 'wasm'), 'base64');
      const edits = [
        [
          'var t=()=>r();export',
          `var t=()=>r({wasmBinary:Uint8Array.from(atob("${base64}"),(c)=>c.charCodeAt(0))});export`,
        ],
        ['new URL("glpk.wasm",import.meta.url).href', '"glpk.wasm"'],
        ['import("module")', 'Promise.resolve(process.getBuiltinModule("module"))'],
      ];
      const missing = edits.find(([from]) => !source.includes(from));
      if (missing) this.error(`glpk.js has changed: it no longer contains ${missing[0]}`);
      return { code: edits.reduce((code, [from, to]) => code.replace(from, to), source), map: null };
    },
  };
}
