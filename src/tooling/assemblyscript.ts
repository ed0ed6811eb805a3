import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '?wasm';
/** Starting with 4 MB spares most problems the garbage collection that growing the memory sets off. */
const FLAGS = '-O3 --enable simd --runtime stub --noAssert --initialMemory 64 --outFile out.wasm'.split(' ');

/** Compiles `import hex from './file.ts?wasm'` from AssemblyScript, so that no binary is kept in the repository. Hex gzips better than base64. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const file = id.slice(0, -SUFFIX.length);
      for (const sibling of readdirSync(dirname(file))) this.addWatchFile(join(dirname(file), sibling));
      const { default: asc } = await import('assemblyscript/asc');
      let hex = '';
      const { error, stderr } = await asc.main([basename(file), '--baseDir', dirname(file), ...FLAGS], {
        writeFile: (_, contents) => void (hex = Buffer.from(contents).toString('hex')),
      });
      if (error) this.error(`${file} did not compile:\n${stderr.toString()}`);
      return `export default '${hex}';`;
    },
  };
}
