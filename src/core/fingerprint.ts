const known = new WeakMap<object, string>();

/** A 53-bit hash of a value's JSON, worked out once per object. */
export function hashOf(value: object): string {
  let hash = known.get(value);
  if (hash === undefined) {
    const text = JSON.stringify(value);
    let a = text.length;
    let b = 1;
    for (let i = 0; i < text.length; i++) {
      a = Math.imul(a ^ (a >>> 15) ^ text.charCodeAt(i), 0x2c1b3c6d);
      b = Math.imul(b ^ (b >>> 13), 0x297a2d39) + a;
    }
    known.set(value, (hash = ((a >>> 0) * 2 ** 21 + (b >>> 11)).toString(36)));
  }
  return hash;
}

/** Equal for equal inputs, and short even if they hold a large table. */
export const fingerprint = (input: unknown): string =>
  JSON.stringify(input, (key, value: unknown) =>
    (key === 'rows' || key === 'weights') && Array.isArray(value) ? hashOf(value) : value,
  );
