import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const SCRIPT = /^(.*glpk\.js\/dist\/glpk)\.js(\?.*)?$/;

/** The WebAssembly's imports and exports have minified names. These patterns read them from the script that glpk.js has for it. */
const FUNCTIONS = /\br\.(_\w+)=e\.([\w$]+)/g;
const NAMES = {
  memory: /ue=e\.(\w+),/,
  initialise: /te\.init\(\),he\.(\w+)\(\)/,
  abort: /,(\w+):\(\)=>P\(""\)/,
  assertionFailed: /\{(\w+):\(e,r,t,n\)=>P\(`Assertion failed/,
  clock: /,(\w+):\(\)=>Date\.now\(\)/,
  growMemory: /,(\w+):e=>\{var r=h\.length,t=2147483648/,
};

/**
 * Replaces the script of glpk.js/node by the bare WebAssembly and its names, for core/numerics/glpk.ts. That script's
 * `solve` forgets the basis, so it cannot start warm. It also cannot recover from an abort, and most of it is a file
 * system that we have no use for. `embed` puts the WebAssembly inside the script, which otherwise fetches it.
 * The version is pinned, and the build fails if the text moves.
 */
export function openGlpk({ embed }: { embed: boolean }): Plugin {
  return {
    name: 'open-glpk',
    enforce: 'pre',
    async transform(source, id) {
      const stem = SCRIPT.exec(id)?.[1];
      if (!stem) return null;
      const functions = [...source.matchAll(FUNCTIONS)].map(([, name, minified]) => [name, minified]);
      const names = Object.entries(NAMES).map(([name, pattern]) => [
        name,
        pattern.exec(source)?.[1] ?? this.error(`glpk.js has changed: it no longer matches ${pattern}`),
      ]);
      const body = embed
        ? `const text = atob("${await readFile(`${stem}.wasm`, 'base64')}");
           const bytes = new Uint8Array(text.length);
           for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
           return bytes;`
        : `const response = await fetch(new URL("glpk.wasm", import.meta.url));
           if (!response.ok) throw new Error("GLPK could not be loaded: " + response.status);
           return response.arrayBuffer();`;
      const code = `export const FUNCTIONS = ${JSON.stringify(Object.fromEntries(functions))};
        export const NAMES = ${JSON.stringify(Object.fromEntries(names))};
        export async function readBinary() { ${body} }`;
      return { code, map: null };
    },
  };
}
