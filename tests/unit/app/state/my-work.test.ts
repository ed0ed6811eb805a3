import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { paperScenario } from '../../../../src/core/newsvendor/paper.ts';
import { fixture } from '../../support/fixtures.ts';
import { seeded } from '../../support/generators.ts';

/** One browser's storage, which its tabs share, and which can be made to fail. */
const disk = vi.hoisted(() => ({
  local: new Map(),
  databases: new Map(),
  localFails: false,
  databaseFails: false,
}));

vi.mock('idb-keyval', () => {
  const open = (name) => {
    if (disk.databaseFails) throw new Error('IndexedDB failed');
    if (!disk.databases.has(name)) disk.databases.set(name, new Map());
    return disk.databases.get(name);
  };
  return {
    createStore: (name) => name,
    get: async (key, name) => open(name).get(key),
    keys: async (name) => [...open(name).keys()],
    setMany: async (pairs, name) => pairs.forEach(([key, value]) => open(name).set(key, value)),
    delMany: async (keys, name) => keys.forEach((key) => open(name).delete(key)),
  };
});

vi.stubGlobal('localStorage', {
  get length() {
    return disk.local.size;
  },
  key: (i) => [...disk.local.keys()][i],
  getItem: (key) => disk.local.get(key) ?? null,
  removeItem: (key) => disk.local.delete(key),
  setItem(key, text) {
    if (disk.localFails) throw new Error('The quota is exceeded');
    disk.local.set(key, text);
  },
});

const wipe = () =>
  void Object.assign(disk, {
    local: new Map(),
    databases: new Map(),
    localFails: false,
    databaseFails: false,
  });
beforeEach(wipe);

const rest = () => new Promise((resolve) => setImmediate(resolve));

/** A tab is a fresh copy of the page's modules. */
async function openTab(hash = '') {
  vi.resetModules();
  const tab = {};
  for (const name of ['store', 'visit', 'saving', 'my-work', 'stored-links', 'table-store'])
    Object.assign(tab, await import(`../../../../src/app/state/${name}.ts`));
  Object.assign(tab, await import('../../../../src/app/kit/messages.ts'));
  tab.follow = tab.startVisit({ record() {}, arrive() {}, leave() {} });
  await tab.follow(hash);
  return tab;
}

const scenarioIn = async (tab, { work }) =>
  (await tab.decodeStored(work, tab.tableStore))[tab.workspaceNameOf(work.view)].scenario;
/** Each scenario of these tests is known by its budget. */
const budgetsIn = async (tab) =>
  (await Promise.all(tab.listEntries().map((entry) => scenarioIn(tab, entry).catch(() => ({}))))).map(
    ({ budget }) => budget,
  );
const imported = (budget) => ({
  ...paperScenario(1),
  budget,
  demand: { kind: 'table', rows: Array.from({ length: 3001 }, (_, j) => [j + budget]) },
});

const step = fc.record({
  tab: fc.nat(1),
  action: fc.constantFrom(
    ...[
      'edit',
      'edit',
      'edit',
      'import',
      'link',
      'embed',
      'view',
      'lesson',
      'reset',
      'reload',
      'name',
      'open',
      'law',
      'wait',
      'storage',
      'database',
    ],
  ),
});

test('no run of edits, links, reloads, tabs and failures loses a scenario', () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 30 }), async (steps) => {
      wipe();
      const tabs = [await openTab(), await openTab()];
      // The model: what each tab's user has made and not edited further, and what they are editing now.
      const users = tabs.map(() => ({ made: new Set(), editing: null, embedded: false, atRisk: new Set() }));
      let serial = 0;
      const failing = () => disk.localFails || disk.databaseFails;

      for (const { tab: t, action } of steps) {
        const tab = tabs[t];
        const user = users[t];
        const make = (budget) => {
          if (user.embedded) return;
          user.made.add((user.editing = budget));
          if (failing()) user.atRisk.add(budget);
        };
        if (action === 'edit') {
          user.made.delete(user.editing);
          tab.edit((draft) => ({ ...draft, budget: ++serial }));
          make(serial);
        } else if (action === 'import') {
          tab.openOwnScenario(imported(++serial));
          make(serial);
        } else if (action === 'law' && tab.workspace().scenario.demand.kind === 'table') {
          tab.edit((draft) => ({ ...draft, demand: paperScenario().demand, budget: ++serial }));
          make(serial);
        } else if (action === 'storage' || action === 'database') {
          for (const one of tabs) one.saveNow();
          await rest();
          disk[action === 'storage' ? 'localFails' : 'databaseFails'] = !failing();
        } else if (action === 'wait') tab.saveNow();
        else if (action === 'name' && user.editing) {
          tab.saveNow();
          const entries = tab.listEntries();
          tab.nameEntry(entries[(await budgetsIn(tab)).indexOf(user.editing)].id, 'Mine');
          user.editing = null;
        } else if (action === 'view') {
          await tab.follow('#/solve');
          user.embedded = false;
        } else if (['link', 'embed', 'lesson', 'reset', 'open', 'reload'].includes(action)) {
          user.editing = null;
          if (action === 'link' || action === 'embed') {
            user.embedded = action === 'embed';
            await tab.follow(`#/solve?gamma2=${++serial}${user.embedded ? '&embed=1' : ''}&v=1`);
          } else if (action === 'lesson')
            tab.openSetup({ scenario: paperScenario(3), method: 'exact', models: ['h1'] });
          else if (action === 'reset') tab.resetView();
          else if (action === 'open') {
            tab.resetView();
            if (!failing() && user.made.size > 0)
              await tab.openEntry(tab.listEntries().at(-1).work).catch(() => {});
          } else {
            tab.saveNow();
            await rest();
            // What storage refused is the one thing that a reload may lose, and the user was told.
            for (const budget of user.atRisk) user.made.delete(budget);
            user.embedded = false;
            tabs[t] = await openTab();
          }
        }
        await rest();
      }

      for (const tab of tabs) tab.saveNow();
      await rest();
      Object.assign(disk, { localFails: false, databaseFails: false });
      const stored = await budgetsIn(await openTab());
      for (const [t, { made, atRisk }] of users.entries()) {
        expect(await budgetsIn(tabs[t])).toEqual(expect.arrayContaining([...made]));
        expect(stored).toEqual(expect.arrayContaining([...made].filter((budget) => !atRisk.has(budget))));
      }
    }),
    seeded(60),
  ));

test('all that version 1 stored arrives whole, once, even if IndexedDB fails at first', async () => {
  const { stored, shelf: tables } = JSON.parse(readFileSync(fixture('v1/stored.json'), 'utf8'));
  const key = 'robust-newsvendor.work.v1';
  disk.local.set(key, JSON.stringify(stored));
  disk.local.set(`${key}.earlier`, JSON.stringify({ ...stored, links: ['#/solve?n=5&v=1'] }));
  disk.local.set(`${key}.unreadable`, '{"version":1,"links":["#/sol');
  disk.databases.set('robust-newsvendor', new Map(Object.entries(tables)));

  disk.databaseFails = true;
  expect((await openTab()).useMessage.getState().message.text).toMatch(/still in My work/);
  disk.databaseFails = false;
  const tab = await openTab();
  const whole = tab.useStore.getState();
  expect(whole.main.scenario.demand.rows).toEqual(tables.k1);
  const entries = tab.listEntries();
  expect(entries.map(({ unreadable }) => unreadable).filter(Boolean)).toEqual([
    '{"version":1,"links":["#/sol',
  ]);
  const scenarios = await Promise.all(
    entries.filter(({ work }) => work).map((entry) => scenarioIn(tab, entry)),
  );
  expect(scenarios).toHaveLength(3);
  expect(scenarios).toEqual(
    expect.arrayContaining([whole.main.scenario, whole.dependent.scenario, paperScenario(5)]),
  );

  tab.deleteEntry(entries[0].id);
  expect((await openTab()).listEntries()).toHaveLength(3);
});

test('only work without a name or a table is ever evicted, and tidying spares its tables', async () => {
  const tab = await openTab();
  for (let budget = 1; budget <= 12; budget++) tab.openOwnScenario(imported(budget));
  tab.openOwnScenario({ ...paperScenario(), budget: 13 });
  tab.nameEntry(tab.workspace().entry, 'Mine');
  for (let budget = 100; budget < 220; budget++) tab.openOwnScenario({ ...paperScenario(), budget });
  await rest();
  await openTab();
  await rest();
  const budgets = await budgetsIn(await openTab());
  expect(budgets.filter((budget) => budget < 100)).toHaveLength(13);
  expect(budgets).toHaveLength(13 + tab.MOST_UNNAMED);
});

test.each(['localFails', 'databaseFails'])(
  '%s: the user is told and offered the file, and it is stored later',
  async (failure) => {
    const tab = await openTab();
    disk[failure] = true;
    tab.openOwnScenario(imported(7));
    await rest();
    expect(tab.useMessage.getState().message).toMatchObject({
      error: true,
      action: { label: 'Save the scenario file' },
    });
    disk[failure] = false;
    tab.resetView();
    await rest();
    expect(await budgetsIn(await openTab())).toEqual([7]);
  },
);
