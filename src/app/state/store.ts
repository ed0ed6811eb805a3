import { create } from 'zustand';
import type { Fault } from '../../core/errors.ts';
import type { TraceInput } from '../../core/experiments/trace.ts';
import type { Method } from '../../core/methods.ts';
import type { Model } from '../../core/models.ts';
import { withDay } from '../../core/newsvendor/days.ts';
import { paperProduct, paperScenario } from '../../core/newsvendor/paper.ts';
import type { FullScenario, Product } from '../../core/newsvendor/scenario.ts';
import { faultsOf } from '../../core/newsvendor/schema.ts';
import { fingerprint } from '../../core/fingerprint.ts';
import { DEFAULT_OPTIONS, FIRST_LESSON, type Options, type View } from './options.ts';
import { leavesRho } from './rho-guard.ts';

export interface Workspace {
  /** The last good scenario, which the pictures show. */
  scenario: FullScenario;
  /** What the controls show; it differs from `scenario` while there are faults. */
  draft: FullScenario;
  faults: Fault[];
  method: Method;
  models: readonly Model[];
  /** Half-iterations from the start; null is the end, however long the run grows. */
  position: number | null;
  /** The entry of My work that this is saved as. A link, an example or stored work has none until it is edited. */
  entry?: string;
}

/** The Dependent view has a scenario of its own, as a stock effect suits no other view; the rest share one. */
export type WorkspaceName = 'main' | 'dependent';

export const GRID_METHODS = ['exact', 'accelerated'] as const;

export const workspaceNameOf = (view: View): WorkspaceName => (view === 'dependent' ? view : 'main');

export interface State extends Record<WorkspaceName, Workspace> {
  view: View;
  options: Options;
}

export function workspaceOf(scenario: FullScenario, method: Method, models: readonly Model[]): Workspace {
  return { scenario, draft: scenario, faults: [], method, models, position: null };
}

/** What a new user sees. Links leave out whatever equals these workspaces, so they never change. */
export const OPENING: State = {
  view: 'solve',
  options: { ...DEFAULT_OPTIONS, lessons: { ...DEFAULT_OPTIONS.lessons, lesson: FIRST_LESSON } },
  main: workspaceOf(paperScenario(), 'linearized', ['h1', 'h2']),
  dependent: workspaceOf(
    { ...paperScenario(1), corePoints: 0, stockEffect: 0.2, gridPoints: 41 },
    'accelerated',
    ['h1'],
  ),
};

export const useStore = create<State>(() => OPENING);

export const activeWorkspace = (state: State): Workspace => state[workspaceNameOf(state.view)];

export function useWorkspace<Part>(select: (workspace: Workspace) => Part): Part {
  return useStore((state) => select(activeWorkspace(state)));
}

export const workspace = (): Workspace => activeWorkspace(useStore.getState());

export function update(change: Partial<Workspace>): void {
  useStore.setState((state) => ({ [workspaceNameOf(state.view)]: { ...activeWorkspace(state), ...change } }));
}

/** Unique across tabs, so that no tab ever writes to another's entry. */
export const newEntryId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/** Demand whose days were moved by hand. A table is kept before the first move, and not at every later one. */
const handled = new WeakSet<object>();

/** Whether an edit throws away a table, or products that the user typed. The scenario before it then stays in My work. */
function discards({ demand, products }: FullScenario, after: FullScenario): boolean {
  const typed = (product: Product, i: number): boolean =>
    fingerprint(product) !== fingerprint(paperProduct(i));
  return (
    (demand.kind === 'table' &&
      demand !== after.demand &&
      !(handled.has(demand) && handled.has(after.demand))) ||
    products.some((product, i) => i >= after.products.length && typed(product, i))
  );
}

export const setRho = (riskTolerance: number | null): void => edit((draft) => ({ ...draft, riskTolerance }));

/** Applies an edit. If that makes the scenario unsound, the controls keep it and the pictures do not. */
export function edit(change: (draft: FullScenario) => FullScenario): void {
  const before = workspace();
  const wanted = change(before.draft);
  const faults = faultsOf(wanted);
  if (faults.length > 0) return update({ draft: wanted, faults });
  const draft = leavesRho(before.scenario, wanted, setRho) ? { ...wanted, riskTolerance: null } : wanted;
  const entry = before.entry && !discards(before.scenario, draft) ? before.entry : newEntryId();
  update({ scenario: draft, draft, faults, position: null, entry });
}

/** Moves, adds or removes a past day of the scenario on show. */
export function editDay(row: number, values?: number[]): void {
  const next = withDay(workspace().scenario, row, values);
  handled.add(next.demand);
  edit(() => next);
}

function withoutOwnOrder(options: Options, view: View): Options {
  const held = (view === 'solve' || view === 'dependent') && options[view].order;
  return held ? { ...options, [view]: { ...options[view], order: undefined } } : options;
}

/** Moving the playback lets go of the user's own order. */
export function seek(position: number | null): void {
  useStore.setState((state) => ({
    [workspaceNameOf(state.view)]: { ...activeWorkspace(state), position },
    options: withoutOwnOrder(state.options, state.view),
  }));
}

export function useOptions<Name extends View>(
  view: Name,
): [Options[Name], (change: Partial<Options[Name]>) => void] {
  const set = (change: Partial<Options[Name]>): void =>
    useStore.setState(({ options }) => ({
      options: { ...options, [view]: { ...options[view], ...change } },
    }));
  return [useStore(({ options }) => options[view]), set];
}

/** Shows a sound scenario in the view that solves it, or in `view` if that can show it. One step of history. */
export function openScenario(
  scenario: FullScenario,
  more: Partial<Workspace> = {},
  view: View = 'solve',
): void {
  const target = scenario.stockEffect === 0 ? view : 'dependent';
  const workspaceName = workspaceNameOf(target);
  useStore.setState((state) => ({
    view: target,
    options: withoutOwnOrder(state.options, workspaceName === 'main' ? 'solve' : workspaceName),
    [workspaceName]: {
      ...workspaceOf(scenario, state[workspaceName].method, state[workspaceName].models),
      ...more,
    },
  }));
}

/** The same for a scenario that is the user's own, which goes into My work at once. */
export function openOwnScenario(scenario: FullScenario, more: Partial<Workspace> = {}, view?: View): void {
  openScenario(scenario, { ...more, entry: newEntryId() }, view);
}

export function openSetup({ scenario, method, models, onGrid }: TraceInput): void {
  openScenario(scenario, { method, models }, onGrid ? 'dependent' : 'solve');
}

export function resetView(kept: object = {}): void {
  useStore.setState(({ view, options }) => ({
    [workspaceNameOf(view)]: OPENING[workspaceNameOf(view)],
    options: { ...options, [view]: { ...OPENING.options[view], ...kept } },
  }));
}
