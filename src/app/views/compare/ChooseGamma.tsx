import { type ReactNode, useEffect, useRef, useState } from 'react';
import { formatPercent, plural } from '../../../core/format.ts';
import { submitJob } from '../../../worker/submit-job.ts';
import { pool } from '../../jobs/workers.ts';
import { useBusy } from '../../kit/busy.ts';
import { Select } from '../../kit/Choice.tsx';
import { tell } from '../../kit/messages.ts';
import { edit, useWorkspace } from '../../state/store.ts';

const CONFIDENCES = [0.5, 0.8, 0.9, 0.95, 0.99].map(
  (share) => [share, `${formatPercent(share)} sure`] as const,
);

export function ChooseGamma(): ReactNode {
  const scenario = useWorkspace((state) => state.scenario);
  const [confidence, setConfidence] = useState(0.9);
  const [busy, setBusy] = useState(false);
  const cancel = useRef<() => void>(undefined);
  useBusy(busy);
  // An answer for other data must not be applied.
  useEffect(() => () => cancel.current?.(), [scenario]);

  function choose(): void {
    let wanted = true;
    const stop = submitJob(pool, 'bootstrap', { scenario, confidence }, (_, ending) => {
      if (!ending || !wanted) return;
      setBusy(false);
      if ('message' in ending) tell({ text: ending.message, error: true });
      if (ending.state !== 'done') return;
      const { gamma1, gamma2, rows } = ending.result;
      edit((draft) => ({ ...draft, gamma1, gamma2 }));
      tell({
        text: `γ₁ = ${gamma1} and γ₂ = ${gamma2}: resampling the ${plural(rows, 'past day')} says that H1’s limits then cover the true mean and spread with about ${formatPercent(confidence)} confidence.`,
      });
    });
    cancel.current = () => {
      wanted = false;
      stop();
      setBusy(false);
    };
    setBusy(true);
  }

  return (
    <div className="row">
      <button onClick={() => (busy ? cancel.current?.() : choose())}>
        {busy ? 'Stop resampling' : 'Choose γ from the data'}
      </button>
      <Select label="Confidence" value={confidence} options={CONFIDENCES} onChange={setConfidence} />
    </div>
  );
}
