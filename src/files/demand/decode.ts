import { InputError } from '../../core/errors.ts';
import { decodeAs, decodeUnicode } from '../text.ts';

export const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'macintosh',
  'shift_jis',
  'gbk',
] as const;

/** A file does not say its code page. The choice can only change names, never numbers, and is reported. */
function guessCodePage(bytes: Uint8Array): string {
  const western = decodeAs(bytes.subarray(0, 10_000), 'windows-1252');
  // Whole words of accented letters are Cyrillic, other long runs East Asian; signs inside words are Polish letters.
  const runs = western.match(/[^ -~\s]{4,}/g)?.join('');
  if (runs) return /^[À-ÿ¨¸]+$/.test(runs) ? 'windows-1251' : /^[¡-ÿ]+$/.test(runs) ? 'gbk' : 'shift_jis';
  return /[a-z][³¹¿¥£][a-z]|[£¯][a-z]/.test(western) ? 'windows-1250' : 'windows-1252';
}

/** The text of a file, and the code page if it needed one. */
export function decodeText(bytes: Uint8Array, encoding?: string): { text: string; codePage: string | null } {
  const unicode = encoding ? null : decodeUnicode(bytes);
  const codePage = unicode === null ? (encoding ?? guessCodePage(bytes)) : null;
  let text: string;
  try {
    text = unicode ?? decodeAs(bytes, codePage ?? '');
  } catch {
    throw new InputError(
      `The encoding "${encoding}" is not known. Try utf-8, or one of ${CODE_PAGES.join(', ')}.`,
    );
  }
  // Old programs end a file with Ctrl+Z, or pad it with zeros.
  let end = text.length;
  while (end > 0 && '\0\x1a'.includes(text[end - 1])) end--;
  text = text.slice(0, end);
  if (text.includes('\0'))
    throw new InputError('This is neither text nor a workbook. Save the table as CSV or xlsx.');
  return { text, codePage };
}
