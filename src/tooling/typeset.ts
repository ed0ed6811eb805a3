import katex from 'katex';
import type { Plugin } from 'vite';

/** The KaTeX faces that our formulas use. The others would only swell the one-file build. */
const FACES = /KaTeX_(Main-Regular|Math-Italic|Caligraphic-Regular|Size1-Regular)\./;

/** Typesets the values of `*.tex.json` at build time, so that the page needs KaTeX's fonts but not its code. */
export function typeset(): Plugin {
  return {
    name: 'typeset',
    enforce: 'pre',
    transform(source, id) {
      if (id.endsWith('.tex.json')) {
        const formulas = Object.entries(JSON.parse(source) as Record<string, string>);
        const html = formulas.map(([name, tex]) => [name, katex.renderToString(tex)]);
        return { code: JSON.stringify(Object.fromEntries(html)), map: null };
      }
      if (!id.endsWith('katex.min.css')) return null;
      const woff2Only = (face: string): string =>
        face.replace(/,url\([^)]*\) format\("(woff|truetype)"\)/g, '');
      return {
        code: source.replace(/@font-face\{[^}]*\}/g, (face) => (FACES.test(face) ? woff2Only(face) : '')),
        map: null,
      };
    },
  };
}
