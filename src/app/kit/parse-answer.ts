import { parseTyped, plainOf } from './parse-typed.ts';

const NO_NUMBER = 'Type a number, such as 12.5, 2/3 or 67%.';

/** Whether `value` is nearer in size to what is expected than `other` is. Only the order of magnitude counts. */
function isLikelier(value: number, other: number, expected: number): boolean {
  const apart = (one: number): number => Math.abs(Math.log(Math.abs(one / expected)));
  return apart(value) < apart(other);
}

/** Thousands in groups of three. A second separator, or a decimal mark of the other kind, leaves no doubt. */
function withoutGroups(text: string): string {
  if (/^[+-]?[1-9]\d{0,2}((,\d{3})+\.\d*|(,\d{3}){2,})$/.test(text)) return text.replaceAll(',', '');
  if (/^[+-]?[1-9]\d{0,2}((\.\d{3})+,\d*|(\.\d{3}){2,})$/.test(text)) return text.replaceAll('.', '');
  return text;
}

function parseNumber(text: string, expected = NaN): number | string {
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) return 'Write it without the comma, or with a decimal point.';
  const value = parseTyped(withoutGroups(text), false);
  if (typeof value !== 'number') return NO_NUMBER;
  // Three decimals are an everyday answer, so the point is queried only where thousands are what the question is about.
  if (/^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text) && isLikelier(1000 * value, value, expected))
    return `If you mean ${text.replace('.', '')}, write it without the point. If you mean a decimal, write ${text}0.`;
  return value;
}

/**
 * A student's answer, or what to tell them. Marks hang on it, so a text that can be read in two ways is not read.
 * `expected` is the right answer. It tells whether the question counts in thousands, or in per cent.
 */
export function parseAnswer(text: string, expected = NaN): number | string {
  const plain = plainOf(text.replace(/\p{Sc}/u, ''))
    .replace(/^([+-])\s+/, '$1')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');
  const [, percent] = plain.match(/^(.*?)\s*[%％]$/) ?? [];
  if (percent !== undefined) {
    const value = parseNumber(percent);
    if (typeof value === 'string') return value;
    const share = Number((value / 100).toPrecision(15));
    return isLikelier(value, share, expected) ? value : share;
  }
  const [, above, below] = plain.match(/^([^/⁄]*?)\s*[/⁄]\s*([^/⁄]*)$/) ?? [];
  if (above === undefined) return parseNumber(plain, expected);
  const parts = [above, below].map((part) => parseNumber(part));
  const quotient = Number(parts[0]) / Number(parts[1]);
  return parts.find((part) => typeof part === 'string') ?? (Number.isFinite(quotient) ? quotient : NO_NUMBER);
}
