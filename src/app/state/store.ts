import { create } from 'zustand';
import { type Fault, InputError } from '../../core/errors.ts';
import { paperScenario } from '../../core/newsvendor/paper.ts';
import type { FullScenario } from '../../core/newsvendor/scenario.ts';
import { parseScenario } from '../../core/newsvendor/schema.ts';
import type { Method, Model } from '../../core/options.ts';

import { DEFAULT_OPTIONS, type Options, type View } from './options.ts';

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
}

interface State {
  view: View;
  main: Workspace;
  options: Options;
}

const scenario = paperScenario();

export const useStore = create<State>(() => ({
  view: 'solve',
  options: DEFAULT_OPTIONS,
  main: { scenario, draft: scenario, faults: [], method: 'linearized', models: ['h1', 'h2'], position: null },
}));

export function useWorkspace<Part>(select: (workspace: Workspace) => Part): Part {
  return useStore((state) => select(state.main));
}

export const workspace = (): Workspace => useStore.getState().main;

export function update(change: Partial<Workspace>): void {
  useStore.setState({ main: { ...workspace(), ...change } });
}

/** Applies an edit. If that makes the scenario unsound, the controls keep it and the pictures do not. */
export function edit(change: (draft: FullScenario) => FullScenario): void {
  const draft = change(workspace().draft);
  try {
    const sound = parseScenario(draft);
    update({ scenario: sound, draft: sound, faults: [], position: null });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    update({ draft, faults: error.faults });
  }
}

export const seek = (position: number | null): void => update({ position });

export function useOptions<Name extends View>(
  view: Name,
): [Options[Name], (change: Partial<Options[Name]>) => void] {
  const set = (change: Partial<Options[Name]>): void =>
    useStore.setState(({ options }) => ({
      options: { ...options, [view]: { ...options[view], ...change } },
    }));
  return [useStore(({ options }) => options[view]), set];
}

export function openInSolve(scenario: FullScenario, more: Partial<Workspace> = {}): void {
  useStore.setState({ view: 'solve' });
  update(more);
  edit(() => scenario);
}
