import type { ReactNode } from 'react';
import { useCaption } from '../kit/caption.ts';
import { reportFailure } from '../kit/messages.ts';
import { NumberField } from '../kit/NumberField.tsx';
import { saveCsv } from '../kit/save.ts';
import { startImport } from '../state/importing.ts';
import { edit, useWorkspace, workspace } from '../state/store.ts';
import { PARAMETERS } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';
import { useFault } from './useFault.ts';

function Seed(): ReactNode {
  const { seed } = PARAMETERS;
  const value = useWorkspace(({ draft }) => seed.get(draft)) ?? 0;
  const set = (next: number): void => edit((draft) => seed.set(draft, next));
  return (
    <div className="field inline">
      <span className="row">
        <b>Seed</b>
        <button onClick={() => set(Math.max(0, Math.floor(value)) + 1)}>New sample</button>
      </span>
      <NumberField label="Seed" value={value} integer fault={useFault(seed.field)} onChange={set} />
    </div>
  );
}

function download(caption: string): void {
  import('../../files/sample-file.ts')
    .then(({ writeSample }) => saveCsv('demand.csv', writeSample(workspace().scenario, caption)))
    .catch(reportFailure);
}

/** The rows that the models see. */
export function SampleControls(): ReactNode {
  const generated = useWorkspace(({ draft }) => draft.demand.kind !== 'table');
  const caption = useCaption();
  return (
    <section>
      {generated && <ParameterSlider parameter={PARAMETERS.samples} />}
      {generated && <Seed />}
      <div className="row">
        <button onClick={() => startImport()}>Import data…</button>
        <button onClick={() => download(caption())}>Save as CSV</button>
      </div>
    </section>
  );
}
