import { createStore, delMany, get, keys, setMany, type UseStore } from 'idb-keyval';
import { hashOf } from '../../core/fingerprint.ts';
import type { TableStore } from './link.ts';
import { warnUnsaved } from './unsaved.ts';

/** Version 1 had a database of its own. It is only read, since an old copy of the page would tidy away what is ours. */
const DATABASES = { own: 'robust-newsvendor.tables', old: 'robust-newsvendor' };
/** Browsers hold users' tables under this name, so it cannot change. */
const OBJECT_STORE = 'shelf';
const connections = new Map<string, UseStore>();

/** A connection that has failed once may never work again, so it is not reused. */
async function inDatabase<Result>(
  name: string,
  action: (store: UseStore) => Promise<Result>,
): Promise<Result> {
  const store = connections.get(name) ?? createStore(name, OBJECT_STORE);
  connections.set(name, store);
  try {
    return await action(store);
  } catch (error) {
    connections.delete(name);
    throw error;
  }
}

const inMemory = new Map<string, unknown>();
/** When each value was last known to be on disk, or on its way there. */
const confirmed = new Map<string, number>();
const failed = new Set<string>();
/** Another tab may tidy a value away, so one that is in use is looked for again after this long. */
const TRUST_MS = 10_000;
/** Values that no kept work refers to stay this long, for the sake of the Back button and bookmarks. */
const MOST_UNUSED = 10;
const timeKey = (key: string): string => `${key}.time`;

function write(key: string): void {
  if (Date.now() - (confirmed.get(key) ?? 0) < TRUST_MS) return;
  confirmed.set(key, Date.now());
  inDatabase(DATABASES.own, async (store) => {
    const present = (await get(timeKey(key), store)) !== undefined;
    const value: [string, unknown][] = present ? [] : [[key, inMemory.get(key)]];
    await setMany([...value, [timeKey(key), Date.now()]], store);
    failed.delete(key);
  }).catch(() => {
    confirmed.delete(key);
    failed.add(key);
    warnUnsaved();
  });
}

/** Tries again to store what could not be stored. True if there was nothing. */
export function retryTableStore(): boolean {
  failed.forEach(write);
  return failed.size === 0;
}

/** Imported tables are too large for the address and for localStorage, so they live in IndexedDB under their hash. */
export const tableStore: TableStore = {
  put(value) {
    const key = hashOf(value);
    inMemory.set(key, value);
    write(key);
    return key;
  },
  async get(key) {
    for (const name of inMemory.has(key) ? [] : Object.values(DATABASES)) {
      const value: unknown = await inDatabase(name, (store) => get(key, store)).catch(() => undefined);
      if (value === undefined) continue;
      inMemory.set(key, value);
      if (name === DATABASES.old) write(key);
      break;
    }
    return inMemory.get(key);
  },
};

/** Drops the oldest values that this visit has not used, and that are not `needed`. */
export const tidyTableStore = (needed: () => string[]): Promise<void> =>
  inDatabase(DATABASES.own, async (store) => {
    const all = (await keys<string>(store)).filter((key) => !key.endsWith(timeKey('')));
    const dated = await Promise.all(
      all.map(async (key) => ({ key, time: (await get<number>(timeKey(key), store)) ?? 0 })),
    );
    const kept = new Set([...needed(), ...inMemory.keys()]);
    const old = dated
      .filter(({ key }) => !kept.has(key))
      .sort((a, b) => b.time - a.time)
      .slice(MOST_UNUSED);
    await delMany(
      old.flatMap(({ key }) => [key, timeKey(key)]),
      store,
    );
  });
