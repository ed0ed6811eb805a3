const tables = new WeakMap<object, string>();

/** A 53-bit hash of a table's numbers, worked out once per table. */
export function tableFingerprint(rows: number[][]): string {
  let known = tables.get(rows);
  if (known === undefined) {
    const cell = new Float64Array(1);
    const words = new Int32Array(cell.buffer);
    let [a, b] = [rows.length, rows[0]?.length ?? 0];
    for (const row of rows) {
      for (const value of row) {
        cell[0] = value;
        a = Math.imul(a ^ (a >>> 15) ^ words[0], 0x2c1b3c6d) + words[1];
        b = Math.imul(b ^ (b >>> 13) ^ words[1], 0x297a2d39) + (words[0] ^ (a >>> 7));
      }
    }
    tables.set(rows, (known = ((a >>> 0) * 2 ** 21 + (b >>> 11)).toString(36)));
  }
  return known;
}

/** Equal for equal inputs, and short even if they hold a large table. */
export const fingerprint = (input: unknown): string =>
  JSON.stringify(input, (key, value: unknown) =>
    key === 'rows' && Array.isArray(value) ? tableFingerprint(value) : value,
  );
