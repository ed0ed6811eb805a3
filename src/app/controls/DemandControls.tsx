import type { ReactNode } from 'react';
import { plural } from '../../core/format.ts';
import { DEFAULT_DEMAND, type FullScenario, rowCount } from '../../core/newsvendor/scenario.ts';
import { meanDemand } from '../../core/newsvendor/stake.ts';
import { NumberField } from '../kit/NumberField.tsx';
import { startImport } from '../state/importing.ts';
import { edit, useWorkspace } from '../state/store.ts';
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

/** Generated demand around the table's means, so that the prices and ρ still suit it. */
function backToGenerated(draft: FullScenario): FullScenario {
  return {
    ...draft,
    demand: { ...DEFAULT_DEMAND, mean: meanDemand(draft).map((mean) => Number(mean.toPrecision(3))) },
    moments: undefined,
  };
}

export function DemandControls(): ReactNode {
  const tableRows = useWorkspace(({ draft }) => (draft.demand.kind === 'table' ? rowCount(draft) : null));
  if (tableRows !== null) {
    return (
      <section>
        <p>
          <b>Demand</b> is your table of {plural(tableRows, 'row')}.
        </p>
        <div className="row">
          <button onClick={() => startImport()}>Import other data…</button>
          <button onClick={() => edit(backToGenerated)}>Use generated demand</button>
        </div>
      </section>
    );
  }
  return (
    <section>
      <ParameterSlider parameter={PARAMETERS.samples} />
      <ParameterSlider parameter={PARAMETERS.cv} placeholder="varies" />
      <ParameterSlider parameter={PARAMETERS.correlation} />
      <Seed />
      <button onClick={() => startImport()}>Import your own demand data…</button>
    </section>
  );
}
