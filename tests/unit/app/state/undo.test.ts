import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { addressOf } from '../../../../src/app/state/routing.ts';
import { OPENING } from '../../../../src/app/state/store.ts';
import { startUndo } from '../../../../src/app/state/undo.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A page whose history notes the time of each write. */
function startPage() {
  const events = new EventTarget();
  const location = { hash: '' };
  const writes = [];
  const write = (_state, _title, address) => {
    writes.push(performance.now());
    location.hash = address;
  };
  const window = {};
  window.top = window;
  vi.stubGlobal('window', window);
  vi.stubGlobal('location', location);
  vi.stubGlobal('history', { pushState: write, replaceState: write });
  vi.stubGlobal('addEventListener', (type, listener) => events.addEventListener(type, listener));

  const undo = startUndo();
  let state = OPENING;
  function edit(change) {
    const before = state;
    state = { ...state, main: { ...state.main, scenario: { ...state.main.scenario, ...change } } };
    undo.record(state, before);
  }
  function click(change) {
    events.dispatchEvent(new Event('pointerdown'));
    events.dispatchEvent(new Event('pointerup'));
    edit(change);
  }
  return { edit, click, location, writes, wantedAddress: () => addressOf(state) };
}

// Safari throws an error beyond 100 writes in 30 s.
test('however fast the edits, the address is written fewer than 100 times in 30 s, and catches up', () => {
  const { edit, click, location, writes, wantedAddress } = startPage();
  for (let budget = 1; budget <= 150; budget++) click({ budget });
  expect(location.hash).not.toBe(wantedAddress());
  for (let press = 0; press < 120; press++) {
    edit({ gamma2: 1 + press / 100 });
    vi.advanceTimersByTime(300);
  }
  edit({ gamma2: 2.5 });
  vi.advanceTimersByTime(31_000);

  expect(location.hash).toMatch(/gamma2=2\.5/);
  expect(location.hash).toBe(wantedAddress());
  const writesFrom = (start) => writes.filter((time) => time >= start && time < start + 30_000).length;
  expect(Math.max(...writes.map(writesFrom))).toBeLessThan(100);
});
