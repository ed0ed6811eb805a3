/** Phones, calculators and word processors give all manner of dashes, and wide digits. */
export const plainOf = (text: string): string =>
  text
    .replace(/[\p{Pd}−˗⁻₋➖]/gu, '-')
    .replace(/[０-９．，＋]/g, (sign) => sign.normalize('NFKC'))
    .trim();

/** What a typed text means: a number, nothing yet (it may still become one), or no number at all. */
export function parseTyped(text: string, integer: boolean): number | 'unfinished' | 'invalid' {
  let plain = plainOf(text);
  // Where only whole numbers make sense, 1,000 and 1.000 are both a thousand.
  if (integer && /^[1-9]\d{0,2}([,. ]\d{3})+$/.test(plain)) plain = plain.replace(/\D/g, '');
  plain = plain.replace(',', '.');
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain))
    return Number.isFinite(Number(plain)) ? Number(plain) : 'invalid';
  return /^[+-]?(\.?|\d*\.?\d*e[+-]?)$/i.test(plain) ? 'unfinished' : 'invalid';
}
