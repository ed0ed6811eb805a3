import { useMemo, useState } from 'react';
import type { Run, Trace } from '../../../core/experiments/assemble.ts';
import { useJob } from '../../jobs/useJob.ts';
import { centreFor, EXCLUDED, type Scene, sceneOf } from './scene.ts';

export interface OwnOrder {
  /** Null while the pictures follow the playback. */
  order: number[] | null;
  setOrder(order: number[] | null): void;
  /** The adversary's answer to the user's order, or else to the playback's. */
  scene: Scene;
  /** The worst-case loss of the user's order in `scene`, if it has one. */
  loss: number | null;
}

/** An order that the user holds, with the adversary's answer to it. Moving the playback lets go of it. */
export function useOwnOrder(trace: Trace, run: Run, position: number | null): OwnOrder {
  const { model } = run;
  const [held, setHeld] = useState<{
    order: number[];
    position: number | null;
    stage: Trace['stage'];
  } | null>(null);
  const order = held?.position === position && held.stage === trace.stage ? held.order : null;
  if (held && !order) setHeld(null);
  const { scenario } = trace;
  const { output, trouble } = useJob(
    'probe',
    useMemo(() => order && { scenario, model, order }, [scenario, model, order]),
  );
  const answer = order && output?.input.scenario === scenario && output.input.model === model ? output : null;

  const scene = useMemo((): Scene => {
    const played = sceneOf(trace, run, position);
    if (!answer) return played;
    const { judged } = answer.result ?? {};
    const { order: asked } = answer.input;
    return {
      ...played,
      centre: centreFor(trace, asked),
      exchange: {
        order: asked,
        own: true,
        distribution: judged?.distribution ?? null,
        envelope: judged?.envelope,
      },
      pending: judged === null ? EXCLUDED : 'The solver did not converge at this order.',
    };
  }, [trace, position, answer, run]);

  return {
    order,
    setOrder: (next) =>
      String(next) !== String(order) && setHeld(next && { order: next, position, stage: trace.stage }),
    scene:
      trouble && 'message' in trouble
        ? {
            ...scene,
            exchange: undefined,
            pending: `The solver crashed (${trouble.message}). Move the order to try again.`,
          }
        : scene,
    loss: answer?.result?.judged?.upper ?? null,
  };
}
