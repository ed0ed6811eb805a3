import { drain } from '../core/algorithm/alternate.ts';
import { trace } from '../core/experiments/trace.ts';
import { paperScenario } from '../core/newsvendor/paper.ts';
import type { LpSolver } from '../core/numerics/lp.ts';

/** About as many solves as the engine needs to see before it has optimised the solver. */
const ROUNDS = 30;
const IDLE_MS = 40;

let round = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

/** Spends idle moments on small throwaway solves, so that the first drag is as quick as later ones. */
export function warmUp(solveLp: LpSolver, delay = IDLE_MS): void {
  if (round >= ROUNDS) return;
  timer = setTimeout(() => {
    drain(
      trace(
        {
          scenario: { ...paperScenario(), gamma1: ++round / ROUNDS },
          models: ['h1', 'h2'],
          method: 'linearized',
        },
        solveLp,
      ),
    );
    warmUp(solveLp, 0);
  }, delay);
}

export const pauseWarmUp = (): void => clearTimeout(timer);
