import { createStore, delMany, get, keys, set, type UseStore } from 'idb-keyval';
import { tell } from '../kit/messages.ts';
import { hashOf } from './fingerprint.ts';
import type { Shelf } from './link.ts';

const inMemory = new Map<string, unknown>();
const written = new Set<string>();
let database: UseStore | undefined;
const store = (): UseStore => (database ??= createStore('robust-newsvendor', 'shelf'));

/** Values that no stored work refers to stay this long, for the sake of the Back button and bookmarks. */
const MOST_UNUSED = 10;
const timeKey = (key: string): string => `${key}.time`;

export const warnUnsaved = (): void =>
  tell({
    text: 'This browser would not store your work, so a reload may lose it. Save a scenario file from the File menu to be safe.',
    error: true,
  });

async function write(key: string, value: object): Promise<void> {
  await set(key, value, store());
  await set(timeKey(key), Date.now(), store());
}

/** Imported tables are too large for the address and for localStorage, so they live in IndexedDB under their hash. */
export const shelf: Shelf = {
  put(value) {
    const key = hashOf(value);
    inMemory.set(key, value);
    if (!written.has(key)) write(key, value).catch(warnUnsaved);
    written.add(key);
    return key;
  },
  async get(key) {
    try {
      const value: unknown = inMemory.get(key) ?? (await get(key, store()));
      inMemory.set(key, value);
      return value;
    } catch {
      return undefined;
    }
  },
};

/** Drops the oldest values that this visit has not used, and that `links` do not refer to. */
export async function tidyShelf(links: string): Promise<void> {
  const unused = (await keys<string>(store())).filter(
    (key) => !key.endsWith(timeKey('')) && !inMemory.has(key) && !links.includes(key),
  );
  const dated = await Promise.all(
    unused.map(async (key) => ({ key, time: (await get<number>(timeKey(key), store())) ?? 0 })),
  );
  const old = dated.sort((a, b) => b.time - a.time).slice(MOST_UNUSED);
  await delMany(
    old.flatMap(({ key }) => [key, timeKey(key)]),
    store(),
  );
}
