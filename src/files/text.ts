import { InputError } from '../core/errors.ts';
import { formatShort } from '../core/format.ts';
import { LIMITS } from '../core/limits.ts';

export function checkFileSize(bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes <= limit) return;
  throw new InputError(
    `The file has ${formatShort(bytes / 2 ** 20, 3)} MB; the limit is ${limit / 2 ** 20} MB.`,
  );
}

/** By its byte-order mark or, lacking one, by the zero bytes that digits and Latin letters have in UTF-16. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const head = bytes.subarray(0, 2000);
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= head.length / 4) return null;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** The text of a file in UTF-8 or UTF-16; null if it is in neither. */
export function decodeUnicode(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(utf16Order(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** Streaming, because Node 20's shortcut for windows-1252 reads it as Latin-1, losing € and curly quotes. */
export const decodeAs = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true });
