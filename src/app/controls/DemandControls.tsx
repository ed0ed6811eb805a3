import { type ReactNode, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { capitalised, formatShort, plural } from '../../core/format.ts';
import { marginalOf } from '../../core/newsvendor/demand.ts';
import { lawLike, withLaw } from '../../core/newsvendor/edits.ts';
import type { LawParameter } from '../../core/newsvendor/laws/law.ts';
import { lawOf, parametersOf, withLaws } from '../../core/newsvendor/laws/product-laws.ts';
import { LAW_NAMES, type LawName, LAWS } from '../../core/newsvendor/laws/registry.ts';
import { DEFAULT_DEMAND, type FullScenario, type GeneratedDemand } from '../../core/newsvendor/scenario.ts';
import { meanDemand } from '../../core/newsvendor/stake.ts';
import { Check } from '../kit/Check.tsx';
import { Select } from '../kit/Choice.tsx';
import { NumberField } from '../kit/NumberField.tsx';
import { onDemand } from '../kit/on-demand.tsx';
import { edit, useWorkspace } from '../state/store.ts';
import { MOST_TYPED_ROWS, PARAMETERS } from './parameters.ts';
import { ParameterSlider } from './ParameterSlider.tsx';

const TypedTableDialog = onDemand(async () => (await import('./TypedTableDialog.tsx')).TypedTableDialog);

const LAW_OPTIONS = LAW_NAMES.map((name) => [name, capitalised(LAWS[name].label)] as const);

/** A law with the mean and spread that demand has now, so that the prices and ρ still suit it. */
function chooseLaw(kind: LawName, only?: number): void {
  edit((draft) => {
    if (draft.demand.kind !== 'table')
      return withLaw(draft, ({ law, values }) => lawLike(kind, law.moments(values)), only);
    const laws = draft.products.map((_, i) => lawLike(kind, marginalOf(draft, i)));
    return { ...draft, demand: withLaws(DEFAULT_DEMAND, laws), moments: undefined, coreSeed: undefined };
  });
}

function ProductLawRow({
  demand,
  index,
  name,
}: {
  demand: GeneratedDemand;
  index: number;
  name: string;
}): ReactNode {
  const faults = useWorkspace((state) => state.faults);
  const { kind, law, values } = lawOf(demand, index);
  const set = (key: LawParameter, value: number): void =>
    edit((draft) => withLaw(draft, (own) => ({ kind, values: { ...own.values, [key]: value } }), index));
  return (
    <div className="product law">
      <span className="clip">
        {name} <span className="meaning">({law.parameters.join(', ')})</span>
      </span>
      <Select
        label={`Law of ${name}`}
        value={kind}
        options={LAW_OPTIONS}
        onChange={(next) => chooseLaw(next, index)}
      />
      {law.parameters.map((key) => (
        <NumberField
          key={key}
          label={`${PARAMETERS[key].label} of ${name}`}
          value={values[key]}
          fault={
            faults.find(({ field }) => field === `demand.${key}[${index}]` || field === `demand.${key}`)
              ?.message
          }
          onChange={(value) => set(key, value)}
        />
      ))}
    </div>
  );
}

const meansInWords = (scenario: FullScenario): string => {
  const means = meanDemand(scenario).map((mean) => formatShort(mean));
  return `mean ${(means.length > 3 ? [...means.slice(0, 3), '…'] : means).join('; ')}`;
};

function LawControls({ demand }: { demand: GeneratedDemand }): ReactNode {
  const names = useWorkspace(useShallow(({ draft }) => draft.products.map(({ name }) => name)));
  const [unfolded, setUnfolded] = useState(false);
  const differs = Object.values(demand).some(Array.isArray);
  const each = names.length > 1 && (differs || unfolded);
  function setEach(on: boolean): void {
    setUnfolded(on);
    if (!on && differs) edit((draft) => withLaw(draft, () => lawOf(demand, 0)));
  }
  return (
    <>
      {each ? (
        <div className="products">
          {names.map((name, index) => (
            <ProductLawRow key={index} {...{ demand, index, name }} />
          ))}
        </div>
      ) : (
        parametersOf(demand.kind).map((key) => <ParameterSlider key={key} parameter={PARAMETERS[key]} />)
      )}
      {names.length > 1 && (
        <Check checked={each} onChange={setEach}>
          Demand differs by product
        </Check>
      )}
    </>
  );
}

/** The law of demand, or the table that stands for it. */
export function DemandControls(): ReactNode {
  const demand = useWorkspace(({ draft }) => draft.demand);
  const means = useWorkspace(({ scenario }) => meansInWords(scenario));
  const [typing, setTyping] = useState(false);
  const kind = Array.isArray(demand.kind) ? 'mixed' : demand.kind;
  return (
    <>
      <div className="row">
        <b>Law</b>
        <Select<LawName | 'mixed' | 'table'>
          label="Law of demand"
          value={kind}
          options={[
            ...(kind === 'mixed' ? [['mixed', 'Mixed'] as const] : []),
            ...LAW_OPTIONS,
            ['table', 'A table of values'],
          ]}
          onChange={(next) => (next === 'table' ? setTyping(true) : next !== 'mixed' && chooseLaw(next))}
        />
        {demand.kind !== 'table' && demand.mean === undefined && <span className="meaning">{means}</span>}
      </div>
      {demand.kind === 'table' ? (
        <p>
          Your table of{' '}
          {demand.weights
            ? `${plural(demand.rows.length, 'kind')} of day`
            : plural(demand.rows.length, 'day')}
          {demand.scope && ` (${demand.scope})`}; {means}.{' '}
          <button className="link" onClick={() => setTyping(true)}>
            {demand.rows.length <= MOST_TYPED_ROWS ? 'Edit' : 'Type another'}
          </button>
        </p>
      ) : (
        <LawControls demand={demand} />
      )}
      {typing && <TypedTableDialog onClose={() => setTyping(false)} />}
    </>
  );
}
