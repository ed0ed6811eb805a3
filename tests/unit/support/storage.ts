import { beforeEach, vi } from 'vitest';

/** Gives the tests of one file a `localStorage`, which is the returned map and starts each test empty. */
export function stubStorage() {
  const stored = new Map();
  vi.stubGlobal('localStorage', {
    getItem: (key) => stored.get(key) ?? null,
    setItem: (key, text) => stored.set(key, text),
    removeItem: (key) => stored.delete(key),
    key: (i) => [...stored.keys()][i],
    get length() {
      return stored.size;
    },
  });
  beforeEach(() => stored.clear());
  return stored;
}
