import type { ReactNode } from 'react';
import type { Trace } from '../../../core/experiments/assemble.ts';
import { LIMITS } from '../../../core/limits.ts';
import { Icon } from '../../kit/Icon.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { update } from '../../state/store.ts';
import type { Drag } from '../drag.ts';
import type { Day } from './useDay.ts';

interface Props {
  trace: Trace;
  /** Those on the chart's axes. */
  products: readonly number[];
  drag?: Drag;
  day: Day;
}

/** Drawn numbers have more digits than a field can show. */
const brief = (value: number): number =>
  Math.abs(value) >= 1e4 ? Math.round(value) : Number(value.toPrecision(4));

/** What is dragged in the picture can be typed too. */
export function SelectionFields({ trace, products, drag, day }: Props): ReactNode {
  const fields = (what: string, values: number[], onChange: (values: number[]) => void): ReactNode =>
    products.map((i) => (
      <NumberField
        key={i}
        label={`${what} ${trace.scenario.products[i].name}`}
        value={brief(values[i])}
        onChange={(value) =>
          value >= 0 && value <= LIMITS.magnitude
            ? onChange(values.with(i, value))
            : `must be from 0 to ${LIMITS.magnitude}`
        }
      />
    ));
  return (
    <div className="selection">
      {drag?.own && (
        <div className="row" role="group" aria-label="Your order">
          <b>Your order</b>
          {fields('Your order of', drag.order, drag.onMove)}
          <button onClick={() => drag.onMove(null)}>Let go of the order</button>
        </div>
      )}
      {day.chosen && (
        <div className="row" role="group" aria-label="Past day">
          <b>Day {day.row + 1}</b>
          {fields('That day’s demand for', day.values, (values) => day.put(day.row, values))}
          <button disabled={day.count < 2} onClick={day.remove}>
            Remove
          </button>
          <button onClick={() => day.put(day.count, day.values)}>Add one</button>
          {!trace.models.includes('saa') && !trace.instance.dependent && (
            <button
              title="Adds SAA, the model that trusts the past days as they are"
              onClick={() => update({ models: [...trace.models, 'saa'] })}
            >
              Compare with no adversary
            </button>
          )}
          <button className="quiet" aria-label="Let go of the day" onClick={() => day.choose(null)}>
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
