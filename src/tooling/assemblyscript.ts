import { readFile } from 'node:fs/promises';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm';

/** Compiles `import base64 from './file.ts?wasm'` from AssemblyScript, so that no binary is kept in the repository. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const file = id.slice(0, -SUFFIX.length);
      this.addWatchFile(file);
      const { default: asc } = await import('assemblyscript/asc');
      const options = {
        optimizeLevel: 3,
        enable: ['simd'],
        runtime: 'stub',
        initialMemory: 1,
        noAssert: true,
      };
      const compiled = await asc.compileString(await readFile(file, 'utf8'), options);
      if (!compiled.binary) this.error(`${file} did not compile:\n${compiled.stderr.toString()}`);
      return `export default '${Buffer.from(compiled.binary).toString('base64')}';`;
    },
  };
}
