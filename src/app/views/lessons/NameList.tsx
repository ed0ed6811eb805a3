import type { ReactNode } from 'react';
import { MODELS } from '../../../core/models.ts';
import { KNOB_FIELDS, MODEL_FACTS, SAMPLE_FACTS } from '../../../files/lessons/names.ts';
import { descriptionOf, PICTURE_NAMES } from '../../../files/pictures.ts';

function Names({ title, entries }: { title: string; entries: string[][] }): ReactNode {
  return (
    <>
      <h3>{title}</h3>
      <dl className="glossary">
        {entries.map(([name, meaning]) => (
          <div key={name}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** What an author can ask for. */
export function NameList(): ReactNode {
  return (
    <details>
      <summary>Names and charts on offer</summary>
      <Names
        title="In {{ }}, answer and check"
        entries={[
          ['scenario', 'Any field, such as scenario.products[0].price'],
          [
            'textbook[0]',
            'fractile, known.order, known.profit, known.service.fillRate, atMean, scarf and perfectInformation; fillRate[95] and inStock[95] are like known, for a target in per cent',
          ],
          ['then', 'Any name after the step’s changes, such as then.h1.profit'],
          ['abs min max round sqrt', 'With + - * /, comparisons and && || !'],
          ['fixed(x, 2)', 'x with exactly so many decimals, as for a price'],
          ...Object.entries(SAMPLE_FACTS).map(([name, meaning]) => [`sample.${name}`, meaning]),
        ]}
      />
      <Names title={`For each of ${MODELS.join(', ')}`} entries={Object.entries(MODEL_FACTS)} />
      <Names
        title="For show and reveal"
        entries={PICTURE_NAMES.map((name) => [name, descriptionOf(name).shows])}
      />
      <Names
        title="For controls and sweep"
        entries={[['A field', [...KNOB_FIELDS, '"products[0].price"'].join(', ')]]}
      />
    </details>
  );
}
