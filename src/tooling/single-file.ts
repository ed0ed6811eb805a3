import type { PluginOption } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

/** Builds the page as one file of the given name, with its worker inside, so that it runs from disk. */
export function singleFile(name: string): PluginOption {
  return [
    {
      name: 'inline-worker',
      enforce: 'pre',
      resolveId(source, importer) {
        return source.endsWith('?worker') ? this.resolve(`${source}&inline`, importer) : null;
      },
    },
    viteSingleFile(),
    {
      name: 'rename-page',
      enforce: 'post',
      generateBundle(_, bundle) {
        const page = bundle['index.html'];
        if (page.type === 'asset') this.emitFile({ type: 'asset', fileName: name, source: page.source });
        delete bundle['index.html'];
      },
    },
  ];
}
