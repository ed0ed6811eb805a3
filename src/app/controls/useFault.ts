import { useWorkspace } from '../state/store.ts';

/** What is wrong with a field of the scenario being edited, if anything. */
export function useFault(field: string): string | undefined {
  return useWorkspace(({ faults }) => faults.find((fault) => fault.field === field)?.message);
}
