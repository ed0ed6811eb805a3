import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import katex from 'katex';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

/** The KaTeX faces that our formulas use. */
const FACES = /fonts\/KaTeX_(Main-Regular|Math-Italic|Caligraphic-Regular|Size1-Regular)\.woff2/;
/** What the page puts into the formulas' slots. */
const SLOT_TEXT = '0123456789.,;()−…?: e no bound yet none the set is empty';

const SUBSET = { targetFormat: 'woff2', noHinting: true } as const;

/**
 * Typesets the values of a JSON file of TeX at build time, and cuts KaTeX's fonts down to the characters in them.
 * The page then needs neither KaTeX's code nor most of its fonts, which would be a quarter of the first download.
 */
export function typeset(file: string): Plugin {
  async function formulas(): Promise<Record<string, string>> {
    const sources = Object.entries(JSON.parse(await readFile(file, 'utf8')) as Record<string, string>);
    return Object.fromEntries(sources.map(([name, tex]) => [name, katex.renderToString(tex)]));
  }

  async function slimFonts(css: string, folder: string): Promise<string> {
    const text =
      SLOT_TEXT +
      Object.values(await formulas())
        .join('')
        .replace(/<math.*?<\/math>|<[^>]*>/g, '')
        .replaceAll('&lt;', '<')
        .replaceAll('&gt;', '>');
    let slim = css;
    for (const face of css.match(/@font-face\{[^}]*\}/g) ?? []) {
      const path = face.match(FACES)?.[0];
      const font = path && (await subsetFont(await readFile(join(folder, path)), text, SUBSET));
      slim = slim.replace(
        face,
        font ? face.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${font.toString('base64')})`) : '',
      );
    }
    return slim;
  }

  return {
    name: 'typeset',
    enforce: 'pre',
    async transform(source, id) {
      if (id.endsWith(file)) return { code: JSON.stringify(await formulas()), map: null };
      return id.endsWith('katex.min.css') ? { code: await slimFonts(source, dirname(id)), map: null } : null;
    },
  };
}
