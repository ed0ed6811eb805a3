import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const SCRIPT = /^(.*glpk\.js\/dist\/glpk)\.js(\?.*)?$/;
const DEFAULT_EXPORT = 'var t=()=>r();export{t as default}';
/** Its factory waits for nothing but one of Node's own modules, which can be had at once. */
const SYNCHRONOUS = [
  ['async function e(e={})', 'function e(e={})'],
  ['await import("module")', 'process.getBuiltinModule("module")'],
];

/**
 * Makes glpk.js/node export GLPK's own functions, as `createModule`: its `solve` forgets the basis, so it cannot start warm.
 * `createModule` is synchronous, so that a run can replace a GLPK that has aborted, and go on.
 * `embed` also puts the WebAssembly inside the script, which can otherwise fetch it only from a worker, or from beside itself.
 * The version is pinned, and the build fails if the text moves.
 */
export function openGlpk({ embed }: { embed: boolean }): Plugin {
  return {
    name: 'open-glpk',
    enforce: 'pre',
    async transform(source, id) {
      const stem = SCRIPT.exec(id)?.[1];
      if (!stem) return null;
      const exported = embed
        ? [
            [
              DEFAULT_EXPORT,
              `export function createModule(options){const text=atob("${await readFile(`${stem}.wasm`, 'base64')}"),wasmBinary=new Uint8Array(text.length);for(let i=0;i<text.length;i++)wasmBinary[i]=text.charCodeAt(i);return e({...options,wasmBinary})}`,
            ],
            ['new URL("glpk.wasm",import.meta.url).href', '"glpk.wasm"'],
          ]
        : [[DEFAULT_EXPORT, 'export{e as createModule}']];
      const edits = [...SYNCHRONOUS, ...exported];
      const missing = edits.find(([from]) => !source.includes(from));
      if (missing) this.error(`glpk.js has changed: it no longer contains ${missing[0]}`);
      return { code: edits.reduce((code, [from, to]) => code.replace(from, to), source), map: null };
    },
  };
}
