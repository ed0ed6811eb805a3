import type { ReactNode } from 'react';
import { ProductTable } from '../../controls/ProductTable.tsx';
import { Choice } from '../../kit/Choice.tsx';
import { Slider } from '../../kit/Slider.tsx';
import { RULE_RANGES } from '../../state/options.ts';
import { useOptions } from '../../state/store.ts';

const SOURCES = [
  [false, 'The paper’s rule'],
  [true, 'My products'],
] as const;

const RULE = {
  baseCost: {
    label: 'Base cost',
    meaning: 'each next costs a fifth of it more',
    range: [0.1, 10],
    log: true,
  },
  markup: { label: 'Markup', meaning: 'as a share of cost', range: [0, 2], log: false },
  salvageShare: { label: 'Salvage share', meaning: 'of cost', range: [0, 0.95], log: false },
} as const;

export function FigurePrices(): ReactNode {
  const [options, set] = useOptions('figures');
  return (
    <section>
      <Choice
        label="Prices"
        value={options.ownProducts}
        options={SOURCES}
        onChange={(ownProducts) => set({ ownProducts })}
      />
      {options.ownProducts ? (
        <>
          <ProductTable group="Main" />
          <p className="meaning">Those of Solve, repeated as often as n needs.</p>
        </>
      ) : (
        (Object.keys(RULE) as (keyof typeof RULE)[]).map((key) => {
          const [least, most] = RULE_RANGES[key];
          return (
            <Slider
              key={key}
              {...RULE[key]}
              range={[...RULE[key].range]}
              value={options[key]}
              onChange={(value) =>
                value >= least && value <= most ? set({ [key]: value }) : `must be from ${least} to ${most}`
              }
            />
          );
        })
      )}
    </section>
  );
}
