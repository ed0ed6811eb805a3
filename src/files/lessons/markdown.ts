import { micromark } from 'micromark';
import { math, mathHtml } from 'micromark-extension-math';

/** A stranger's Markdown as HTML that is safe to show: raw HTML stays text, and there are no images, so nothing is fetched. */
export function renderMarkdown(text: string): string {
  // “$5 and $12” is money, not a formula.
  const prices = text.replace(/(?<![\\$])\$(?=\d)([^$\n]*[\s(–-])\$(?=\d)/g, '\\$$$1\\$$');
  return micromark(prices, {
    extensions: [math(), { disable: { null: ['labelStartImage', 'htmlFlow', 'htmlText'] } }],
    // Browsers lay out MathML themselves, so no fonts are needed.
    htmlExtensions: [
      mathHtml({ output: 'mathml', throwOnError: false, strict: 'ignore', maxExpand: 100, maxSize: 10 }),
    ],
  }).replaceAll('<a href=', '<a target="_blank" rel="noopener noreferrer" href=');
}
