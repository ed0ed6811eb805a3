import { readFileSync } from 'node:fs';
import type { PluginOption } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';

/** Builds the page as one file of the given name, with its worker and icon inside, so that it runs from disk. */
export function singleFile(name: string): PluginOption {
  return [
    {
      name: 'inline-worker',
      enforce: 'pre',
      resolveId(source, importer) {
        return source.endsWith('?worker') ? this.resolve(`${source}&inline`, importer) : null;
      },
    },
    {
      name: 'inline-icon',
      transformIndexHtml: {
        order: 'pre',
        handler: (html) =>
          html.replace('/icon.svg', `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`),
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
