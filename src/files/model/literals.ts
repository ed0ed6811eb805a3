/** Values as Python writes them. */

/** JSON's strings are Python's too. Whatever a terminal or an editor could act on is spelt as an escape. */
export const text = (name: string): string =>
  JSON.stringify(name).replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (sign) => `\\U${(sign.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}`,
  );

export const list = (values: ArrayLike<number>): string => `[${Array.from(values).join(', ')}]`;

/** A long list, in lines of about a hundred characters. */
export const wrapped = (items: string[]): string =>
  `[\n${items
    .map((item) => `${item},`)
    .join('\t')
    .replace(/(.{1,100}|[^\t]+)(\t|$)/g, '    $1\n')
    .replaceAll('\t', ' ')}]`;

/** Lines of code, one level further in. */
export const indented = (code: string): string => code.replace(/^(?=.)/gm, '    ');
