import { micromark } from 'micromark';
import { math, mathHtml } from 'micromark-extension-math';

/** Whether a dollar sign is money, given what stands before it, up to the next one, and after that. */
function isMoney(before: string, inside: string, after: string): boolean {
  const hasWords = /(^|\s)\p{L}{2,}\s/u.test(inside) && !inside.includes('\\');
  // 5$ and 12$
  if (/\d$/.test(before)) return /^[\s.,;:!?)/–-]/.test(inside);
  if (/\d\s$/.test(before) && /^[\s.,;:!?)/]/.test(inside) && (hasWords || /^\S/.test(inside))) return true;
  // $/unit and $/day
  if (/^\/\p{L}/u.test(inside)) return true;
  // $5 and $12, or $5 and $x$
  if (!/^ ?[−-]?\.?\d/.test(inside))
    return hasWords && /^[\s),.]/.test(inside) && /[\s(]$/.test(inside) && /^\S/.test(after);
  return (
    hasWords || /^[−-]?\.?\d/.test(after) || (/[\s([*_"“‘–—/:]$/.test(inside) && /^(\S| \d)/.test(after))
  );
}

/** An escaped sign, a star between digits, code, a displayed formula, or a dollar sign with what leads up to the next in its paragraph. */
const PIECE = /\\[^]|(?<=\d)\*(?=\d)|(`+)[^]*?\1|(\${2,})[^]*?\2|\$(?=((?:\\[^]|(?!\n\s*\n)[^$\\])*)\$)/g;

function withPricesEscaped(text: string): string {
  let done = '';
  let from = 0;
  const pieces = new RegExp(PIECE);
  for (let match; (match = pieces.exec(text));) {
    const { index, 3: inside } = match;
    if (match[0] === '*') [done, from] = [`${done}${text.slice(from, index)}\\`, index];
    if (inside === undefined) continue;
    const next = index + inside.length + 2;
    if (isMoney(text.slice(Math.max(0, index - 2), index), inside, text.slice(next, next + 3)))
      [done, from] = [`${done}${text.slice(from, index)}\\`, index];
    else {
      // Inside a formula, Markdown would end it at an escaped dollar sign.
      [done, from] = [
        done +
          text
            .slice(from, next)
            .replace(/\\[^]/g, (pair, at: number) =>
              pair === '\\$' && from + at > index ? '\\char36{}' : pair,
            ),
        next,
      ];
      pieces.lastIndex = next;
    }
  }
  return done + text.slice(from);
}

/** A choice such as “> 100” or “1. first” is a line of text, not a quotation or a list. */
const BLOCKS = [
  'blockQuote',
  'list',
  'headingAtx',
  'thematicBreak',
  'codeIndented',
  'codeFenced',
  'definition',
];

/** A stranger's Markdown as HTML that is safe to show: raw HTML stays text, and there are no images, so nothing is fetched. */
export function renderMarkdown(text: string, inline = false): string {
  const html = micromark(withPricesEscaped(text), {
    extensions: [
      math(),
      { disable: { null: ['labelStartImage', 'htmlFlow', 'htmlText', ...(inline ? BLOCKS : [])] } },
    ],
    // Browsers lay out MathML themselves, so no fonts are needed.
    htmlExtensions: [
      mathHtml({ output: 'mathml', throwOnError: false, strict: 'ignore', maxExpand: 100, maxSize: 10 }),
    ],
  }).replaceAll('<a href=', '<a target="_blank" rel="noopener noreferrer" href=');
  return inline ? html.replace(/^<p>(.*)<\/p>\s*$/s, '$1') : html;
}
