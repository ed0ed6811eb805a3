import type { Lesson } from './lesson.ts';

/** For each varied field, the place of its value. */
export type Variant = number[];

/** FNV-1a over UTF-8, with MurmurHash3's last mixing. Students' variants rest on it, so it never changes. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** “ Anna” and “anna” are one student. */
export const studentKey = (id: string): string => id.trim().normalize('NFC').toLowerCase();

export const firstVariant = ({ vary }: Lesson): Variant => vary.map(() => 0);

export function variantFor(lesson: Lesson, student: string): Variant {
  const key = studentKey(student);
  return key
    ? lesson.vary.map(({ value: [field, values] }) => hashText(`${key}\n${field}`) % values.length)
    : firstVariant(lesson);
}

/** Every variant if there are at most `most`. Otherwise each value at least once, and a seeded sample of combinations. */
export function variantsToTry(lesson: Lesson, most: number): Variant[] {
  const sizes = lesson.vary.map(({ value: [, values] }) => values.length);
  if (sizes.reduce((count, size) => count * size, 1) <= most)
    return sizes.reduce<Variant[]>(
      (partial, size) => partial.flatMap((start) => Array.from({ length: size }, (_, i) => [...start, i])),
      [[]],
    );
  const across = Array.from({ length: Math.max(...sizes) }, (_, i) => sizes.map((size) => i % size));
  const drawn = Array.from({ length: Math.max(0, most - across.length) }, (_, i) =>
    variantFor(lesson, `sample ${i}`),
  );
  return [...new Map([...across, ...drawn].map((variant) => [String(variant), variant])).values()];
}

export const variantInWords = ({ vary }: Lesson, variant: Variant): string =>
  vary.map(({ value: [field, values] }, i) => `${field} = ${JSON.stringify(values[variant[i]])}`).join(', ');
