import { readdir, readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import katex from 'katex';
import subsetFont from 'subset-font';
import type { Plugin } from 'vite';

/** The KaTeX faces that our formulas use besides Main-Regular, with the class that selects each. */
const FACES: Partial<Record<string, string>> = {
  'Math-Italic': 'mathnormal',
  'Caligraphic-Regular': 'mathcal',
  'Size1-Regular': 'op-symbol',
};
/** What the page puts into the formulas' slots. */
const SLOT_TEXT = '0123456789.,;()−…?: e no bound yet none the set is empty grid all orders';

const SUBSET = { targetFormat: 'woff2', noHinting: true } as const;

/** The fonts' licence reserves their names for the whole fonts. The new stem is as long, so no table moves. */
const STEMS = ['KaTeX_', 'Vendor'] as const;

/** A TrueType font under its new names, which it holds in one byte a letter and in two. */
function renamed(font: Buffer): Buffer {
  const [from, to] = STEMS.map((stem) => stem.replace(/./g, '\0$&'));
  return Buffer.from(
    font
      .toString('latin1')
      .replaceAll(from, to)
      .replaceAll(...STEMS),
    'latin1',
  );
}

/** The characters that typeset formulas need of a face. */
function textIn(html: string, face: string): string {
  const runs = [...html.replace(/<math.*?<\/math>|@\w+@/g, '').matchAll(/<span([^>]*)>([^<]+)/g)];
  const faceOf = (attributes: string): string =>
    Object.keys(FACES).find((name) => attributes.includes(FACES[name] ?? '')) ?? 'Main-Regular';
  const text = runs.map(([, attributes, run]) => (faceOf(attributes) === face ? run : '')).join('');
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>') + (face === 'Main-Regular' ? SLOT_TEXT : '');
}

/** Drops the rules each of whose selectors names a class that no formula has. */
function withoutUnusedRules(css: string, html: string): string {
  const used = new Set([...html.matchAll(/class="([^"]*)"/g)].flatMap(([, names]) => names.split(' ')));
  const applies = (selector: string): boolean =>
    [...selector.matchAll(/\.([\w-]+)/g)].every(([, name]) => used.has(name));
  return css.replace(/([^{}]+)\{[^{}]*\}/g, (rule, selectors: string) =>
    selectors.split(',').some(applies) ? rule : '',
  );
}

const MODULE = 'virtual:typeset';
/** Rollup's convention for a module that is no file. */
const RESOLVED = `\0${MODULE}`;

/**
 * Typesets every literal with the tag `tex` under a folder at build time, and cuts KaTeX's fonts and styles down to what
 * they use. The page then needs neither KaTeX's code nor most of its fonts, which would be a quarter of the first download.
 */
export function typeset(root: string): Plugin {
  async function formulas(onSource?: (file: string) => void): Promise<Record<string, string>> {
    const names = await readdir(root, { recursive: true });
    const html: Record<string, string> = {};
    for (const name of names.filter((one) => /\.tsx?$/.test(one)).sort()) {
      const file = resolve(root, name);
      for (const [, source] of (await readFile(file, 'utf8')).matchAll(/(?<![`\w])tex`([^`]*)`/g)) {
        html[source] = katex.renderToString(source);
        onSource?.(file);
      }
    }
    return html;
  }

  async function slimFonts(css: string, folder: string): Promise<string> {
    const html = Object.values(await formulas()).join('');
    let slim = css;
    for (const face of css.match(/@font-face\{[^}]*\}/g) ?? []) {
      const [path, name] = /fonts\/KaTeX_([\w-]+)\.ttf/.exec(face) ?? [];
      const text = textIn(html, name ?? '');
      const font =
        path && text && (await subsetFont(renamed(await readFile(join(folder, path))), text, SUBSET));
      slim = slim.replace(
        face,
        font ? face.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${font.toString('base64')})`) : '',
      );
    }
    return withoutUnusedRules(slim, html).replaceAll(...STEMS);
  }

  return {
    name: 'typeset',
    enforce: 'pre',
    resolveId: (id) => (id === MODULE ? RESOLVED : null),
    async load(id) {
      if (id !== RESOLVED) return null;
      return `export default ${JSON.stringify(await formulas((file) => this.addWatchFile(file)))};`;
    },
    async transform(source, id) {
      return id.endsWith('katex.min.css') ? { code: await slimFonts(source, dirname(id)), map: null } : null;
    },
  };
}
