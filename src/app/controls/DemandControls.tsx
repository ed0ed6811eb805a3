import type { ReactNode } from 'react';
import { plural } from '../../core/format.ts';
import { PARAMETERS } from '../../core/newsvendor/parameters.ts';
import { DEFAULT_DEMAND, rowCount } from '../../core/newsvendor/scenario.ts';
import { edit, useWorkspace } from '../state/store.ts';
import { NumberField } from './NumberField.tsx';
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

export function DemandControls(): ReactNode {
  const tableRows = useWorkspace(({ draft }) => (draft.demand.kind === 'table' ? rowCount(draft) : null));
  if (tableRows !== null) {
    return (
      <section>
        <p>
          <b>Demand</b> is your table of {plural(tableRows, 'row')}.
        </p>
        <button onClick={() => edit((draft) => ({ ...draft, demand: DEFAULT_DEMAND, moments: undefined }))}>
          Use generated demand
        </button>
      </section>
    );
  }
  return (
    <section>
      <ParameterSlider parameter={PARAMETERS.samples} />
      <ParameterSlider parameter={PARAMETERS.cv} placeholder="varies" />
      <ParameterSlider parameter={PARAMETERS.correlation} />
      <Seed />
    </section>
  );
}
